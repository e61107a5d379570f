// The stored format of `PATH.part.json`, as docs/partial-files.md describes it. Every later release
// must open what this one writes: add optional fields freely, and raise the version for any other
// change.

import { HeadraceError } from "@headrace/core";
import type { Validators } from "@headrace/core/internal/protocols";
import { crypto } from "../../system/builtins.ts";
import { ifPossible } from "../../system/proc.ts";
import type { Span } from "./range-set.ts";

const VERSION = 1;

/** What is known about a part file. */
export interface State {
  /** The digest of the id that names the content, from {@link storedId}. */
  id: string;
  /** The size of the whole file. A download may not know it yet. */
  size: number | undefined;
  /** The bytes that are safely written. */
  ranges: readonly Span[];
  /** For a download: the `ETag` and so on of the remote version that the bytes belong to. */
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

/**
 * Returns nothing for a damaged file, so that the caller starts afresh. An undamaged file from a
 * later release is an error instead, since starting afresh would delete its bytes.
 */
export function parseState(text: string, path: string): State | undefined {
  // `Object()` turns `null`, or a failed parse, into an empty object, which fails the checksum.
  const parsed: Record<string, unknown> = Object(ifPossible(() => JSON.parse(text)));
  const { checksum, ...fields } = parsed;
  if (checksum !== checksumOf(fields)) return undefined;
  const { version, id, size, ranges, etag, lastModified, variant } = fields;
  if (isCount(version) && version > VERSION) {
    const message = `${path} has format version ${version}, and this release of Headrace reads up to ${VERSION}. Upgrade to go on, or delete that file to start afresh.`;
    throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
  }
  const isValid =
    version === VERSION &&
    typeof id === "string" &&
    (size === null || isCount(size)) &&
    areSpans(ranges, size ?? Infinity) &&
    isOptionalText(etag) &&
    isOptionalText(lastModified) &&
    isOptionalText(variant);
  if (!isValid) return undefined;
  const validators = { etag, lastModified, ...(variant && { variant }) };
  return { id, size: size ?? undefined, ranges, validators };
}

function areSpans(value: unknown, size: number): value is Span[] {
  if (!Array.isArray(value)) return false;
  let reached = 0;
  for (const span of value) {
    const [start, end]: unknown[] = Array.isArray(span) ? span : [];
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
