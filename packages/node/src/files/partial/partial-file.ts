import { Buffer } from "node:buffer";
import { type AbortOptions, type Data, HeadraceError } from "@headrace/core";
import {
  asBytes,
  check,
  each,
  ignore,
  Meter,
  onAbort,
  toBytes,
  toFeed,
  unlessAborted,
} from "@headrace/core/internal";
import { parseIntegrity } from "../../io/digest.ts";
import type { WriteSettings, Written } from "../../io/write-options.ts";
import type { PartialAssembler } from "./assembler.ts";
import type { ByteRange } from "./range-set.ts";

/** Options of a partial file's `commit`. */
export interface CommitOptions extends AbortOptions {
  /** For a digest that is known only at the end. Default: the one given to `openPartial`. */
  integrity?: string | undefined;
}

/** A file that is put together from pieces in any order, and outlasts a crash. */
export interface PartialFile extends AsyncDisposable {
  /**
   * Writes at a position. Any number of calls may be under way, and those with data in memory take
   * effect in call order. If a stream fails, what it gave until then is kept.
   */
  writeAt(position: number, data: Data, options?: AbortOptions): Promise<void>;
  /** The ranges that are not written yet, in order. */
  missing(): ByteRange[];
  /**
   * Waits for the writes under way, gives the file its name and closes it. After `ERR_INCOMPLETE`
   * or `ERR_INTEGRITY` the file is still open, with all that it had. Any other failure closes it.
   */
  commit(options?: CommitOptions): Promise<Written>;
  /** Waits for the writes under way, and keeps the bytes for a later `openPartial`. */
  close(): Promise<void>;
  /** Stops the writes under way and deletes the bytes. It does nothing once the file is closed. */
  discard(): Promise<void>;
  /** Stops the streams that are being written, and closes. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * What `openPartial` returns. {@link PartialAssembler} does the work on disk. This class checks
 * arguments, turns streams into writes, and makes `commit`, `close` and `discard` wait for the
 * calls under way.
 */
export class OpenPartialFile implements PartialFile {
  readonly #assembler: PartialAssembler;
  readonly #size: number;
  readonly #meter: Meter | undefined;
  readonly #controller = new AbortController();
  /** The calls of `writeAt` and `commit` that are under way. */
  readonly #pending = new Set<Promise<unknown>>();
  /** It starts as `ignore` since a signal that is aborted already calls it from the constructor. */
  readonly #stopListening: () => void = ignore;
  #committing: Promise<Written> | undefined;
  #closing: Promise<void> | undefined;

  constructor(assembler: PartialAssembler, size: number, { onProgress, signal }: WriteSettings) {
    this.#assembler = assembler;
    this.#size = size;
    this.#meter = onProgress && new Meter(onProgress, { total: size });
    this.#meter?.seek(assembler.bytes);
    this.#meter?.start();
    this.#stopListening = onAbort(signal, (reason) => {
      this.#stopListening();
      this.#controller.abort(reason);
      // No error is lost: later calls reject with the abort's reason, and a later `close()` returns
      // this same promise, which rejects if the state could not be saved.
      this.close().catch(ignore);
    });
  }

  async writeAt(position: number, data: Data, options: AbortOptions = {}): Promise<void> {
    let at = check.integer("position", position);
    const callSignal = check.signal(options);
    check.supported("writeAt of a partial file", options, ["signal"]);
    const bytes = typeof data === "string" ? Buffer.from(data) : asBytes(data);
    // Data in memory is written directly, which keeps call order. Anything else is streamed.
    const feed = bytes ? undefined : toBytes(toFeed(data, "data")).borrow();
    const write = async (chunk: Uint8Array) => {
      const start = at;
      at += chunk.length;
      if (at > this.#size) throw pastTheEnd(position, this.#size);
      const gained = await this.#assembler.write(start, chunk);
      this.#meter?.add(gained);
    };
    try {
      await this.#run(callSignal, (signal) => (feed ? each(feed, signal, write) : write(bytes!)));
    } catch (error) {
      await feed?.abort(error);
      throw error;
    }
  }

  missing(): ByteRange[] {
    return this.#assembler.missing();
  }

  async commit(options: CommitOptions = {}): Promise<Written> {
    const callSignal = check.signal(options);
    check.supported("commit", options, ["signal", "integrity"]);
    const integrity =
      options.integrity === undefined ? undefined : parseIntegrity(options.integrity);
    const earlier = Promise.allSettled(this.#pending);
    this.#checkOpen();
    this.#committing = this.#run(callSignal, async (signal) => {
      await unlessAborted(earlier, signal);
      return this.#assembler.commit(signal, integrity);
    });
    let written: Written;
    try {
      written = await this.#committing;
    } catch (error) {
      this.#committing = undefined;
      if (!leavesFileOpen(error)) await this[Symbol.asyncDispose]().catch(ignore);
      throw error;
    }
    await this.close();
    this.#meter?.finish();
    return written;
  }

  close(): Promise<void> {
    return this.#closeWith(() => this.#assembler.close());
  }

  discard(): Promise<void> {
    this.#stopWrites();
    return this.#closeWith(() => this.#assembler.discard());
  }

  [Symbol.asyncDispose](): Promise<void> {
    if (!this.#committing) this.#stopWrites();
    return this.close();
  }

  #stopWrites(): void {
    if (this.#closing && this.#pending.size === 0) return;
    this.#controller.abort(new DOMException("The partial file was closed.", "AbortError"));
  }

  #closeWith(finish: () => Promise<void>): Promise<void> {
    this.#closing ??= Promise.allSettled(this.#pending)
      .then(finish)
      .finally(() => this.#stopListening());
    return this.#closing;
  }

  #checkOpen(): void {
    this.#controller.signal.throwIfAborted();
    if (!this.#closing && !this.#committing) return;
    const state = this.#closing ? "is closed. Open it again" : "is being committed. Await that";
    throw new TypeError(`The partial file for ${this.#assembler.path} ${state} first.`);
  }

  /** Runs a call under both its own signal and the file's, and saves the state if it fails. */
  #run<T>(
    callSignal: AbortSignal | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    this.#checkOpen();
    callSignal?.throwIfAborted();
    const controller = new AbortController();
    const stops = [callSignal, this.#controller.signal].map((signal) =>
      onAbort(signal, (reason) => controller.abort(reason)),
    );
    const result = work(controller.signal)
      .catch(async (error: unknown) => {
        await this.#assembler.save().catch(ignore);
        throw error;
      })
      .finally(() => {
        for (const stop of stops) stop();
        this.#pending.delete(result);
      });
    this.#pending.add(result);
    return result;
  }
}

/** After these failures of a commit, the caller can write more and commit again. */
function leavesFileOpen(error: unknown): boolean {
  return error instanceof HeadraceError && ["ERR_INCOMPLETE", "ERR_INTEGRITY"].includes(error.code);
}

function pastTheEnd(position: number, size: number): RangeError {
  return new RangeError(
    `data at position ${position} goes past the end of the file, whose size is ${size}.`,
  );
}
