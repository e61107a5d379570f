import { Notifier } from "../../async/notifier.ts";
import { nextTurn, TimeSlice } from "../../async/time-slice.ts";
import { settlesWithinGrace, withinGrace } from "../../async/wait.ts";
import { is } from "../../checks/kinds.ts";
import { copyItem } from "../../encoding/copy.ts";
import type { Feed } from "../engine/feed.ts";
import { MAX_BATCH_ITEMS } from "../engine/producer.ts";

/**
 * Lets a pipe give whole batches to one of the library's own writable streams, and so skip the
 * stream's queue. Closing and aborting still go through the stream.
 */
export interface DirectSink<T> {
  /** The batch's buffers may be reused once this returns or resolves. */
  write(batch: T[]): void | Promise<void>;
  /** Writes out what is buffered, so that an error shows before any sink is closed. */
  flush?(): Promise<void>;
}

const sinks = new WeakMap<WritableStream, DirectSink<never>>();

/**
 * Lets pipes write to `stream` through `sink`. The stream's `abort` must make a pending `write` or
 * `flush` of the sink settle, and must wait until it has.
 */
export function registerSink<T>(stream: WritableStream<T>, sink: DirectSink<T>): void {
  sinks.set(stream, sink);
}

// A sink's queue is filled to its highWaterMark, but no further than this. In Node 20,
// `CompressionStream` and `Writable.toWeb` ask for 16,384 chunks where they mean bytes. For the
// latter, see https://github.com/nodejs/node/pull/62986.
const MAX_QUEUED_BYTES = 4 * 2 ** 20;
/** The least that an item counts for, so that no more than `MAX_BATCH_ITEMS` items are queued. */
const MIN_ITEM_BYTES = MAX_QUEUED_BYTES / MAX_BATCH_ITEMS;

/** The sink had been closed before the pipe came to it. */
export class ClosedSinkError extends TypeError {}

interface SinkSettings {
  /** Other sinks get the same items, so this one gets its own copy of bytes. */
  shared: boolean;
  /** Whether to fill the stream's queue, whose items are lost when the stream fails or is aborted. */
  queues: boolean;
}

/** Writes a pipe's batches to one stream: directly if it is ours, or else an item at a time. */
export class SinkWriter<T> {
  readonly #writer: WritableStreamDefaultWriter<T>;
  readonly #direct: DirectSink<T> | undefined;
  readonly #feed: Feed<T>;
  readonly #shared: boolean;
  readonly #maxQueuedBytes: number;
  readonly #timeSlice = new TimeSlice();
  readonly #notifier = new Notifier();
  /** The write, flush or close that the pipe is waiting for. */
  #work: Promise<void> | undefined;
  /** The size of the writes that were queued without a wait and have not settled. */
  #queuedBytes = 0;
  /** The latest of those writes. A stream settles its writes in order. */
  #lastQueued: Promise<void> | undefined;
  #closing = false;

  constructor(feed: Feed<T>, stream: WritableStream<T>, { shared, queues }: SinkSettings) {
    this.#feed = feed;
    this.#shared = shared;
    this.#maxQueuedBytes = queues ? MAX_QUEUED_BYTES : 0;
    this.#writer = stream.getWriter();
    // Direct writes would overtake writes that are still in the stream's own queue. Our streams
    // have a high-water mark of 1, so a `desiredSize` of 1 means that the queue is empty.
    const idle = this.#writer.desiredSize === 1;
    this.#direct = idle ? (sinks.get(stream) as DirectSink<T> | undefined) : undefined;
  }

  get isDirect(): boolean {
    return this.#direct !== undefined;
  }

  /** It shows here a little before `closed` rejects. */
  get hasFailed(): boolean {
    return this.#writer.desiredSize === null;
  }

  get closed(): Promise<void> {
    return this.#writer.closed;
  }

  /** Calls back if the stream fails, or is closed by anything but this writer. */
  watch(fail: (error: unknown) => void): void {
    const closed = () => {
      if (!this.#closing)
        fail(new ClosedSinkError("The sink is closed, so nothing can be written."));
    };
    this.closed.then(closed, fail);
  }

  /** Resolves when the sink has room for more. */
  write(batch: T[]): void | Promise<void> {
    return this.#track(this.#direct ? this.#direct.write(batch) : this.#writeEach(batch));
  }

  /** Resolves when the stream's queue is empty. */
  async drain(): Promise<void> {
    await this.#lastQueued;
  }

  flush(): void | Promise<void> {
    return this.#track(this.#direct ? this.#direct.flush?.() : this.#lastQueued);
  }

  close(): void | Promise<void> {
    this.#closing = true;
    return this.#track(this.#writer.close());
  }

  /** Lets the writes under way end, unless they have stalled, so that the sink can be used again. */
  async finishWrites(): Promise<void> {
    if (this.#isBusy()) await withinGrace(Promise.allSettled([this.#work, this.#lastQueued]));
  }

  /** Rejects if the sink's own `abort` fails. */
  async abort(reason: unknown): Promise<void> {
    if (this.#queuedBytes > 0) await withinGrace(this.drain());
    const aborted = this.#writer.abort(reason);
    // The standard holds an abort back until the write or close under way is done.
    if (this.#direct || !this.#isBusy() || (await settlesWithinGrace(aborted))) await aborted;
  }

  release(): void {
    this.#writer.releaseLock();
  }

  #isBusy(): boolean {
    return this.#work !== undefined || this.#queuedBytes > 0;
  }

  #hasRoom(): boolean {
    return (this.#writer.desiredSize ?? 0) > 0 && this.#queuedBytes < this.#maxQueuedBytes;
  }

  /** Keeps `work` in `#work` until it settles. */
  #track(work: void | Promise<void>): void | Promise<void> {
    if (!is.promise(work)) return;
    this.#work = work.finally(() => {
      this.#work = undefined;
    });
    return this.#work;
  }

  async #writeEach(batch: T[]): Promise<void> {
    const feed = this.#feed;
    for (const item of batch) {
      if (feed.stopped) break;
      const written = this.#writer.write(this.#shared ? copyItem(item) : feed.keepItem(item));
      // If this one write has filled the sink, it is simply awaited. Otherwise it is left in the
      // sink's queue, and the loop waits only while that queue is full.
      if (this.#queuedBytes === 0 && !this.#hasRoom()) await written;
      else this.#enqueue(written, sizeOf(item));
      while (this.#queuedBytes > 0 && !feed.stopped && !this.#hasRoom())
        await this.#notifier.wait(undefined);
      if (this.#timeSlice.due()) await nextTurn();
    }
  }

  // Counts a write that is not awaited. If the write fails, the error comes out through `watch`,
  // and through the next write or flush.
  #enqueue(written: Promise<void>, size: number): void {
    const dequeue = () => {
      this.#queuedBytes -= size;
      this.#notifier.notify();
    };
    this.#queuedBytes += size;
    this.#lastQueued = written;
    written.then(dequeue, dequeue);
  }
}

function sizeOf(item: unknown): number {
  if (typeof item === "string") return Math.max(item.length, MIN_ITEM_BYTES);
  return Math.max(ArrayBuffer.isView(item) ? item.byteLength : 0, MIN_ITEM_BYTES);
}
