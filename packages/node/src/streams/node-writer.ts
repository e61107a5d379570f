import process from "node:process";
import type { Writable } from "node:stream";
import { HeadraceError } from "@headrace/core";
import {
  badType,
  checkChunk,
  copyBytes,
  copyItem,
  Encoder,
  type Feed,
  ignore,
  Notifier,
  nextTurn,
  TimeSlice,
  withinGrace,
} from "@headrace/core/internal";
import { streams } from "../system/builtins.ts";
import { codeOf } from "../system/system-error.ts";
import { abortStream } from "./abort-stream.ts";
import { ContentLengthGuard, mustFlushBeforeEnd } from "./http-message.ts";

/**
 * Writes batches to a Node writable with backpressure, and turns its events into promises. It
 * serves `fromNodeWritable`, `fromNodeDuplex` and the stdin of `command`.
 */
export class NodeWriter {
  /** Called once, when the stream fails or closes by itself. */
  onFailure: (error: unknown) => void = ignore;

  readonly #stream: Writable;
  /** Standard output and error belong to the process, so they are never ended or destroyed. */
  readonly #isStdio: boolean;
  /**
   * Whether `write` can be trusted to call its callback. An object that only imitates a stream, or
   * a response whose `write` was replaced by middleware, may never do so.
   */
  readonly #callsBack: boolean;
  readonly #encoder = new Encoder();
  readonly #notifier = new Notifier();
  readonly #timeSlice = new TimeSlice();
  readonly #stopWatching: () => void;
  /** Whether the stream is an HTTP message whose headers are still to be looked at. */
  #mayHaveLength: boolean;
  #cachedGuard: ContentLengthGuard | undefined;
  #pendingWrites = 0;
  #needsDrain = false;
  #ending = false;
  #finished = false;
  #failure: { error: unknown } | undefined;
  #peerEndTimer: ReturnType<typeof setTimeout> | undefined;
  #releasing: Promise<void> | undefined;

  constructor(name: string, writable: NodeJS.WritableStream) {
    const stream = checkWritable(name, writable);
    this.#stream = stream;
    this.#isStdio = stream === process.stdout || stream === process.stderr;
    this.#callsBack =
      this.#isStdio || stream instanceof streams().Writable || mustFlushBeforeEnd(stream);
    this.#mayHaveLength = "getHeader" in stream;
    // Listening starts now, since an error with no listener would end the process.
    this.#stopWatching = streams().finished(stream, { readable: false }, this.#onFinished);
    stream.on("drain", this.#onDrain);
  }

  /**
   * Writes a batch, and resolves when the stream has room for more. The stream may hold a chunk
   * even after its callback, as a `PassThrough` does, so bytes are copied before this returns. Pass
   * `owned` to skip the copy if their buffers will never be refilled.
   */
  async write(batch: unknown[], owned = false): Promise<void> {
    const { writableObjectMode } = this.#stream;
    const { items, badItemError } = writableObjectMode ? { items: batch } : this.#encode(batch);
    for (const item of owned ? items : items.map(writableObjectMode ? copyItem : copyBytes)) {
      this.#send(item);
      if (this.#needsDrain) await this.#until(() => !this.#needsDrain);
      else if (this.#timeSlice.due()) await nextTurn();
    }
    // The items before an invalid one get a chance to arrive before the error is thrown.
    if (!badItemError) return;
    await withinGrace(this.flush());
    throw badItemError;
  }

  /** Writes all of a feed. The next batch is read while the stream is busy with this one. */
  async writeAll(input: Feed<unknown>): Promise<void> {
    let writing: Promise<void> | undefined;
    try {
      for (let batch = await input.pull(); batch; batch = await input.pull()) {
        const { owned } = input;
        await writing;
        writing = this.write(batch, owned);
        writing.catch((error) => input.abort(error));
      }
    } finally {
      await writing;
    }
  }

  /** Resolves when the stream has dealt with every write so far. */
  flush(): Promise<void> {
    return this.#until(() => this.#pendingWrites === 0);
  }

  /** Ends the stream, and resolves when it has finished and, if it is a file, closed. */
  async end(): Promise<void> {
    // The encoder may have held back the first half of a surrogate pair.
    const rest = this.#encoder.end();
    if (rest.length > 0) this.#send(rest);
    if (this.#isStdio) return this.flush();
    if (mustFlushBeforeEnd(this.#stream)) await this.flush();
    if (!this.#failure && !this.#stream.writableEnded) this.#lengthGuard()?.end();
    this.#ending = true;
    clearTimeout(this.#peerEndTimer);
    if (!this.#failure && !this.#stream.writableEnded) this.#stream.end();
    await this.#until(() => this.#finished);
  }

  /** Makes the pending wait for the stream, and every later write or wait, reject with `reason`. */
  interrupt(reason: unknown): void {
    this.#failure ??= { error: reason };
    this.#notifier.notify();
  }

  /**
   * Stops using the stream. Unless it has finished, or is stdout or stderr, it is destroyed, with
   * `error` if that is given.
   */
  release(error?: unknown): Promise<void> {
    this.#releasing ??= this.#release(error);
    return this.#releasing;
  }

  async #release(error: unknown): Promise<void> {
    const stream = this.#stream;
    this.interrupt(error);
    clearTimeout(this.#peerEndTimer);
    stream.removeListener("drain", this.#onDrain);
    if (this.#isStdio) {
      // If writes are pending, `#onWritten` stops watching after the last one.
      if (this.#pendingWrites === 0) await this.#unwatchSoon();
    } else if (this.#finished) {
      this.#stopWatching();
    } else if (!stream.closed) {
      const closed = new Promise((resolve) => stream.once("close", resolve));
      abortStream(stream, error);
      await withinGrace(closed);
    }
  }

  // A write's error is emitted after its callback, so the error listener stays for one more turn of
  // the event loop.
  #unwatchSoon(): Promise<void> {
    return nextTurn().then(this.#stopWatching);
  }

  /**
   * Joins the strings of a batch into one write, which for a terminal or a pipe is one system call.
   * At an item that is neither text nor bytes it stops, and returns the error with the chunks
   * before it.
   */
  #encode(batch: unknown[]): { items: Uint8Array[]; badItemError: unknown } {
    const chunks: Uint8Array[] = [];
    let text = "";
    let badItemError: unknown;
    try {
      for (const item of batch) {
        if (typeof item === "string") {
          text += item;
          continue;
        }
        if (text !== "") chunks.push(this.#encoder.push(text));
        text = "";
        chunks.push(this.#encoder.push(checkChunk(item)));
      }
    } catch (error) {
      badItemError = error;
    }
    if (text !== "") chunks.push(this.#encoder.push(text));
    return { items: chunks.filter((chunk) => chunk.length > 0), badItemError };
  }

  #send(item: unknown): void {
    if (this.#stream.writableEnded) this.#fail(closedEarly());
    if (this.#failure) throw this.#failure.error;
    this.#lengthGuard()?.add((item as Uint8Array).length);
    if (this.#callsBack) this.#pendingWrites++;
    try {
      this.#needsDrain = !this.#stream.write(item, this.#callsBack ? this.#onWritten : undefined);
    } catch (error) {
      // A transform that throws, or an item that the stream refuses: no callback will come.
      if (this.#callsBack) this.#pendingWrites--;
      throw error;
    }
  }

  /**
   * The check of an HTTP message's `Content-Length`, if it has one. The guard is made at the first
   * write or at the end, since headers may be set until then.
   */
  #lengthGuard(): ContentLengthGuard | undefined {
    if (this.#mayHaveLength) this.#cachedGuard = ContentLengthGuard.of(this.#stream);
    this.#mayHaveLength = false;
    return this.#cachedGuard;
  }

  async #until(done: () => boolean): Promise<void> {
    while (!this.#failure && !done()) await this.#notifier.wait(undefined);
    if (this.#failure) throw this.#failure.error;
  }

  #fail(error: unknown): void {
    if (this.#failure) return;
    const destroyed = DESTROYED_CODES.includes(codeOf(error) ?? "");
    const cause = destroyed ? (this.#stream.errored ?? closedEarly(error)) : error;
    this.interrupt(cause);
    this.onFailure(cause);
  }

  readonly #onWritten = (error?: Error | null): void => {
    if (error) this.#fail(error);
    if (--this.#pendingWrites > 0) return;
    this.#notifier.notify();
    if (this.#isStdio && this.#releasing) void this.#unwatchSoon();
  };

  readonly #onDrain = (): void => {
    this.#needsDrain = false;
    this.#notifier.notify();
  };

  readonly #onFinished = (error?: Error | null): void => {
    if (error) return void this.#fail(error);
    this.#finished = true;
    this.#onDrain();
    // The stream has finished. Unless we ended it, it closed early. But a socket ends itself when
    // its peer does, and a quick peer may do that just before our own `end()`. So the failure waits
    // for a timer, which `end()` cancels.
    if (this.#ending || this.#releasing) return;
    this.#peerEndTimer = setTimeout(() => this.#fail(closedEarly()), PEER_END_GRACE);
  };
}

/** When a stream ends by itself, it is no error if our `end()` follows within this many ms. */
const PEER_END_GRACE = 250;
/** The codes that say only that a stream was destroyed, and not why. */
const DESTROYED_CODES = ["ERR_STREAM_PREMATURE_CLOSE", "ERR_STREAM_DESTROYED", "ECANCELED"];

function closedEarly(cause?: unknown): HeadraceError {
  const message = "The stream was closed before everything had been written to it.";
  return new HeadraceError("ERR_INCOMPLETE", message, { cause });
}

function checkWritable(name: string, value: unknown): Writable {
  const stream = value as Writable | undefined;
  const methods = [stream?.write, stream?.end, stream?.destroy, stream?.on];
  if (!stream || methods.some((method) => typeof method !== "function")) {
    throw badType(name, "a Node stream that can be written to", value);
  }
  if (stream.writableEnded) throw new TypeError(`${name} has been ended, and takes no more data.`);
  return stream;
}
