import { createHash, type Hash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, readlinkSync, readSync } from "node:fs";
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
  entries: { path: string; link: boolean }[];
}

export interface Hashed {
  bytes: number;
  hash: string;
  target?: string;
}

// Streams share this thread, so a task must not keep it for long.
export const MOST_BYTES = 4 * 1024 * 1024;
const MOST_MILLISECONDS = 20;

let scratch: Uint8Array | undefined;

/** Hashes the first entries, as many as there is time for. A file that is too large gives `null`. */
export function hashEntries({ algorithm, entries }: Entries): (Hashed | null)[] {
  const deadline = performance.now() + MOST_MILLISECONDS;
  const hashed: (Hashed | null)[] = [];
  for (const { path, link } of entries) {
    hashed.push(link ? hashLink(path, algorithm) : hashSmallFile(path, algorithm));
    if (performance.now() > deadline) break;
  }
  return hashed;
}

function hashLink(path: string, algorithm: string): Hashed {
  const target = readlinkSync(path, "buffer");
  const hash = createHash(algorithm).update(target).digest("hex");
  return { bytes: target.length, hash, target: target.toString() };
}

function hashSmallFile(path: string, algorithm: string): Hashed | null {
  // If a FIFO has taken the file's place, opening it must not wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    scratch ??= new Uint8Array(256 * 1024);
    const hash = createHash(algorithm);
    for (let bytes = 0; bytes <= MOST_BYTES; ) {
      const count = readSync(descriptor, scratch, 0, scratch.length, null);
      if (count === 0) return { bytes, hash: hash.digest("hex") };
      // Most files end within one read, and are spared the cost of asking for their size.
      if (bytes === 0 && count === scratch.length && fstatSync(descriptor).size > MOST_BYTES) break;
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
