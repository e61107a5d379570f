import { after, ignore } from "../../async/promises.ts";
import type { Feed } from "./feed.ts";
import { relay } from "./relay.ts";

/** The port behind each flow. */
export const ports = new WeakMap<object, Port<unknown>>();

/** Locks a flow and takes over its feed. */
export function claim<T>(flow: ReadableStream<T>): Feed<T> {
  return (ports.get(flow) as Port<T>).claim(flow);
}

/**
 * Where a feed meets the standard. It serves native readers an item at a time, and hands the feed
 * itself to the library's own consumers.
 */
export class Port<T> {
  readonly feed: Feed<T>;
  #controller!: ReadableStreamDefaultController<T>;
  #pulling = false;
  #spent = false;
  #claimed = false;
  #watched: { stream: ReadableStream<T>; failure?: { error: unknown } } | undefined;

  constructor(feed: Feed<T>) {
    this.feed = feed;
    feed.onCutOff = (reason) => void feed.abort(reason).then(() => this.#controller.error(reason));
  }

  start(controller: ReadableStreamDefaultController<T>): void {
    this.#controller = controller;
  }

  pull(): void | Promise<void> {
    this.#pulling = true;
    return after(this.feed.pull(Infinity, 1), (batch) => {
      this.#pulling = false;
      if (this.#spent) return;
      if (batch) {
        this.#controller.enqueue(this.feed.keepItem(batch[0]!));
        return this.#reportFailure();
      }
      this.#spent = true;
      this.#controller.close();
    });
  }

  get spent(): boolean {
    return this.#spent;
  }

  cancel(reason: unknown): void | Promise<void> {
    if (this.#spent) return;
    this.#spent = true;
    return this.feed.close(reason);
  }

  checkFree(stream: ReadableStream<T>): void {
    // Ending quietly, as the standard does, would let a second write pass for a whole one.
    if (stream.locked) throw readOnce("is locked to another consumer");
    if (this.#spent) throw readOnce("has been consumed");
  }

  /** A reader for foreign code. That of a consumed flow fails, where it would see a clean end. */
  getReader(stream: ReadableStream<T>, options?: never): ReadableStreamDefaultReader<T> {
    const reader = getNativeReader(stream, options);
    this.#watch(stream);
    // A flow that has failed gives its own error.
    if (!this.#spent || this.#errored) return reader;
    reader.releaseLock();
    return refusingReader();
  }

  /** Locks the stream and takes over its feed, until that closes. */
  claim(stream: ReadableStream<T>): Feed<T> {
    this.checkFree(stream);
    const reader = getNativeReader(stream);
    this.#claimed = true;
    const feed = this.#inTransit ? this.#behindNativeQueue(reader) : this.feed;
    feed.onClosed = () => {
      this.#spent = true;
      if (feed.failed) this.#controller.error(feed.reason);
      reader.cancel().catch(ignore);
      reader.releaseLock();
    };
    return feed;
  }

  /** A reader's `closed` rejects when a standard stream fails, though nobody is reading it. */
  #watch(stream: ReadableStream<T>): void {
    if (this.#watched) {
      this.#reportFailure();
      return;
    }
    this.#watched = { stream };
    this.feed.watch((error) => {
      this.#watched = { stream, failure: { error } };
      this.#reportFailure();
    });
  }

  #reportFailure(): void {
    const watched = this.#watched;
    if (!watched?.failure || !watched.stream.locked || this.#claimed || this.#inTransit) return;
    this.feed.onCutOff?.(watched.failure.error);
  }

  /** A reader that was released with a read pending leaves an item on its way to the queue. */
  get #inTransit(): boolean {
    return this.#pulling || this.#controller.desiredSize !== 0;
  }

  get #errored(): boolean {
    return this.#controller.desiredSize === null;
  }

  #behindNativeQueue(reader: ReadableStreamDefaultReader<T>): Feed<T> {
    return relay(this.feed, {
      pull: (want) =>
        this.#inTransit
          ? reader.read().then((next) => (next.done ? null : [next.value]))
          : this.feed.pull(want),
    });
  }
}

function readOnce(state: string): TypeError {
  return new TypeError(
    `This flow ${state}. ` +
      "A flow is read once: make a new one, or use broadcast(), pipeToAll() or spool().",
  );
}

function getNativeReader<T>(stream: ReadableStream<T>, options?: never) {
  return ReadableStream.prototype.getReader.call(stream, options) as ReadableStreamDefaultReader<T>;
}

/**
 * A reader that is closed and can be cancelled, but whose reads fail. It is that of a failed stream,
 * because `Readable.fromWeb` on Node 26 and on Bun does not call a `read` that has been replaced.
 */
function refusingReader<T>(): ReadableStreamDefaultReader<T> {
  const error = readOnce("has been consumed");
  const failed = new ReadableStream<T>({ start: (controller) => controller.error(error) });
  const closed = Promise.resolve();
  return Object.defineProperties(failed.getReader(), {
    closed: { value: closed },
    cancel: { value: () => closed },
  });
}
