import { ftruncateSync } from "node:fs";
import {
  type Deferred,
  deferred,
  ignore,
  type Meter,
  nextTurn,
  TimeSlice,
} from "@headrace/core/internal";
import { withPath } from "../../system/system-error.ts";
import type { Digest } from "../digest.ts";
import { writeAll, writeAllOf, writeAllSync } from "../handles/write-loop.ts";
import type { Destination } from "./destination.ts";

/** A change to the file: bytes to write at a position or, if `bytes` is empty, a truncation. */
export interface Block {
  bytes: Uint8Array;
  /** Chunks that come straight after `bytes`. No block may be added until this one is written. */
  following?: Uint8Array[];
  position: number;
  /** The size of the whole file after this change. */
  size: number;
  /** The memory that it holds while it waits: a short view can keep a large buffer alive. */
  weight: number;
  /** Called when the bytes are no longer needed. */
  recycle?(): void;
}

type QueuedBlock = Block & Deferred<void>;

// A large block is written in pieces, so that it reports progress and can be aborted in between.
export const PIECE_SIZE = 4 * 1024 * 1024;
const MAX_WAITING_BYTES = 8 * 1024 * 1024;

/**
 * Writes blocks so that the file ends up as if they had been written in order, and hashes them and
 * reports progress on the way. One block is in flight at a time.
 *
 * A caller of `openWriter` who never awaits would make the queue grow without end. So when too many
 * bytes wait, their blocks are written synchronously. They overtake the block in flight, and where
 * they overlap it, that range is written once more afterwards.
 */
export class WriteQueue {
  failure: { error: unknown } | undefined;
  /** Called at the first failure, even if nobody is waiting on a write. */
  onFailure: ((error: unknown) => void) | undefined;
  /** Whether each block so far began where the last one ended, so that the digest is the file's. */
  isHashedInOrder = true;
  readonly destination: Destination;

  readonly #digest: Digest | undefined;
  readonly #meter: Meter | undefined;
  readonly #stop = new AbortController();
  readonly #timeSlice = new TimeSlice();
  readonly #waiting: QueuedBlock[] = [];
  #waitingBytes = 0;
  #inFlight: QueuedBlock | undefined;
  /**
   * Set if later blocks have overtaken the block in flight and overlap it. It is a copy of that
   * block with their changes applied, and is written again once that block is done.
   */
  #repair: Uint8Array | undefined;
  /** If a truncation has overtaken the block in flight: the size to set once that block is done. */
  #sizeAfterRepair: number | undefined;
  #hashedUpTo: number;
  /** The promise of the destination's `beforeChange`, while the block in flight waits for it. */
  #preparing: void | Promise<void> = undefined;
  #running: Promise<void> | undefined;

  constructor(destination: Destination, digest: Digest | undefined, meter: Meter | undefined) {
    this.destination = destination;
    this.#digest = digest;
    this.#meter = meter;
    this.#hashedUpTo = destination.start;
  }

  /** Resolves when the block is written. */
  add(block: Block): Promise<void> {
    const mayOvertake = !this.destination.sequential && !this.#preparing;
    if (this.#waitingBytes >= MAX_WAITING_BYTES && mayOvertake) this.#overtake();
    if (this.failure) throw this.failure.error;
    const entry = Object.assign(block, deferred());
    entry.promise.catch(ignore);
    this.#waiting.push(entry);
    this.#waitingBytes += entry.weight;
    this.#running ??= this.#run();
    return entry.promise;
  }

  /**
   * The backpressure: if blocks are waiting, a promise that settles when the one in flight is done.
   */
  get backpressure(): Promise<void> | undefined {
    return this.#waiting.length > 0 ? this.#inFlight?.promise : undefined;
  }

  /** Resolves when every block so far is written. */
  async flush(): Promise<void> {
    await Promise.all([this.#inFlight?.promise, this.#waiting.at(-1)?.promise]);
    if (this.failure) throw this.failure.error;
  }

  /**
   * Fails the queue with `error` and drops the waiting blocks. Resolves when the handle is no
   * longer in use.
   */
  async fail(error: unknown): Promise<void> {
    if (!this.failure) {
      this.failure = { error };
      this.#stop.abort(error);
      for (const entry of this.#waiting.splice(0)) entry.reject(error);
      this.onFailure?.(error);
    }
    await this.#running;
  }

  async #run(): Promise<void> {
    for (let entry = this.#dequeue(); entry; entry = this.#dequeue()) {
      this.#inFlight = entry;
      try {
        this.#preparing = this.#prepare(entry);
        if (this.#preparing) await this.#preparing;
        this.#preparing = undefined;
        await this.#write(entry);
        this.#repairOverlap(entry);
        entry.recycle?.();
        entry.resolve();
      } catch (error) {
        void this.fail(error);
        entry.reject(this.failure!.error);
      }
    }
    this.#inFlight = undefined;
    this.#running = undefined;
  }

  #dequeue(): QueuedBlock | undefined {
    const entry = this.#waiting.shift();
    this.#waitingBytes -= entry?.weight ?? 0;
    return entry;
  }

  /** Lets a write in place first save the old bytes that a reader of the same file still needs. */
  #prepare({ bytes, position }: Block): void | Promise<void> {
    // A block without bytes is a truncation, which may change everything up to the file's end.
    const end = bytes.length === 0 ? Infinity : position + bytes.length;
    return this.destination.beforeChange?.(end, this.#stop.signal);
  }

  async #write({ bytes, following, position, size }: Block): Promise<void> {
    const { handle, sequential } = this.destination;
    if (this.#hashedUpTo !== position) this.isHashedInOrder = false;
    this.#hashedUpTo = position;
    if (bytes.length === 0) return this.#changeSync((fd) => ftruncateSync(fd, size));
    if (following) {
      const chunks = [bytes, ...following];
      return this.#hashDuring(writeAllOf(handle, chunks, position), chunks);
    }
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      const piece = bytes.length > PIECE_SIZE ? bytes.subarray(at, at + PIECE_SIZE) : bytes;
      const writing = writeAll(handle, piece, sequential ? null : position + at, this.#stop.signal);
      await this.#hashDuring(writing, [piece]);
    }
  }

  /** Hashes chunks while they are being written, and then reports them as progress. */
  async #hashDuring(writing: Promise<void>, chunks: Uint8Array[]): Promise<void> {
    const { signal } = this.#stop;
    // A write error is thrown by the `await` below.
    writing.catch(ignore);
    const before = this.#hashedUpTo;
    try {
      for (const chunk of chunks) {
        this.#hashedUpTo += chunk.length;
        if (this.#digest && this.isHashedInOrder) await this.#digest.update(chunk);
      }
    } finally {
      await writing.catch((error) =>
        Promise.reject(signal.aborted ? error : withPath(error, this.destination.path)),
      );
    }
    // Bun 1.5 runs no timers while one finished write follows another, so this yields to them.
    if (this.#timeSlice.due()) await nextTurn();
    signal.throwIfAborted();
    this.#meter?.add(this.#hashedUpTo - before);
  }

  /**
   * Writes the waiting blocks synchronously, ahead of the block in flight, to free their memory.
   */
  #overtake(): void {
    this.isHashedInOrder = false;
    try {
      while (this.#waiting.length > 0) {
        const { bytes, position, size } = this.#waiting[0]!;
        // If `beforeChange` returns a promise, the block cannot be written now. It stays queued,
        // and `#run` calls `beforeChange` again when it gets to that block.
        const mustWait = this.#prepare(this.#waiting[0]!);
        if (mustWait) return void mustWait.catch(ignore);
        this.#changeSync((fd) =>
          bytes.length > 0 ? writeAllSync(fd, bytes, position) : ftruncateSync(fd, size),
        );
        this.#noteOverlap(this.#waiting[0]!, this.#inFlight!);
        const entry = this.#dequeue()!;
        entry.recycle?.();
        entry.resolve();
        this.#meter?.add(bytes.length);
      }
    } catch (error) {
      void this.fail(error);
    }
  }

  /**
   * Records in `#repair` and `#sizeAfterRepair` what `later`, which has just been written, changed
   * in the range of the block in flight. That block may reach the file before or after `later`, and
   * nothing tells which.
   */
  #noteOverlap(later: Block, inFlight: Block): void {
    const truncates = later.bytes.length === 0;
    // `from` and `to` bound the overlap, as offsets into the block in flight.
    const from = Math.max(later.position - inFlight.position, 0);
    const laterEnd = truncates ? Infinity : later.position + later.bytes.length;
    const to = Math.min(laterEnd - inFlight.position, inFlight.bytes.length);
    if (truncates || this.#sizeAfterRepair !== undefined) this.#sizeAfterRepair = later.size;
    if (from >= to) return;
    this.#repair ??= new Uint8Array(inFlight.bytes);
    const shift = inFlight.position - later.position;
    if (truncates) this.#repair.fill(0, from);
    else this.#repair.set(later.bytes.subarray(from + shift, to + shift), from);
  }

  #repairOverlap(inFlight: Block): void {
    const repair = this.#repair;
    const size = this.#sizeAfterRepair;
    this.#repair = this.#sizeAfterRepair = undefined;
    if (repair) this.#changeSync((fd) => writeAllSync(fd, repair, inFlight.position));
    if (size !== undefined) this.#changeSync((fd) => ftruncateSync(fd, size));
  }

  #changeSync(change: (fd: number) => void): void {
    try {
      change(this.destination.handle.fd);
    } catch (error) {
      throw withPath(error, this.destination.path);
    }
  }
}
