import { createHash, type Hash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, readlinkSync, readSync } from "node:fs";
import type { WalkEntry } from "@headrace/node";
import { SMALL_FILE_BYTES } from "./size-of.ts";
import { workerError } from "./worker-error.ts";

export interface HashBlock {
  stream: number;
  bytes: Uint8Array;
  /** Comes with a stream's first block. */
  algorithm: string | undefined;
  last: boolean;
}

const streams = new Map<number, Hash>();

/** Adds a block to the hash of a stream, and after the last block returns the digest. */
export function hashBlock({ stream, bytes, algorithm, last }: HashBlock): string | undefined {
  if (algorithm !== undefined) streams.set(stream, createHash(algorithm));
  const hash = streams.get(stream);
  if (!hash) throw lostHash();
  hash.update(bytes);
  if (!last) return undefined;
  streams.delete(stream);
  return hash.digest("hex");
}

export function dropHash(stream: number): void {
  streams.delete(stream);
}

export function lostHash(): Error {
  return workerError("The thread that held this hash has stopped. Hash the data again.");
}

export interface Entries {
  algorithm: string;
  /** Regular files, and links to hash as links. */
  entries: WalkEntry[];
}

export interface HashedEntries {
  /** An array of `Hashed`, each with the `relativePath` of its entry as `path`. */
  json: string;
  /** How many entries there was time for. */
  count: number;
  /** The indexes of those among them that were too large, and were left out. */
  large: number[];
}

export interface Hashed {
  bytes: number;
  hash: string;
  target?: string;
}

// Streams share this thread, so a task must not keep it for long.
const MOST_MILLISECONDS = 20;

let scratch: Uint8Array | undefined;

/** Hashes the first entries, as many as there is time for. */
export function hashEntries({ algorithm, entries }: Entries): HashedEntries {
  const deadline = performance.now() + MOST_MILLISECONDS;
  const files: object[] = [];
  const large: number[] = [];
  let count = 0;
  for (const { path, relativePath, type } of entries) {
    const hashed =
      type === "symlink" ? hashLink(path, algorithm) : hashSmallFile({ path, algorithm });
    if (hashed) files.push({ path: relativePath, ...hashed });
    else large.push(count);
    count++;
    if (performance.now() > deadline) break;
  }
  return { json: JSON.stringify(files), count, large };
}

function hashLink(path: string, algorithm: string): Hashed {
  const target = readlinkSync(path, "buffer");
  const hash = createHash(algorithm).update(target).digest("hex");
  return { bytes: target.length, hash, target: target.toString() };
}

/** A file that is too large gives `null`. */
export function hashSmallFile({
  path,
  algorithm,
}: {
  path: string;
  algorithm: string;
}): Hashed | null {
  // If a FIFO has taken the file's place, opening it must not wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    scratch ??= new Uint8Array(256 * 1024);
    const hash = createHash(algorithm);
    for (let bytes = 0; bytes <= SMALL_FILE_BYTES; ) {
      const count = readSync(descriptor, scratch, 0, scratch.length, null);
      if (count === 0) return { bytes, hash: hash.digest("hex") };
      // Most files end within one read, and are spared the cost of asking for their size.
      if (bytes === 0 && count === scratch.length && fstatSync(descriptor).size > SMALL_FILE_BYTES)
        break;
      hash.update(scratch.subarray(0, count));
      bytes += count;
    }
    return null;
  } catch (error) {
    throw Object.assign(error as Error, { path });
  } finally {
    closeSync(descriptor);
  }
}
