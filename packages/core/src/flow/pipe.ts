import { badType } from "../check.ts";
import { isPromise } from "../kinds.ts";
import { copyBytes } from "./chunk.ts";
import { Clock, nextTurn } from "./clock.ts";
import { type AbortOptions, consume } from "./consume.ts";
import type { Feed } from "./feed.ts";
import { ignore, settled, unlessAborted, withinGrace } from "./wait.ts";

/** The standard's options for piping. */
export interface PipeOptions extends AbortOptions {
  /** Leaves the sink open when the flow ends. Default `false`. */
  preventClose?: boolean | undefined;
  /** Leaves the sink open when the flow fails. Default `false`. */
  preventAbort?: boolean | undefined;
  /** Leaves the flow open when the sink fails. Default `false`. */
  preventCancel?: boolean | undefined;
}

/** The direct way into one of the library's own writable streams. It closes as any stream does. */
export interface Sink<T> {
  /** Is done with the batch's bytes when it returns or resolves. */
  write(batch: T[]): void | Promise<void>;
  /** Brings out any error that is still hidden in a buffer. */
  flush?(): Promise<void>;
}

const sinks = new WeakMap<WritableStream, Sink<never>>();

/** The stream's `abort` must make a pending `write` or `flush` settle, and wait for it. */
export function registerSink<T>(stream: WritableStream<T>, sink: Sink<T>): void {
  sinks.set(stream, sink);
}

export function checkWritables(name: string, streams: readonly WritableStream[]): void {
  for (const [index, stream] of streams.entries()) {
    if (typeof stream?.getWriter !== "function") {
      throw badType(name, "a WritableStream (wrap a Node stream in fromNodeWritable)", stream);
    }
    if (stream.locked || streams.indexOf(stream) < index) {
      throw new TypeError(`${name} is locked: something else is writing to it.`);
    }
  }
}

/** Writes every item to every stream, at the pace of the slowest. */
export async function pipe<T>(
  feed: Feed<T>,
  streams: readonly WritableStream<T>[],
  { signal, preventClose, preventAbort }: PipeOptions,
): Promise<void> {
  const outlets = streams.map((stream) => new Outlet(feed, stream, streams.length > 1));
  if (outlets.every((outlet) => outlet.direct)) feed.borrow();
  try {
    await consume(feed, signal, async (stop) => {
      const all = (act: (outlet: Outlet<T>) => unknown) =>
        unlessAborted(Promise.all(outlets.map(async (outlet) => act(outlet))), stop);
      // A sink may fail while the source is quiet.
      for (const outlet of outlets) outlet.watch((error) => feed.onCutOff?.(error));
      for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
        const items = batch;
        await all((outlet) => outlet.write(items));
      }
      // No sink commits while another may yet turn out to have failed.
      await all((outlet) => outlet.flush());
      if (!preventClose) await all((outlet) => outlet.close());
    });
  } catch (error) {
    await Promise.all(outlets.map((one) => (preventAbort ? one.leave() : one.abort(error))));
    throw error;
  } finally {
    feed.onCutOff = ignore;
    for (const { writer } of outlets) writer.releaseLock();
  }
}

class Outlet<T> {
  readonly writer: WritableStreamDefaultWriter<T>;
  readonly direct: Sink<T> | undefined;
  readonly #feed: Feed<T>;
  readonly #shared: boolean;
  readonly #clock = new Clock();
  #work: Promise<void> | undefined;
  #closing = false;

  /** With `shared`, other sinks get the same items, so this one gets its own copy of bytes. */
  constructor(feed: Feed<T>, stream: WritableStream<T>, shared: boolean) {
    this.#feed = feed;
    this.#shared = shared;
    this.writer = stream.getWriter();
    // The direct way would overtake writes that are still in the stream's own queue.
    const idle = this.writer.desiredSize === 1;
    this.direct = idle ? (sinks.get(stream) as Sink<T> | undefined) : undefined;
  }

  watch(fail: (error: unknown) => void): void {
    const closed = () => {
      if (!this.#closing) fail(new TypeError("The sink is closed, so nothing can be written."));
    };
    this.writer.closed.then(closed, fail);
  }

  write(batch: T[]): void | Promise<void> {
    return this.#track(this.direct ? this.direct.write(batch) : this.#writeEach(batch));
  }

  flush(): void | Promise<void> {
    return this.#track(this.direct?.flush?.());
  }

  close(): void | Promise<void> {
    this.#closing = true;
    return this.#track(this.writer.close());
  }

  /** Lets the write under way end, unless it has stalled, so that the sink is fit for more. */
  leave(): void | Promise<void> {
    return this.#work && withinGrace(this.#work);
  }

  abort(reason: unknown): Promise<void> {
    const aborted = this.writer.abort(reason);
    // The standard holds an abort back until the write or close under way is done.
    return this.#work && !this.direct ? withinGrace(aborted) : settled(aborted);
  }

  #track(work: void | Promise<void>): void | Promise<void> {
    if (!isPromise(work)) return;
    this.#work = work.finally(() => {
      this.#work = undefined;
    });
    return this.#work;
  }

  async #writeEach(batch: T[]): Promise<void> {
    for (const item of batch) {
      if (this.#feed.stopped) break;
      await this.writer.write(this.#shared ? copyBytes(item) : this.#feed.keep(item));
      if (this.#clock.due()) await nextTurn();
    }
  }
}
