import { stat } from "node:fs/promises";
import type { Progress } from "@headrace/core";
import { ignore, type Meter } from "@headrace/core/internal";
import { fileFeed, naming } from "@headrace/node/internal";
import type { Hashed } from "../../worker/tasks/hash.ts";
import type { Slice } from "../../worker/tasks/hash-slice.ts";
import { SMALL_FILE_BYTES } from "../../worker/tasks/size-of.ts";
import type { Crew } from "../threads/crew.ts";
import { type HashOptions, hashFeed } from "./hash-data.ts";
import { StreamHasher } from "./stream-hasher.ts";

/** Options of `pool.hashFile`. */
export interface HashFileOptions extends HashOptions {
  /** Hears how far the file has been read, at most every 100 ms and once at the end. Default: none. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface HashSettings {
  algorithm: string;
  signal: AbortSignal | undefined;
  meter?: Meter | undefined;
}

export async function hashFile(crew: Crew, path: string, settings: HashSettings): Promise<string> {
  const { algorithm, signal, meter } = settings;
  signal?.throwIfAborted();
  meter?.start();
  const stats = await stat(path).catch(named(path));
  // Files in /proc claim to be empty.
  if (meter && stats.size > 0) meter.total = stats.size;
  const hash = stats.isFile()
    ? await hashRegularFile(crew, path, stats.size, settings)
    : // A pipe or a device can keep a read waiting, which the read loop knows how to abandon.
      await hashFeed(fileFeed(path), new StreamHasher(crew, algorithm), signal, (count) =>
        meter?.add(count),
      );
  signal?.throwIfAborted();
  meter?.finish();
  return hash;
}

async function hashRegularFile(crew: Crew, path: string, size: number, settings: HashSettings) {
  const { algorithm, signal, meter } = settings;
  if (size <= SMALL_FILE_BYTES) {
    const small = await crew.smallFileLimit.run(
      () => crew.lanes.run("hashSmallFile", { path, algorithm }),
      signal,
    );
    if (small) {
      meter?.add(small.bytes);
      return small.hash;
    }
  }
  return (await hashLargeFile(crew, path, settings)).hash;
}

let files = 0;

/** A thread reads the file itself, so no byte of it passes through this one. */
export function hashLargeFile(crew: Crew, path: string, settings: HashSettings): Promise<Hashed> {
  const { algorithm, signal, meter } = settings;
  return crew.largeFileLimit.run(async () => {
    const file = files++;
    const lane = crew.lanes.join();
    try {
      let bytes = 0;
      for (let open: Slice["open"] = { path, algorithm }; ; open = undefined) {
        const slice = await lane.run("hashSlice", { file, open }).catch(named(path));
        signal?.throwIfAborted();
        bytes += slice.bytes;
        meter?.add(slice.bytes);
        if (slice.hash !== undefined) return { bytes, hash: slice.hash };
      }
    } finally {
      await lane.run("dropFile", file).catch(ignore);
      lane.leave();
    }
  }, signal);
}

function named(path: string): (error: unknown) => never {
  return (error) => {
    throw naming(error, path);
  };
}
