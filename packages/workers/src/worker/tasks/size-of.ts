import { is } from "@headrace/core/internal/worker";

/** A batch of items or of results ends when it holds this much text or this many bytes. */
export const MOST_MESSAGE_BYTES = 1024 * 1024;

/** The largest file that is hashed in one task. A larger one would hold up its thread's streams. */
export const SMALL_FILE_BYTES = 4 * 1024 * 1024;

/** The size of text or bytes, or of those that a record has as its own fields. */
export function sizeOf(value: unknown): number {
  const size = ownSize(value);
  if (size !== undefined || typeof value !== "object" || value === null) return size ?? 0;
  if (Array.isArray(value)) return value.length * (ownSize(value[0]) ?? FIELD);
  let sum = 0;
  for (const key in value) sum += ownSize((value as Record<string, unknown>)[key]) ?? FIELD;
  return sum;
}

// What any other field counts for.
const FIELD = 16;

function ownSize(value: unknown): number | undefined {
  if (typeof value === "string") return value.length;
  return ArrayBuffer.isView(value) || is.arrayBuffer(value) ? value.byteLength : undefined;
}
