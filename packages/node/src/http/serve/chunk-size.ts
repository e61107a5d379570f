/** The size of a chunk for most clients. It is small, since a server reads many files at once. */
export const MIN_CHUNK_SIZE = 64 * 1024;
const MAX_CHUNK_SIZE = 1024 * 1024;

// A chunk holds what the client takes in this time. So the chunks of all clients together hold about
// what the server sends in that time, however many clients there are.
const CHUNK_MS = 4;
// The system takes the first few megabytes at once, even for a client that reads nothing. Counting
// this much more time keeps that from passing for speed.
const EXTRA_MS = 200;

/** The size of the next chunk for a client that has taken `bytes` in `milliseconds`. */
export function chunkSizeFor(bytes: number, milliseconds: number): number {
  const size = (bytes / (milliseconds + EXTRA_MS)) * CHUNK_MS;
  // The size changes only in large steps, so that a buffer serves many chunks.
  const powerOfTwo = 2 ** Math.floor(Math.log2(size));
  return Math.min(Math.max(powerOfTwo, MIN_CHUNK_SIZE), MAX_CHUNK_SIZE);
}
