// Makes the `Content-Type` and `Content-Disposition` headers for `fileResponse`.
import { extname } from "node:path";

// Imported on first use, so that a program that serves no files does not load the table of types.
let mimeTypes: Promise<typeof import("mime")> | undefined;

/** The media type for the first of `names` whose extension has one. */
export async function contentType(...names: string[]): Promise<string> {
  mimeTypes ??= import("mime");
  const { default: mime } = await mimeTypes;
  const type = names.map((name) => mime.getType(extname(name))).find(Boolean);
  if (!type) return "application/octet-stream";
  return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
}

/** The `Content-Disposition` that saves a response as `name` (RFC 6266). */
export function attachment(name: string): string {
  // Replace control characters, lone surrogates and path separators.
  const clean = name.replace(/[\p{Cc}\p{Cs}/\\]/gu, "_");
  // `filename` gets only printable ASCII with no quote or percent sign, because clients disagree on
  // escapes there. If that changes the name, `filename*` carries the real one.
  const plain = clean.replace(/[^ -~]|["%]/gu, "_");
  if (plain === clean) return `attachment; filename="${plain}"`;
  // `encodeURIComponent` leaves these four characters as they are, but `filename*` forbids them.
  const encoded = encodeURIComponent(clean).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
