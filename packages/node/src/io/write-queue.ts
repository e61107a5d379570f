import { ftruncateSync } from "node:fs";
import { Clock, type Deferred, deferred, ignore, nextTurn } from "@headrace/core/internal";
import { naming } from "../system/system-error.ts";
import type { Descriptor } from "./descriptor.ts";
import type { Digest } from "./digest.ts";
import { writeAll, writeAllSync } from "./write-loop.ts";

export interface Destination {
  handle: Descriptor;
  /** The caller's path, which errors name. */
  path: string;
  /** Bytes go where the descriptor stands, as in a pipe or an append, so none may overtake. */
  sequential: boolean;
  /** The position of the first byte. */
  start: number;
  /** Is given the blocks for as long as each one starts where the last one ended. */
  digest?: Digest | undefined;
  /** Is called, and awaited, before the file is changed anywhere up to `end`. */
  beforeChange?: ((end: number, signal: AbortSignal) => void | Promise<void>) | undefined;
  onWritten?(bytes: number): void;
  /** Hears of a failure at once, even if nobody is waiting on a write. */
  onFailure?(error: unknown): void;
}

export interface Block {
  bytes: Uint8Array;
  position: number;
  /** The size of the file after this block. A block without bytes sets that size. */
  size: number;
  /** The memory that it holds while it waits. */
  weight: number;
  /** Called when the bytes are no longer needed. */
  recycle?(): void;
}

type Entry = Block & Deferred<void>;

// Between pieces, a large block reports progress and can be aborted.
const PIECE = 4 * 1024 * 1024;
const MOST_WAITING = 8 * 1024 * 1024;

/**
 * Writes blocks so that the file ends up as if they had been written in order. One is in flight at
 * a time. When too many wait behind it, nobody is awaiting them, and they are written synchronously.
 */
export class WriteQueue {
  failure: { error: unknown } | undefined;
  /** Whether the digest has seen the very bytes of the file. */
  digested = true;

  readonly #to: Destination;
  readonly #stop = new AbortController();
  readonly #clock = new Clock();
  readonly #waiting: Entry[] = [];
  #weight = 0;
  #flight: Entry | undefined;
  /** What the flight's range must hold once it has landed, if later blocks overtook it there. */
  #repair: Uint8Array | undefined;
  #sizeAfterRepair: number | undefined;
  #digestedTo: number;
  /** What the flight waits for before it may change the file. */
  #preparing: void | Promise<void> = undefined;
  #running: Promise<void> | undefined;

  constructor(destination: Destination) {
    this.#to = destination;
    this.#digestedTo = destination.start;
  }

  /** Resolves when the block is written. */
  add(block: Block): Promise<void> {
    const mayOvertake = !this.#to.sequential && !this.#preparing;
    if (this.#weight >= MOST_WAITING && mayOvertake) this.#overtake();
    if (this.failure) throw this.failure.error;
    const entry = Object.assign(block, deferred());
    entry.promise.catch(ignore);
    this.#waiting.push(entry);
    this.#weight += entry.weight;
    this.#running ??= this.#run();
    return entry.promise;
  }

  /** Settles when the block now in flight has landed, if others are waiting behind it. */
  get backlog(): Promise<void> | undefined {
    return this.#waiting.length > 0 ? this.#flight?.promise : undefined;
  }

  /** Resolves when every block so far is written. */
  async flush(): Promise<void> {
    await Promise.all([this.#flight?.promise, this.#waiting.at(-1)?.promise]);
    if (this.failure) throw this.failure.error;
  }

  /** Drops what is waiting, and resolves when the handle is no longer in use. */
  async fail(error: unknown): Promise<void> {
    if (!this.failure) {
      this.failure = { error };
      this.#stop.abort(error);
      for (const entry of this.#waiting.splice(0)) entry.reject(error);
      this.#to.onFailure?.(error);
    }
    await this.#running;
  }

  async #run(): Promise<void> {
    for (let entry = this.#next(); entry; entry = this.#next()) {
      this.#flight = entry;
      try {
        this.#preparing = this.#prepare(entry);
        if (this.#preparing) await this.#preparing;
        this.#preparing = undefined;
        await this.#fly(entry);
        this.#mend(entry);
        entry.recycle?.();
        entry.resolve();
      } catch (error) {
        void this.fail(error);
        entry.reject(this.failure!.error);
      }
    }
    this.#flight = undefined;
    this.#running = undefined;
  }

  #next(): Entry | undefined {
    const entry = this.#waiting.shift();
    this.#weight -= entry?.weight ?? 0;
    return entry;
  }

  #prepare({ bytes, position }: Block): void | Promise<void> {
    const end = bytes.length === 0 ? Infinity : position + bytes.length;
    return this.#to.beforeChange?.(end, this.#stop.signal);
  }

  async #fly({ bytes, position, size }: Block): Promise<void> {
    const { handle, path, sequential, digest } = this.#to;
    const { signal } = this.#stop;
    if (this.#digestedTo !== position) this.digested = false;
    this.#digestedTo = position + bytes.length;
    if (bytes.length === 0) return this.#now((fd) => ftruncateSync(fd, size));
    for (let at = 0; at < bytes.length; at += PIECE) {
      const piece = bytes.length > PIECE ? bytes.subarray(at, at + PIECE) : bytes;
      const writing = writeAll(handle, piece, sequential ? null : position + at, signal);
      writing.catch(ignore);
      try {
        if (this.digested) await digest?.update(piece);
      } finally {
        await writing.catch((error) =>
          Promise.reject(signal.aborted ? error : naming(error, path)),
        );
      }
      // Bun runs one finished write after another without a turn for its timers.
      if (this.#clock.due()) await nextTurn();
      signal.throwIfAborted();
      this.#to.onWritten?.(piece.length);
    }
  }

  #overtake(): void {
    this.digested = false;
    try {
      while (this.#waiting.length > 0) {
        const { bytes, position, size } = this.#waiting[0]!;
        // The block meets the same wait, or the same failure, again when its turn comes.
        if (this.#prepare(this.#waiting[0]!)?.catch(ignore)) return;
        this.#now((fd) =>
          bytes.length > 0 ? writeAllSync(fd, bytes, position) : ftruncateSync(fd, size),
        );
        this.#noteOverlap(this.#waiting[0]!, this.#flight!);
        const entry = this.#next()!;
        entry.recycle?.();
        entry.resolve();
        this.#to.onWritten?.(bytes.length);
      }
    } catch (error) {
      void this.fail(error);
    }
  }

  /** The flight may land before or after a block that overtakes it, and nothing tells which. */
  #noteOverlap(later: Block, flight: Block): void {
    const resizes = later.bytes.length === 0;
    const from = Math.max(later.position - flight.position, 0);
    const laterEnd = resizes ? Infinity : later.position + later.bytes.length;
    const to = Math.min(laterEnd - flight.position, flight.bytes.length);
    if (resizes || this.#sizeAfterRepair !== undefined) this.#sizeAfterRepair = later.size;
    if (from >= to) return;
    this.#repair ??= new Uint8Array(flight.bytes);
    const shift = flight.position - later.position;
    if (resizes) this.#repair.fill(0, from);
    else this.#repair.set(later.bytes.subarray(from + shift, to + shift), from);
  }

  #mend(flight: Block): void {
    const repair = this.#repair;
    const size = this.#sizeAfterRepair;
    this.#repair = this.#sizeAfterRepair = undefined;
    if (repair) this.#now((fd) => writeAllSync(fd, repair, flight.position));
    if (size !== undefined) this.#now((fd) => ftruncateSync(fd, size));
  }

  #now(change: (fd: number) => void): void {
    try {
      change(this.#to.handle.fd);
    } catch (error) {
      throw naming(error, this.#to.path);
    }
  }
}
