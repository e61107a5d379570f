import { stat } from "node:fs/promises";
import type { Progress } from "@headrace/core";
import { ignore } from "@headrace/core/internal";
import { fileFeed, withPath } from "@headrace/node/internal";
import { MAX_SMALL_FILE_BYTES } from "../../protocol/size-of.ts";
import type { Slice } from "../../worker/builtin/hash-large-file.ts";
import type { Hashed } from "../../worker/builtin/hash-small-files.ts";
import { type HashOptions, type HashSettings, hashFeed } from "./hash-data.ts";

/** Options of `pool.hashFile`. */
export interface HashFileOptions extends HashOptions {
  /** Hears how far the file has been read, at most every 100 ms and once at the end. Default: none. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/**
 * Implements `pool.hashFile`. A small file is hashed in one task. A large one takes a series of
 * short tasks, called slices, between which progress is reported and the signal is checked.
 */
export async function hashFile(path: string, settings: HashSettings): Promise<string> {
  const { signal, meter } = settings;
  signal?.throwIfAborted();
  meter?.start();
  const stats = await stat(path).catch(rethrowWithPath(path));
  // Files in /proc claim to be empty.
  if (meter && stats.size > 0) meter.total = stats.size;
  // A pipe or a device is read on the main thread. A read of one may wait for ever, and only the
  // main thread's read loop can abandon such a read.
  const hash = stats.isFile()
    ? await hashRegularFile(path, stats.size, settings)
    : await hashFeed(fileFeed(path), settings);
  signal?.throwIfAborted();
  meter?.finish();
  return hash;
}

async function hashRegularFile(path: string, size: number, settings: HashSettings) {
  const { resources, algorithm, signal, meter } = settings;
  if (size <= MAX_SMALL_FILE_BYTES) {
    const task = () => resources.builtinThreads.run("hashSmallFile", { path, algorithm });
    const small = await resources.smallFileLimit.run(task, signal);
    // The answer is null if the file has turned out to be larger than `stat` said.
    if (small) {
      meter?.add(small.bytes);
      return small.hash;
    }
  }
  return (await hashLargeFile(path, settings)).hash;
}

let nextFileId = 0;

/** A worker reads the file itself, so none of its bytes pass through the main thread. */
export function hashLargeFile(path: string, settings: HashSettings): Promise<Hashed> {
  const { resources, algorithm, signal, meter } = settings;
  return resources.largeFileLimit.run(async () => {
    const fileId = nextFileId++;
    // Every slice goes to the same thread, which holds the open file and the state of its hash.
    const thread = resources.builtinThreads.pin();
    try {
      let bytes = 0;
      for (let open: Slice["open"] = { path, algorithm }; ; open = undefined) {
        const slice = await thread
          .run("hashSlice", { file: fileId, open })
          .catch(rethrowWithPath(path));
        signal?.throwIfAborted();
        bytes += slice.bytes;
        meter?.add(slice.bytes);
        if (slice.hash !== undefined) return { bytes, hash: slice.hash };
      }
    } finally {
      await thread.run("closeFile", fileId).catch(ignore);
      thread.unpin();
    }
  }, signal);
}

function rethrowWithPath(path: string): (error: unknown) => never {
  return (error) => {
    throw withPath(error, path);
  };
}
