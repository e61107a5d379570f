import { open, stat } from "node:fs/promises";
import type { Progress } from "@headrace/core";
import type { Meter } from "@headrace/core/internal";
import { fileFeed, naming } from "@headrace/node/internal";
import { type Hashed, MOST_BYTES } from "../tasks/hash.ts";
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
  const stats = await stat(path).catch((error) => Promise.reject(naming(error, path)));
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
  if (size <= MOST_BYTES) {
    const entries = [{ path, link: false }];
    const [small] = await crew.smallFileGate.pass(signal, () =>
      crew.lanes.run("hashEntries", { algorithm, entries }),
    );
    if (small) {
      meter?.add(small.bytes);
      return small.hash;
    }
  }
  return (await hashLargeFile(crew, path, settings)).hash;
}

/** Reads straight into shared memory, so that reading overlaps hashing and nothing is copied. */
export function hashLargeFile(crew: Crew, path: string, settings: HashSettings): Promise<Hashed> {
  const { algorithm, signal, meter } = settings;
  return crew.largeFileGate.pass(signal, async () => {
    const named = (error: unknown) => Promise.reject(naming(error, path));
    const handle = await open(path).catch(named);
    const hasher = new StreamHasher(crew, algorithm);
    const read = async (block: Uint8Array) =>
      (await handle.read(block, 0, block.length, null).catch(named)).bytesRead;
    try {
      let bytes = 0;
      for (let count = await hasher.fill(read); count > 0; count = await hasher.fill(read)) {
        signal?.throwIfAborted();
        bytes += count;
        meter?.add(count);
      }
      return { bytes, hash: await hasher.digest() };
    } finally {
      await Promise.all([hasher.dispose(), handle.close()]);
    }
  });
}
