import { Buffer } from "node:buffer";
import { type BigIntStats, realpathSync, statSync } from "node:fs";
import { type FileHandle, open, readdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type AbortOptions, type Flow, HeadraceError } from "@headrace/core";
import { badType, check, flowOf, generate, ignore, sleep } from "@headrace/core/internal";
import { closeIfDropped, closeOwned } from "../../io/handles/dropped.ts";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { ifPossible } from "../../system/proc.ts";
import { mayAccess } from "../../system/runtime.ts";
import { tolerate, withPath } from "../../system/system-error.ts";
import { readBefore } from "./read-before.ts";

/** Options of {@link follow}. */
export interface FollowOptions extends AbortOptions {
  /**
   * Where to begin: at the start, at the end that the file has when `follow` is called, or at a
   * byte offset. A file that is shorter than that at the call, or not there, is read from its
   * start. Default: `"end"`.
   */
  from?: "start" | "end" | number | undefined;
  /** The longest pause between two looks at a quiet file, in milliseconds. Default: 100. */
  interval?: number | undefined;
}

/**
 * Yields what is added to a file, for as long as it is read, as `tail -F` does. It waits for a file
 * that does not exist, starts again when the file is truncated, and moves on when it is rotated.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { append, follow } from "@headrace/node";
 *
 * const added = follow("server.log").pipeThrough(lines());
 * await append("server.log", "ready\n");
 * console.log(await added.first()); // => ready
 * ```
 */
export function follow(path: PathLike, options: FollowOptions = {}): Flow<Uint8Array> {
  const file = checkPath("path", path);
  const signal = check.signal(options);
  check.supported("follow", options, ["signal"]);
  const interval = check.integer("interval", options.interval ?? 100, 1);
  const start = startOf(file, options.from ?? "end");
  return flowOf(generate((stop) => poll(file, start, interval, stop), { signal, owned: true }));
}

/** Where reading begins, as it was determined at the call of `follow`. */
interface Start {
  position: number;
  /** The file that the position is meant for, if that is known. */
  stats?: BigIntStats | undefined;
  /** The bytes that were just before the position. If they differ later, the file was rewritten. */
  preceding?: Uint8Array | undefined;
  /** The folder that the file was in, past any symlink. */
  folder?: string | undefined;
}

function startOf(path: string, from: unknown): Start {
  if (typeof from !== "number" && from !== "end" && from !== "start") {
    throw badType("from", '"start", "end" or a byte offset', from);
  }
  const offset = from === "end" ? undefined : check.integer("from", from === "start" ? 0 : from);
  // A missing file is read from its start. Any other failure comes up again at the first read.
  return ifPossible(() => recordStart(path, offset)) ?? { position: 0 };
}

/**
 * Notes the starting place when `follow` is called, although the first read may come much later.
 * So what is added in between is not missed, and a file that is rewritten in between is not read
 * from the middle of a line. Without an `offset`, the place is the end of the file.
 */
function recordStart(path: string, offset: number | undefined): Start | undefined {
  const stats = statSync(path, { bigint: true });
  if (!stats.isFile()) return;
  const wanted = offset ?? Number(stats.size);
  const position = wanted > stats.size ? 0 : wanted;
  const preceding = position > 0 ? readBefore(path, position, OVERLAP) : undefined;
  return { position, stats, preceding, folder: ifPossible(() => dirname(realpathSync(path))) };
}

/**
 * Finds the file that `path` meant at the call, if it has been renamed within its folder since.
 * Holding it open instead would leak a descriptor for a flow that is never read.
 */
async function findRotated(path: string, start: Start): Promise<string | undefined> {
  const { stats, folder, position, preceding } = start;
  if (!stats || !folder || !mayAccess("read", folder)) return;
  const statOf = (file: string) => stat(file, { bigint: true }).catch(ignore);
  const current = await statOf(path);
  if (current && isSame(current, stats)) return;
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const file = join(folder, entry.name);
    const found = entry.isFile() && (await statOf(file));
    // A deleted file's inode number is soon given to another, so that alone proves nothing.
    if (!found || !isSame(found, stats) || found.birthtimeNs !== stats.birthtimeNs) continue;
    const now = readBefore(file, position, OVERLAP);
    if (now && (!preceding || Buffer.compare(now, preceding) === 0)) return file;
  }
  return undefined;
}

// This polls, since polling works on network and container mounts, and change events do not.
async function* poll(path: string, first: Start, interval: number, signal: AbortSignal) {
  let start = first;
  let tail: Tail | undefined;
  try {
    const rotated = await findRotated(path, start);
    if (rotated) tail = await Tail.open(rotated, start);
    for (let pause = 1; ; ) {
      tail ??= await Tail.open(path, start);
      // The caller's start applies to the first look only. Any later file is read from its start.
      start = { position: 0 };
      let chunk = await tail?.read();
      if (tail && !chunk && (await tail.wasRotated(path))) {
        // The writer may have added to the old file between the read above and that check.
        chunk = await tail.read();
        if (!chunk) {
          await tail.close();
          tail = undefined;
          continue;
        }
      }
      if (chunk) yield [chunk];
      else await sleep(pause, signal);
      pause = chunk ? 1 : Math.min(pause * 2, interval);
    }
  } catch (error) {
    throw withPath(error, path);
  } finally {
    await tail?.close();
  }
}

const unlessMissing = tolerate("ENOENT");

const CHUNK_SIZE = 64 * 1024;
/** How many bytes before the position are read again and compared, to notice a rewritten file. */
const OVERLAP = 1024;

/** One open file that is being followed, and how far it has been read. */
class Tail {
  readonly #handle: FileHandle;
  readonly #stats: BigIntStats;
  readonly #buffer = Buffer.alloc(OVERLAP + CHUNK_SIZE);
  #position: number;
  /** The bytes just before the position. */
  #preceding: Uint8Array | undefined;

  /** Resolves with nothing while there is no file. If `start` is for another file, begins at 0. */
  static async open(path: string, start: Start): Promise<Tail | undefined> {
    const found = await stat(path, { bigint: true }).catch(unlessMissing);
    if (found && !found.isFile() && !found.isDirectory()) {
      const message = `${path} is a pipe, a socket or a device, so it has no end to follow. Use read().`;
      throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
    }
    const handle = found && (await open(path, "r").catch(unlessMissing));
    if (!handle) return;
    try {
      const stats = await handle.stat({ bigint: true });
      return new Tail(handle, stats, isSame(stats, start.stats ?? stats) ? start : { position: 0 });
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  constructor(handle: FileHandle, stats: BigIntStats, { position, preceding }: Start) {
    this.#handle = handle;
    closeIfDropped(this, handle);
    this.#stats = stats;
    this.#position = position;
    this.#preceding = preceding;
  }

  /**
   * The next bytes, if there are any. Each read overlaps the last, since the size alone does not
   * show a file that was emptied and has grown past the position again.
   */
  async read(): Promise<Uint8Array | undefined> {
    const buffer = this.#buffer;
    const overlap = Math.min(this.#position, OVERLAP);
    const start = this.#position - overlap;
    const { bytesRead } = await this.#handle.read(buffer, 0, overlap + CHUNK_SIZE, start);
    const rewritten = this.#preceding && !buffer.subarray(0, overlap).equals(this.#preceding);
    if (bytesRead < overlap || rewritten) {
      this.#position = 0;
      this.#preceding = undefined;
      return this.read();
    }
    this.#position += bytesRead - overlap;
    // Both arrays are copies, since the next read overwrites the buffer.
    this.#preceding = new Uint8Array(buffer.subarray(Math.max(0, bytesRead - OVERLAP), bytesRead));
    return bytesRead > overlap ? new Uint8Array(buffer.subarray(overlap, bytesRead)) : undefined;
  }

  /**
   * Whether `path` now names another file that has data. An empty one does not count: after a
   * rotation, the writer goes on in the old file until it is told to reopen.
   */
  async wasRotated(path: string): Promise<boolean> {
    const stats = await stat(path, { bigint: true }).catch(unlessMissing);
    return stats !== undefined && stats.size > 0 && !isSame(stats, this.#stats);
  }

  close(): Promise<void> {
    return closeOwned(this.#handle);
  }
}

function isSame(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino === b.ino && a.dev === b.dev;
}
