import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { Feed, ignore, type Producer, settled } from "@headrace/core/internal";
import { isSequential, openSequentialForReading, whenReady } from "./pipes.ts";
import { noteReader } from "./readers.ts";
import { naming, systemError } from "./system-error.ts";

export interface Range {
  start?: number | undefined;
  /** Exclusive. */
  end?: number | undefined;
  chunkSize?: number | undefined;
}

// Fresh buffers cost page faults and collections, so only those that are reused are large.
const FRESH_CHUNK = 64 * 1024;
const REUSED_CHUNK = 1024 * 1024;

/** A file up to the size it has when it is opened, which is at the first pull. */
export function fileFeed(
  path: string,
  options: Range & { signal?: AbortSignal | undefined } = {},
): Feed<Uint8Array> {
  return new FileReader(path, options).feed;
}

/** A range of a file that stays open. With an `end`, the file must reach it. */
export function handleFeed(
  handle: FileHandle,
  options: Range & { path: string },
): Feed<Uint8Array> {
  return new FileReader(options.path, options, handle).feed;
}

/** The one read loop. It reads the next block while the consumer works on this one. */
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
  #handle: FileHandle | undefined;
  /** What was found at opening. A handle that is only borrowed has none. */
  #stats: Stats | undefined;
  #close: (() => Promise<void>) | undefined;
  #ahead: Promise<Uint8Array | null> | undefined;
  #passed = 0;
  #reads = 0;

  constructor(
    path: string,
    options: Range & { signal?: AbortSignal | undefined },
    handle?: FileHandle,
  ) {
    this.origin = path;
    this.signal = options.signal;
    this.#chunkSize = options.chunkSize;
    this.#position = options.start ?? 0;
    this.#end = options.end ?? Infinity;
    this.#handle = handle;
    if (handle && this.#end < Infinity) this.size = this.#end - this.#position;
  }

  get owned(): boolean {
    return !this.feed.lent;
  }

  async pull(): Promise<Uint8Array[] | null> {
    try {
      this.#handle ??= await this.#open();
      if (isSequential(this.#stats)) return await this.#readNext(this.#handle);
      const chunk = await (this.#ahead ?? this.#read(this.#handle));
      if (chunk === null || this.feed.stopped) return null;
      this.#ahead = this.#read(this.#handle);
      this.#ahead.catch(ignore);
      return [chunk];
    } catch (error) {
      throw this.feed.stopped ? error : naming(error, this.origin);
    }
  }

  interrupt(reason: unknown): void {
    this.#stop.abort(reason);
  }

  async release(): Promise<void> {
    if (this.#ahead) await settled(this.#ahead);
    await this.#close?.();
  }

  async #open(): Promise<FileHandle> {
    const path = this.origin;
    const found = await stat(path);
    if (found.isDirectory()) throw systemError("EISDIR", path);
    const handle = isSequential(found)
      ? await openSequentialForReading(path, found, this.#stop.signal)
      : await open(path, "r");
    const forget = noteReader(found);
    this.#close = () => handle.close().finally(forget);
    // The name may have been given to another file in between.
    this.#stats = isSequential(found) ? found : await handle.stat();
    // The files in /proc claim a size of 0, and are read until they end.
    if (this.#stats.isFile() && this.#stats.size > 0) {
      this.#end = Math.min(this.#end, this.#stats.size);
      this.size = Math.max(this.#end - this.#position, 0);
    }
    return handle;
  }

  async #read(handle: FileHandle): Promise<Uint8Array | null> {
    if (this.#position >= this.#end) return null;
    const buffer = this.#buffer(this.#end - this.#position);
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, this.#position);
    this.#position += bytesRead;
    if (bytesRead > 0) return this.#part(buffer, 0, bytesRead);
    if (this.size === undefined) return null;
    // The files in /sys claim 4096 bytes whatever they hold, and go on claiming it.
    if (this.#stats?.blocks === 0 && (await handle.stat()).size === this.#stats.size) return null;
    throw shrank(this.origin, this.#end, this.#position);
  }

  /** A pipe is never read ahead, since what is taken from it is gone for its next reader. */
  async #readNext(handle: FileHandle): Promise<Uint8Array[] | null> {
    if (this.#passed >= this.#end) return null;
    const buffer = this.#buffer(this.#end - this.#passed);
    const attempt = () => handle.read(buffer, 0, buffer.length, null);
    const { bytesRead } = await whenReady(attempt, this.#stop.signal);
    const skipped = Math.max(this.#position - this.#passed, 0);
    this.#passed += bytesRead;
    if (bytesRead === 0) return null;
    return skipped < bytesRead ? [this.#part(buffer, skipped, bytesRead)] : [];
  }

  #buffer(left: number): Uint8Array {
    if (!this.feed.lent) return allocate(Math.min(this.#chunkSize ?? FRESH_CHUNK, left));
    const size = Math.min(this.#chunkSize ?? REUSED_CHUNK, left);
    const turn = this.#reads++ % 2;
    this.#reused[turn] ??= allocate(size);
    return this.#reused[turn].subarray(0, size);
  }

  /** A caller can reach the whole of a chunk's memory, so none of it may be left unfilled. */
  #part(buffer: Uint8Array, start: number, end: number): Uint8Array {
    if (end - start === buffer.length) return buffer;
    return this.feed.lent ? buffer.subarray(start, end) : buffer.slice(start, end);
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
