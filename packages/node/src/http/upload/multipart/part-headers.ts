import { describe } from "@headrace/core/internal";
import { badForm, badPart } from "./errors.ts";
import type { FormText } from "./form-text.ts";
import { extendedValue, parseParameters, trimEnd } from "./parameters.ts";

/** A part of a form, as its client describes it. */
export interface PartHeaders {
  field: string;
  /** The file's name without its folders, which may be empty. `undefined` for a plain field. */
  filename: string | undefined;
  type: string;
  charset: string | undefined;
}

// A part that has no file name is a plain field if its type is one of these, and otherwise a file.
const TEXT_TYPE = /^text\/|[/+](?:json|xml|yaml|graphql|x-www-form-urlencoded)$/;
// The transfer encodings that change the bytes, and are refused. Any other value is harmless:
// "binary" and "8bit", but also a misplaced "UTF-8".
const TRANSFER_ENCODING = /base-?64|quoted-printable|uue(?:ncode)?/i;

/** Reads the header lines of a part (RFC 7578, 4). */
export function parsePartHeaders(lines: string, text: FormText): PartHeaders {
  const headers = parseHeaders(lines);
  const disposition = parseParameters(headers.get("content-disposition") ?? "");
  if (disposition?.value !== "form-data") throw badPart();
  const field = nameOf(disposition.parameters, "name", text) ?? "";
  const path = nameOf(disposition.parameters, "filename", text);

  const contentType = headers.get("content-type") ?? "";
  const type = contentType.split(";", 1)[0]!.trim().toLowerCase() || "text/plain";
  const charset = parseParameters(contentType)?.parameters.get("charset");
  const encoding = TRANSFER_ENCODING.exec(headers.get("content-transfer-encoding") ?? "")?.[0];
  if (encoding) {
    throw badForm(
      `The part ${describe(field)} is encoded as ${encoding.toLowerCase()}. Send its bytes as they are.`,
    );
  }
  if (type === "multipart/mixed" && !path) {
    throw badForm("The form nests files in multipart/mixed. Send each as a part of its own.");
  }
  // A file need not have a name (RFC 7578, 4.2). So a part of a binary type counts as a file too,
  // since decoding it as a field would garble its bytes.
  const isFile = path !== undefined || !TEXT_TYPE.test(type);
  return { field, filename: isFile ? baseName(path ?? "") : undefined, type, charset };
}

function parseHeaders(lines: string): Map<string, string> {
  const headers = new Map<string, string>();
  // A line that starts with a space or a tab continues the line before it.
  for (const line of lines.replace(/\r\n(?=[ \t])/g, "").split("\r\n")) {
    const [, key, rest = ""] = /^([^:\r\n]+):[ \t]*(?![ \t])([^\r\n]*)$/.exec(line) ?? [];
    if (key === undefined) throw badPart();
    const name = key.trim().toLowerCase();
    const value = trimEnd(rest);
    // If a header is repeated, its first value counts, with two exceptions. Two dispositions that
    // differ are refused as ambiguous. Transfer encodings are joined, so that all are checked.
    const earlier = headers.get(name) ?? value;
    if (name === "content-disposition" && earlier !== value) throw badPart();
    headers.set(name, name === "content-transfer-encoding" ? `${earlier},${value}` : earlier);
  }
  return headers;
}

/**
 * The decoded value of the parameter `key`, which is "name" or "filename". The extended form, such
 * as `filename*`, wins over the plain one, which is only its fallback (RFC 6266, 4.3).
 */
function nameOf(parameters: Map<string, string>, key: string, text: FormText): string | undefined {
  const { bytes = parameters.get(key), charset } = extendedValue(parameters, key) ?? {};
  if (bytes === undefined) return undefined;
  const name = text.decode(`A part's ${key}`, bytes, charset);
  if (/[\r\n]/.test(name)) throw badPart();
  // Browsers write a quote or a line break in a name as these three escapes, and use no others.
  return name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}

function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return name === "." || name === ".." ? "" : name;
}
