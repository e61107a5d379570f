// The stored format of `PATH.part.json`, as docs/partial-files.md describes it. Every later release
// must open what this one writes: add optional fields freely, and raise the version for all else.

import { HeadraceError } from "@headrace/core";
import type { Validators } from "@headrace/core/internal/protocols";
import { crypto } from "../../system/builtins.ts";
import type { Run } from "./range-set.ts";

const VERSION = 1;

/** What is known about a part file. */
export interface State {
  /** From {@link storedId}. */
  id: string;
  /** Of the whole file. A download may not know it yet. */
  size: number | undefined;
  /** The bytes that are safely written. */
  ranges: readonly Run[];
  /** Which version of a remote file they belong to. */
  validators: Validators;
}

/** An id is stored as its digest, since it may be a URL with a secret in it. */
export function storedId(id: string): string {
  return sha256(id);
}

export function formatState({ id, size, ranges, validators }: State): string {
  const { etag, lastModified, variant } = validators;
  const fields = { version: VERSION, id, size: size ?? null, ranges, etag, lastModified, variant };
  return `${JSON.stringify({ ...fields, checksum: checksumOf(fields) })}\n`;
}

/** Returns nothing for a damaged file. A sound one from a later release is not ours to discard. */
export function parseState(text: string, path: string): State | undefined {
  const { checksum, ...fields } = parseObject(text);
  if (checksum !== checksumOf(fields)) return undefined;
  const { version, id, size, ranges, etag, lastModified, variant } = fields;
  if (isCount(version) && version > VERSION) {
    const message = `${path} has format version ${version}, and this release of Headrace reads up to ${VERSION}. Upgrade to go on, or delete that file to start afresh.`;
    throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
  }
  const sound =
    version === VERSION &&
    typeof id === "string" &&
    (size === null || isCount(size)) &&
    areRuns(ranges, size ?? Infinity) &&
    isOptionalText(etag) &&
    isOptionalText(lastModified) &&
    isOptionalText(variant);
  if (!sound) return undefined;
  const validators = { etag, lastModified, ...(variant && { variant }) };
  return { id, size: size ?? undefined, ranges, validators };
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

function areRuns(value: unknown, size: number): value is Run[] {
  if (!Array.isArray(value)) return false;
  let reached = 0;
  for (const run of value) {
    const [start, end]: unknown[] = Array.isArray(run) ? run : [];
    if (!isCount(start) || !isCount(end) || start < reached || end <= start) return false;
    reached = end;
  }
  return reached <= size;
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function isOptionalText(value: unknown): value is string | undefined {
  return value === undefined || typeof value === "string";
}

function checksumOf(fields: object): string {
  return sha256(JSON.stringify(fields));
}

function sha256(text: string): string {
  return crypto().createHash("sha256").update(text).digest("hex");
}
