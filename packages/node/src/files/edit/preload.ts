// Lets thousands of updates run at once without `EMFILE`. An update cannot hold a permit of
// `descriptorLimit` from start to end, because its callback may wait for other file operations that
// need one. So a small file is read whole before the callback, its new content is collected in
// memory, and only the read and the write each take a permit.
import { checkChunk, type Feed, onAbort, relay } from "@headrace/core/internal";
import { descriptorLimit } from "../../io/handles/descriptor-limit.ts";
import { fileFeed } from "../../io/read/read-loop.ts";

const MAX_PRELOAD_SIZE = 256 * 1024;
// Chunks are kept small because they are often decoded. The string from a larger chunk would
// survive the garbage collector's young generation, and swell the heap.
const CHUNK_SIZE = 64 * 1024;

/**
 * The current bytes of a file that is being updated. A small file is read whole and closed before
 * the first chunk is handed out.
 */
export function currentFeed(path: string): Feed<Uint8Array> {
  const file = fileFeed(path, { chunkSize: CHUNK_SIZE });
  const stop = new AbortController();
  let loaded: Preloaded<Uint8Array> | undefined;
  return relay(file, {
    async pull(want) {
      loaded ??= await descriptorLimit.run(() => preload(file), stop.signal);
      return loaded.feed.pull(want);
    },
    interrupt: (reason) => stop.abort(reason),
  });
}

interface Preloaded<T> {
  /** Gives all the chunks of the original feed: first those in memory, and then the rest. */
  feed: Feed<T>;
  /** Whether all the chunks are in memory, and their source is closed. */
  whole: boolean;
}

/**
 * Takes a feed's chunks into memory until it ends or passes the size limit. Closes it on failure.
 * Unlike `readAhead`, it waits for a slow feed too, since a slow callback is the very case in which
 * no descriptor should be open.
 */
export async function preload<T>(
  feed: Feed<T>,
  {
    maxBytes = MAX_PRELOAD_SIZE,
    signal,
  }: { maxBytes?: number; signal?: AbortSignal | undefined } = {},
): Promise<Preloaded<T>> {
  const chunks: T[] = [];
  let whole = false;
  const stopListening = onAbort(signal, (reason) => void feed.abort(reason));
  try {
    for (let size = 0; !whole && size <= Math.min(maxBytes, MAX_PRELOAD_SIZE); ) {
      const batch = await feed.pull();
      whole = batch === null;
      for (const item of batch ?? []) {
        const chunk = checkChunk(item);
        // Empty chunks count for nothing, and so could pile up without end.
        if (chunk.length > 0) chunks.push(feed.keep(chunk as T));
        size += chunk.length;
      }
    }
  } catch (error) {
    await feed.abort(error);
    throw error;
  } finally {
    stopListening();
  }
  const pull = (want: number) => (chunks.length > 0 ? chunks.splice(0) : feed.pull(want));
  return { feed: relay(feed, { pull }), whole };
}
