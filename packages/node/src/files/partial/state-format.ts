// The stored format of `PATH.part.json`, as docs/partial-files.md describes it. Every later release
// must open what this one writes: add optional fields freely, and raise the version for any other
// change.

import type { Validators } from "@headrace/core/internal/protocols";
import type { Span } from "./range-set.ts";
import { formatRecord, isCount, isOptionalText, parseRecord } from "./stored-record.ts";

const VERSION = 1;

/** What is known about a part file. */
export interface State {
  /** The digest of the id that names the content, from `storedId`. */
  id: string;
  /** The size of the whole file. A download may not know it yet. */
  size: number | undefined;
  /** The bytes that are safely written. */
  ranges: readonly Span[];
  /** For a download: the `ETag` and so on of the remote version that the bytes belong to. */
  validators: Validators;
}

export function formatState({ id, size, ranges, validators }: State): string {
  const { etag, lastModified, variant } = validators;
  return formatRecord(VERSION, { id, size: size ?? null, ranges, etag, lastModified, variant });
}

/** Returns nothing for a damaged file, so that the caller starts afresh. */
export function parseState(text: string, path: string): State | undefined {
  const { id, size, ranges, etag, lastModified, variant } = parseRecord(VERSION, text, path) ?? {};
  const isValid =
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
