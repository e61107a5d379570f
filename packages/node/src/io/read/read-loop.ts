import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { Feed, ignore, type Producer, settled } from "@headrace/core/internal";
import { systemError, withPath } from "../../system/system-error.ts";
import type { Descriptor } from "../handles/descriptor.ts";
import { isSequential, openSequentialForReading, pauseAfter, whenReady } from "../handles/pipes.ts";
import { addReader, type Reader, removeReader } from "./readers.ts";

export interface ReadSettings {
  start?: number | undefined;
  /** Exclusive. */
  end?: number | undefined;
  chunkSize?: number | undefined;
  signal?: AbortSignal | undefined;
}

// A new buffer for each chunk costs page faults and garbage collection, so such chunks are small.
// They are large where the consumer has called `borrow()`, and two buffers can take turns.
const NEW_BUFFER_SIZE = 64 * 1024;
const REUSED_BUFFER_SIZE = 1024 * 1024;

/** A file up to the size it has when it is opened, which is at the first pull. */
export function fileFeed(path: string, options: ReadSettings = {}): Feed<Uint8Array> {
  return new FileReader(path, options).feed;
}

/** A range of a file that stays open. With an `end`, the file must reach it. */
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
  readonly #chunkSize: number | undefined;
  readonly #reused: Uint8Array[] = [];
  #position: number;
  #end: number;
  #handle: Descriptor | undefined;
  /** Of the file when it was opened. `undefined` for a handle that the caller opened. */
  #stats: Stats | undefined;
  #reader: Reader | undefined;
  #awaitsWriter = false;
  #nextChunk: Promise<Uint8Array | null> | undefined;
  /** The bytes taken from a pipe so far, with those before `start`. */
  #takenFromPipe = 0;
  #reads = 0;

  constructor(path: string, options: ReadSettings, handle?: Descriptor) {
    this.origin = path;
    this.signal = options.signal;
    this.#chunkSize = options.chunkSize;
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
    const reader = this.#reader;
    if (reader) await this.#handle!.close().finally(() => removeReader(reader));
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
    this.#reader = addReader(found);
    // The handle is asked again, since the path may have been replaced between `stat` and `open`.
    this.#stats = isSequential(found) ? found : (this.#reader.old?.stats ?? (await handle.stat()));
    // The files in /proc claim a size of 0, and are read until they end.
    if (this.#stats.isFile() && this.#stats.size > 0) {
      this.#end = Math.min(this.#end, this.#stats.size);
      this.size = Math.max(this.#end - this.#position, 0);
    }
    return handle;
  }

  async #read(handle: Descriptor, again?: Uint8Array): Promise<Uint8Array | null> {
    if (this.#position >= this.#end) return null;
    const buffer = again ?? this.#nextBuffer(this.#end - this.#position);
    const old = this.#reader?.old;
    const { bytesRead } = old
      ? { bytesRead: await old.read(handle, buffer, this.#position) }
      : await handle.read(buffer, 0, buffer.length, this.#position);
    // A write in place began during that read, which may have seen its bytes.
    if (old !== this.#reader?.old) return this.#read(handle, buffer);
    this.#position += bytesRead;
    if (bytesRead > 0) return this.#filledPart(buffer, 0, bytesRead);
    if (this.size === undefined) return null;
    // The files in /sys claim 4096 bytes whatever they hold, and go on claiming it.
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

  /** Returns 0 only at the end. A FIFO that has had no writer yet gives 0 too, but never `EAGAIN`. */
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
    if (!this.feed.borrowed) return allocate(Math.min(this.#chunkSize ?? NEW_BUFFER_SIZE, left));
    const size = Math.min(this.#chunkSize ?? REUSED_BUFFER_SIZE, left);
    const turn = this.#reads++ % 2;
    this.#reused[turn] ??= allocate(size);
    return this.#reused[turn].subarray(0, size);
  }

  /** The filled part of a buffer. A caller gets a copy, or `chunk.buffer` would expose old memory. */
  #filledPart(buffer: Uint8Array, start: number, end: number): Uint8Array {
    if (end - start === buffer.length) return buffer;
    return this.feed.borrowed ? buffer.subarray(start, end) : buffer.slice(start, end);
  }
}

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
