// What the stored formats for unfinished work share. Each is one line of JSON with a `version` and a
// `checksum`, and those two mean the same in every version. So a file from a later release can be
// told from a damaged one.
import { HeadraceError } from "@headrace/core";
import { crypto } from "../../system/builtins.ts";
import { ifPossible } from "../../system/proc.ts";

export function formatRecord(version: number, content: object): string {
  const fields = { version, ...content };
  return `${JSON.stringify({ ...fields, checksum: checksumOf(fields) })}\n`;
}

/**
 * The fields of a record of this `version`, or nothing if it is damaged. An undamaged one from a
 * later release is an error, since starting afresh would throw its work away.
 */
export function parseRecord(
  version: number,
  text: string,
  path: string,
): Record<string, unknown> | undefined {
  // `Object()` turns `null`, or a failed parse, into an empty object, which fails the checksum.
  const parsed: Record<string, unknown> = Object(ifPossible(() => JSON.parse(text)));
  const { checksum, ...fields } = parsed;
  if (checksum !== checksumOf(fields)) return undefined;
  if (isCount(fields.version) && fields.version > version) {
    const message = `${path} has format version ${fields.version}, and this release of Headrace reads up to ${version}. Upgrade to go on, or delete that file to start afresh.`;
    throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
  }
  return fields.version === version ? fields : undefined;
}

/** An id is stored as its digest, since it may be a URL with a secret in it. */
export function storedId(id: string): string {
  return sha256(id);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function isOptionalText(value: unknown): value is string | undefined {
  return value === undefined || typeof value === "string";
}

function checksumOf(fields: object): string {
  return sha256(JSON.stringify(fields));
}

function sha256(text: string): string {
  return crypto().createHash("sha256").update(text).digest("hex");
}
