import { after, ignore } from "../../async/promises.ts";
import { Feed } from "./feed.ts";
import { relay } from "./relay.ts";

/** The adapter behind each flow. */
export const adapters = new WeakMap<object, StreamAdapter<unknown>>();

/** Locks a flow and takes over its feed. */
export function claim<T>(flow: ReadableStream<T>): Feed<T> {
  return (adapters.get(flow) as StreamAdapter<T>).claim(flow);
}

/**
 * The underlying source of a `Flow`: it makes a feed readable as a standard `ReadableStream`. A
 * native reader gets one item at a time through `pull`. The library's own consumers skip the
 * stream: they `claim` the feed, and read whole batches from it.
 */
export class StreamAdapter<T> {
  readonly feed: Feed<T>;
  /** The flow has been read to its end, cancelled, or closed by the consumer that claimed it. */
  consumed = false;
  #controller!: ReadableStreamDefaultController<T>;
  #pulling = false;
  #claimed = false;
  /**
   * Set when the first native reader is made. `failure` is added if the source fails between reads.
   */
  #watched: { stream: ReadableStream<T>; failure?: { error: unknown } } | undefined;

  constructor(feed: Feed<T>) {
    this.feed = feed;
    feed.onAborted = (reason) => void feed.abort(reason).then(() => this.#controller.error(reason));
  }

  start(controller: ReadableStreamDefaultController<T>): void {
    this.#controller = controller;
  }

  pull(): void | Promise<void> {
    this.#pulling = true;
    return after(this.feed.pull(Infinity, 1), (batch) => {
      this.#pulling = false;
      if (this.consumed) return;
      if (batch) {
        this.#controller.enqueue(this.feed.keepItem(batch[0]!));
        return this.#reportFailure();
      }
      this.consumed = true;
      this.#controller.close();
    });
  }

  cancel(reason: unknown): void | Promise<void> {
    if (this.consumed) return;
    this.consumed = true;
    return this.feed.close(reason);
  }

  /** Throws if the flow is locked or has been consumed. */
  checkReadable(stream: ReadableStream<T>): void {
    // In the standard a consumed stream reads as empty, so a second `write` would make an empty file.
    if (stream.locked) throw readOnceError("is locked to another consumer");
    if (this.consumed) throw readOnceError("has been consumed");
  }

  /** A native reader. If the flow has been consumed, its reads fail and do not report an end. */
  getReader(stream: ReadableStream<T>, options?: never): ReadableStreamDefaultReader<T> {
    const reader = getNativeReader(stream, options);
    this.#watch(stream);
    // A flow that has failed keeps its real reader, whose reads reject with the flow's own error.
    if (!this.consumed || this.#errored) return reader;
    reader.releaseLock();
    return failingReader();
  }

  /** Locks the stream and takes over its feed. The lock is released when the feed closes. */
  claim(stream: ReadableStream<T>): Feed<T> {
    this.checkReadable(stream);
    const reader = getNativeReader(stream);
    this.#claimed = true;
    const feed = this.#hasItemInTransit ? this.#drainingNativeQueue(reader) : this.feed;
    feed.onClosed = () => {
      this.consumed = true;
      if (feed.failed) this.#controller.error(feed.reason);
      reader.cancel().catch(ignore);
      reader.releaseLock();
    };
    return feed;
  }

  /**
   * Locks the stream, for a consumer that must leave in it whatever it does not use. The feed gives
   * batches of one item. An item that is still in its batch when the feed closes goes back into the
   * stream, and the lock is released.
   */
  lend(stream: ReadableStream<T>): Feed<T> {
    this.checkReadable(stream);
    const reader = getNativeReader(stream);
    this.#claimed = true;
    let batch: T[] = [];
    const loan = new Feed<T>({
      owned: true,
      pull: async () => {
        const next = await reader.read();
        batch = next.done ? [] : [next.value];
        return next.done ? null : batch;
      },
      // This rejects a pending read, whose item then goes into the stream's queue.
      interrupt: () => reader.releaseLock(),
      release: () => {
        reader.releaseLock();
        this.#claimed = false;
        if (batch.length > 0 && !this.#errored) this.#controller.enqueue(batch[0]!);
      },
    });
    // An error comes in its turn, at a read. A signal of the flow must not wait for one.
    reader.closed.catch((reason) => {
      if (this.feed.stopped && !this.feed.failed) loan.onAborted?.(reason);
    });
    return loan;
  }

  /** Makes `reader.closed` reject when the source fails between reads, as the standard asks. */
  #watch(stream: ReadableStream<T>): void {
    if (this.#watched) return void this.#reportFailure();
    this.#watched = { stream };
    this.feed.watch((error) => {
      this.#watched = { stream, failure: { error } };
      this.#reportFailure();
    });
  }

  /** Fails the stream, once a native reader holds it and has had every item before the error. */
  #reportFailure(): void {
    const watched = this.#watched;
    if (!watched?.failure || !watched.stream.locked || this.#claimed || this.#hasItemInTransit)
      return;
    this.feed.onAborted?.(watched.failure.error);
  }

  /**
   * Whether an item is in the stream's own queue, or on its way there. That happens when a reader
   * is released with a read pending. The high-water mark is 0, so an empty queue has a
   * `desiredSize` of 0.
   */
  get #hasItemInTransit(): boolean {
    return this.#pulling || this.#controller.desiredSize !== 0;
  }

  get #errored(): boolean {
    return this.#controller.desiredSize === null;
  }

  /** A feed of the item that is in the stream's own queue, and then of the rest. */
  #drainingNativeQueue(reader: ReadableStreamDefaultReader<T>): Feed<T> {
    return relay(this.feed, {
      pull: (want) =>
        this.#hasItemInTransit
          ? reader.read().then((next) => (next.done ? null : [next.value]))
          : this.feed.pull(want),
    });
  }
}

function readOnceError(state: string): TypeError {
  return new TypeError(
    `This flow ${state}. ` +
      "A flow is read once: make a new one, or use broadcast(), pipeToAll() or spool().",
  );
}

function getNativeReader<T>(stream: ReadableStream<T>, options?: never) {
  return ReadableStream.prototype.getReader.call(stream, options) as ReadableStreamDefaultReader<T>;
}

/**
 * A reader that is closed and can be cancelled, but whose reads fail. It belongs to a real stream
 * that has failed, since `Readable.fromWeb` can bypass a replaced `read` on Bun and on Node (seen on
 * 26.10, but not on 20.20 or 24.16).
 */
function failingReader<T>(): ReadableStreamDefaultReader<T> {
  const error = readOnceError("has been consumed");
  const failed = new ReadableStream<T>({ start: (controller) => controller.error(error) });
  const closed = Promise.resolve();
  return Object.defineProperties(failed.getReader(), {
    closed: { value: closed },
    cancel: { value: () => closed },
  });
}
