/** The size of a chunk for most clients. It is small, since a server reads many files at once. */
export const MIN_CHUNK_SIZE = 64 * 1024;
// A new buffer lasts until it is collected, so it is kept smaller than one that is filled again.
const MAX_NEW_SIZE = 1024 * 1024;
const MAX_REUSED_SIZE = 4 * 1024 * 1024;

// A chunk holds what the client takes in this time. So the chunks of all clients together hold about
// what the server sends in that time, however many clients there are.
const CHUNK_MS = 4;
// The system takes the first few megabytes at once, even for a client that reads nothing. They are
// not counted, so that they do not pass for speed.
const BUFFERED_BY_SYSTEM = 6 * 1024 * 1024;
// Counting this much more time keeps a short burst from passing for speed.
const EXTRA_MS = 20;

/** The size of the next chunk for a client that has taken `bytes` in `milliseconds`. */
export function chunkSizeFor(bytes: number, milliseconds: number, isReused = false): number {
  const size = ((bytes - BUFFERED_BY_SYSTEM) / (milliseconds + EXTRA_MS)) * CHUNK_MS;
  if (size <= MIN_CHUNK_SIZE) return MIN_CHUNK_SIZE;
  // The size changes only in large steps, so that a buffer serves many chunks.
  const powerOfTwo = 2 ** Math.floor(Math.log2(size));
  return Math.min(powerOfTwo, isReused ? MAX_REUSED_SIZE : MAX_NEW_SIZE);
}
