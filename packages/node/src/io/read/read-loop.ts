import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { Feed, ignore, type Producer, settled } from "@headrace/core/internal";
import { systemError, withPath } from "../../system/system-error.ts";
import type { Descriptor } from "../handles/descriptor.ts";
import { closeIfDropped, closeOwned } from "../handles/dropped.ts";
import { isSequential, openSequentialForReading, pauseAfter, whenReady } from "../handles/pipes.ts";
import { addReader, type Reader, removeReader } from "./readers.ts";

export interface ReadSettings {
  start?: number | undefined;
  /** The position at which to stop. The byte at this position is not read. */
  end?: number | undefined;
  /** A function is asked before each read. */
  chunkSize?: number | (() => number) | undefined;
  signal?: AbortSignal | undefined;
  /**
   * Runs once the file is open, and deals with its first bytes by other means. The read begins at
   * the position that this returns.
   */
  shortcut?: ((file: ShortcutFile) => Promise<number>) | undefined;
}

export interface ShortcutFile {
  stats: Stats;
  /** Whether to leave the rest to the read: it has been stopped, or a write in place has begun. */
  mustStop(): boolean;
}

// The chunk size when each chunk gets a new buffer. It is small, since new buffers cost page faults
// and garbage collection.
const NEW_BUFFER_SIZE = 64 * 1024;
// The chunk size when the consumer has called `borrow()`, so that two buffers can be used in turn.
const REUSED_BUFFER_SIZE = 1024 * 1024;

/** A file that a read has opened for itself, with its entry in readers.ts. */
class OpenFile {
  readonly reader: Reader;
  readonly #handle: Descriptor;

  constructor(handle: Descriptor, stats: Stats) {
    this.#handle = handle;
    this.reader = addReader(stats);
  }

  close(): Promise<void> {
    return this.#handle.close().finally(() => removeReader(this.reader));
  }
}

/** Reads a file, which is opened at the first pull, up to the size that it has at that moment. */
export function fileFeed(path: string, options: ReadSettings = {}): Feed<Uint8Array> {
  return new FileReader(path, options).feed;
}

/**
 * Reads a range of a file that the caller has opened, and leaves the file open. If `end` is given,
 * a file that ends before it is an error.
 */
export function handleFeed(
  handle: Descriptor,
  options: ReadSettings & { path: string },
): Feed<Uint8Array> {
  return new FileReader(options.path, options, handle).feed;
}

/**
 * The loop behind every read of a file. It reads the next block while the consumer works on this
 * one.
 */
class FileReader implements Producer<Uint8Array> {
  readonly feed: Feed<Uint8Array> = new Feed(this);
  readonly origin: string;
  readonly signal: AbortSignal | undefined;
  size: number | undefined;

  readonly #stop = new AbortController();
  readonly #chunkSize: ReadSettings["chunkSize"];
  readonly #shortcut: ReadSettings["shortcut"];
  readonly #reused: Uint8Array[] = [];
  #position: number;
  #end: number;
  #handle: Descriptor | undefined;
  /** The file's stats when it was opened. `undefined` for a handle that the caller opened. */
  #stats: Stats | undefined;
  /** Set only if this class opened the file. */
  #file: OpenFile | undefined;
  /** Whether this is a FIFO that may have had no writer yet, so that 0 bytes is not its end. */
  #awaitsWriter = false;
  #nextChunk: Promise<Uint8Array | null> | undefined;
  /** The bytes taken from a pipe so far, including those that were skipped to reach `start`. */
  #takenFromPipe = 0;
  #reads = 0;

  constructor(path: string, options: ReadSettings, handle?: Descriptor) {
    this.origin = path;
    this.signal = options.signal;
    this.#chunkSize = options.chunkSize;
    this.#shortcut = options.shortcut;
    this.#position = options.start ?? 0;
    this.#end = options.end ?? Infinity;
    this.#handle = handle;
    if (handle && this.#end < Infinity) this.size = this.#end - this.#position;
  }

  get owned(): boolean {
    return !this.feed.borrowed;
  }

  async pull(): Promise<Uint8Array[] | null> {
    try {
      this.#handle ??= await this.#open();
      if (isSequential(this.#stats)) return await this.#readPipe(this.#handle);
      const chunk = await (this.#nextChunk ?? this.#read(this.#handle));
      if (chunk === null || this.feed.stopped) return null;
      this.#nextChunk = this.#read(this.#handle);
      this.#nextChunk.catch(ignore);
      return [chunk];
    } catch (error) {
      throw this.feed.stopped ? error : withPath(error, this.origin);
    }
  }

  interrupt(reason: unknown): void {
    this.#stop.abort(reason);
  }

  async release(): Promise<void> {
    if (this.#nextChunk) await settled(this.#nextChunk);
    if (this.#file) await closeOwned(this.#file);
  }

  async #open(): Promise<Descriptor> {
    const path = this.origin;
    const found = await stat(path);
    if (found.isDirectory()) throw systemError("EISDIR", path);
    const { handle, awaitsWriter } = isSequential(found)
      ? await openSequentialForReading(path, found, this.#stop.signal)
      : { handle: await open(path, "r"), awaitsWriter: false };
    this.#handle = handle;
    this.#awaitsWriter = awaitsWriter;
    this.#file = new OpenFile(handle, found);
    closeIfDropped(this, this.#file);
    const { reader } = this.#file;
    // The stats are taken again from the handle, since the path may have been replaced between
    // `stat` and `open`. If a write in place has begun, the stats from before that write apply.
    this.#stats = isSequential(found) ? found : (reader.old?.stats ?? (await handle.stat()));
    // The files in /proc claim a size of 0, and are read until they end.
    if (this.#stats.isFile() && this.#stats.size > 0) {
      this.#end = Math.min(this.#end, this.#stats.size);
      this.size = Math.max(this.#end - this.#position, 0);
    }
    if (this.#shortcut) {
      const mustStop = () => this.feed.stopped || reader.old !== undefined;
      this.#position = await this.#shortcut({ stats: this.#stats, mustStop });
    }
    return handle;
  }

  async #read(handle: Descriptor, retryBuffer?: Uint8Array): Promise<Uint8Array | null> {
    if (this.#position >= this.#end) return null;
    const buffer = retryBuffer ?? this.#nextBuffer(this.#end - this.#position);
    const old = this.#file?.reader.old;
    const { bytesRead } = old
      ? { bytesRead: await old.read(handle, buffer, this.#position) }
      : await handle.read(buffer, 0, buffer.length, this.#position);
    // If a write in place began during that read, the read may have seen new bytes. It is repeated,
    // now from the saved old content.
    if (old !== this.#file?.reader.old) return this.#read(handle, buffer);
    this.#position += bytesRead;
    if (bytesRead > 0) return this.#filledPart(buffer, 0, bytesRead);
    if (this.size === undefined) return null;
    // The file ended before its size. That is normal in /sys, whose files take no blocks and always
    // claim 4096 bytes, whatever they hold. Any other file has shrunk.
    if (this.#stats?.blocks === 0 && (await handle.stat()).size === this.#stats.size) return null;
    throw shrank(this.origin, this.#end, this.#position);
  }

  /** A pipe is never read ahead, since what is taken from it is gone for its next reader. */
  async #readPipe(handle: Descriptor): Promise<Uint8Array[] | null> {
    if (this.#takenFromPipe >= this.#end) return null;
    const buffer = this.#nextBuffer(this.#end - this.#takenFromPipe);
    const bytesRead = await this.#poll(handle, buffer);
    const skipped = Math.max(this.#position - this.#takenFromPipe, 0);
    this.#takenFromPipe += bytesRead;
    if (bytesRead === 0) return null;
    return skipped < bytesRead ? [this.#filledPart(buffer, skipped, bytesRead)] : [];
  }

  /**
   * Reads from a pipe once it has data, and returns the count, which is 0 only at the end. The
   * system also gives 0 for a FIFO that has had no writer yet. Either data or `EAGAIN` proves that
   * a writer has come.
   */
  async #poll(handle: Descriptor, buffer: Uint8Array): Promise<number> {
    const { signal } = this.#stop;
    const attempt = () =>
      handle.read(buffer, 0, buffer.length, null).catch((error) => {
        this.#awaitsWriter = false;
        throw error;
      });
    for (let tries = 1; ; tries++) {
      const { bytesRead } = await whenReady(attempt, signal);
      if (bytesRead > 0) this.#awaitsWriter = false;
      if (!this.#awaitsWriter) return bytesRead;
      await pauseAfter(tries, signal);
    }
  }

  #nextBuffer(left: number): Uint8Array {
    const chosen = typeof this.#chunkSize === "function" ? this.#chunkSize() : this.#chunkSize;
    if (!this.feed.borrowed) return allocate(Math.min(chosen ?? NEW_BUFFER_SIZE, left));
    const size = Math.min(chosen ?? REUSED_BUFFER_SIZE, left);
    const turn = this.#reads++ % 2;
    if ((this.#reused[turn]?.length ?? 0) < size) this.#reused[turn] = allocate(size);
    return this.#reused[turn]!.subarray(0, size);
  }

  /**
   * The filled part of a buffer. A consumer that has not called `borrow()` gets a copy, or
   * `chunk.buffer` would expose the uninitialised memory in the rest.
   */
  #filledPart(buffer: Uint8Array, start: number, end: number): Uint8Array {
    if (end - start === buffer.length) return buffer;
    return this.feed.borrowed ? buffer.subarray(start, end) : buffer.slice(start, end);
  }
}

/** A plain `Uint8Array` that is not zeroed, and shares its memory with no other buffer. */
function allocate(size: number): Uint8Array {
  const { buffer, byteOffset } = Buffer.allocUnsafeSlow(size);
  return new Uint8Array(buffer, byteOffset, size);
}

function shrank(path: string, expected: number, actual: number): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${path} was cut short while it was being read: it ended at byte ${actual}, not ${expected}. ` +
      "Read it again, or use follow() for a file that changes.",
    { path, expected, actual },
  );
}
