// Limits on how much one message or task may hold, and the estimate that batches are measured by.
import { is } from "@headrace/core/internal/worker";

/** A batch of items or of results ends when it holds this much text or this many bytes. */
export const MAX_MESSAGE_BYTES = 1024 * 1024;

/**
 * The largest file that is hashed in one task. A larger one would block its thread for too long.
 */
export const MAX_SMALL_FILE_BYTES = 4 * 1024 * 1024;

/**
 * A quick estimate of a value's size in a message. It looks only one level deep, and judges an
 * array by its first element.
 */
export function sizeOf(value: unknown): number {
  const size = ownSize(value);
  if (size !== undefined || typeof value !== "object" || value === null) return size ?? 0;
  if (Array.isArray(value)) return value.length * (ownSize(value[0]) ?? OTHER_VALUE_BYTES);
  let sum = 0;
  for (const key in value)
    sum += ownSize((value as Record<string, unknown>)[key]) ?? OTHER_VALUE_BYTES;
  return sum;
}

// The size assumed for a member that is neither text nor bytes.
const OTHER_VALUE_BYTES = 16;

function ownSize(value: unknown): number | undefined {
  if (typeof value === "string") return value.length;
  return ArrayBuffer.isView(value) || is.arrayBuffer(value) ? value.byteLength : undefined;
}
