// Reads the entries that come from `walk`: with direct system calls while `DiskSpeed` finds the disk
// quick, and otherwise through the thread pool.
import { isUtf8 } from "node:buffer";
import fs, { type Stats } from "node:fs";
import { promisify } from "node:util";
import { DiskSpeed } from "../io/handles/disk-speed.ts";
import { notUtf8 } from "../io/paths/path.ts";
import { withPath } from "../system/system-error.ts";
import type { ArchiveEntry } from "./entry.ts";
import { entryError } from "./errors.ts";

/** Content of up to this size is handed to a format in one piece. */
export const SMALL_CONTENT: number = 256 * 1024;

// Without O_NONBLOCK, opening would wait for ever if a named pipe had taken the file's place.
const OPEN_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

type Eventually<T> = T | Promise<T>;

interface SystemCalls {
  open(path: string, flags: number): Eventually<number>;
  fstat(fd: number): Eventually<Stats>;
  read(fd: number, into: Uint8Array, at: number, length: number, from: number): Eventually<number>;
  close(fd: number): Eventually<void>;
  stat(path: string): Eventually<Stats>;
  lstat(path: string): Eventually<Stats>;
  readlink(path: string, options: { encoding: "buffer" }): Eventually<Uint8Array>;
}

const direct = (): SystemCalls => ({
  open: fs.openSync,
  fstat: fs.fstatSync,
  read: fs.readSync,
  close: fs.closeSync,
  stat: fs.statSync,
  lstat: fs.lstatSync,
  readlink: fs.readlinkSync,
});

const pooled = (): SystemCalls => ({
  open: promisify(fs.open),
  fstat: promisify(fs.fstat),
  read: (...args) =>
    new Promise((resolve, reject) => {
      fs.read(...args, (error, count) => (error ? reject(error) : resolve(count)));
    }),
  close: promisify(fs.close),
  stat: fs.promises.stat,
  lstat: fs.promises.lstat,
  readlink: fs.promises.readlink,
});

export interface DiskEntry {
  stats: Stats;
  /** What a small file holds, or a symlink's target. A large file is left for the caller to read. */
  bytes: Uint8Array | undefined;
}

export class DiskReader {
  readonly #direct = direct();
  readonly #pooled = pooled();
  readonly #speed = new DiskSpeed();

  /** Nothing is left open. A small file takes four system calls, a symlink two and a folder one. */
  async read(path: string, type: ArchiveEntry["type"]): Promise<DiskEntry> {
    const calls = this.#speed.isQuick ? this.#direct : this.#pooled;
    const start = performance.now();
    try {
      if (type === "file") return await readFile(calls, path);
      if (type === "symlink") return await readLink(calls, path);
      const stats = await calls.stat(path);
      if (!stats.isDirectory()) throw changedType(path, "folder");
      return { stats, bytes: new Uint8Array(0) };
    } catch (error) {
      throw withPath(error, path);
    } finally {
      if (calls === this.#direct) this.#speed.record(start);
    }
  }
}

async function readFile(calls: SystemCalls, path: string): Promise<DiskEntry> {
  const fd = await calls.open(path, OPEN_FLAGS);
  try {
    const stats = await calls.fstat(fd);
    if (!stats.isFile()) throw changedType(path, "file");
    if (stats.size > SMALL_CONTENT) return { stats, bytes: undefined };
    // Asking for one byte more shows, in the same call, whether the file has grown.
    const buffer = new Uint8Array(stats.size + 1);
    let filled = 0;
    let count: number;
    do {
      count = await calls.read(fd, buffer, filled, buffer.length - filled, filled);
      filled += count;
    } while (count > 0 && filled < stats.size);
    return { stats, bytes: buffer.subarray(0, filled) };
  } finally {
    await calls.close(fd);
  }
}

async function readLink(calls: SystemCalls, path: string): Promise<DiskEntry> {
  const stats = await calls.lstat(path);
  if (!stats.isSymbolicLink()) throw changedType(path, "symlink");
  // Deno returns a string if the encoding is passed without an object around it (seen on 2.9).
  const bytes = await calls.readlink(path, { encoding: "buffer" });
  if (!isUtf8(bytes)) {
    throw notUtf8(path, `The target of ${path}`, "Leave the link out with ignore.");
  }
  return { stats, bytes: new Uint8Array(bytes) };
}

function changedType(path: string, type: string): Error {
  const problem = `is no longer a ${type}. Try again once nothing writes to its folder.`;
  return entryError("ERR_SOURCE_CHANGED", path, problem);
}
