// Hashes files that are small enough to read in one task: one for `pool.hashFile`, or many at a
// time for `pool.hashTree`.
import { createHash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, readlinkSync, readSync } from "node:fs";
import type { WalkEntry } from "@headrace/node";
import { MAX_SMALL_FILE_BYTES } from "../../protocol/size-of.ts";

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
  /** The indexes of the files that were too large for this task, and are not in `json`. */
  large: number[];
}

export type FileToHash = { path: string; algorithm: string };

export interface Hashed {
  bytes: number;
  hash: string;
  target?: string;
}

// The blocks of streams wait for this same thread, so one task must not keep it for long.
const MAX_MILLISECONDS = 20;

let scratch: Uint8Array | undefined;

/** Hashes the first entries, as many as there is time for. */
export function hashEntries({ algorithm, entries }: Entries): HashedEntries {
  const deadline = performance.now() + MAX_MILLISECONDS;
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

/** Returns `null` for a file that turns out to be too large, which then goes to `hashSlice`. */
export function hashSmallFile({ path, algorithm }: FileToHash): Hashed | null {
  // If a FIFO has taken the file's place, opening it must not wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    scratch ??= new Uint8Array(256 * 1024);
    const hash = createHash(algorithm);
    for (let bytes = 0; bytes <= MAX_SMALL_FILE_BYTES; ) {
      const count = readSync(descriptor, scratch, 0, scratch.length, null);
      if (count === 0) return { bytes, hash: hash.digest("hex") };
      // The size is asked for only if the first read filled the buffer. Most files are smaller than
      // that, and are spared the system call.
      if (
        bytes === 0 &&
        count === scratch.length &&
        fstatSync(descriptor).size > MAX_SMALL_FILE_BYTES
      )
        break;
      hash.update(scratch.subarray(0, count));
      bytes += count;
    }
    return null;
  } catch (error) {
    // An error from a call on a descriptor does not name the file.
    throw Object.assign(error as Error, { path });
  } finally {
    closeSync(descriptor);
  }
}
