import {
  checkChunk,
  consume,
  discard,
  each,
  type Feed,
  ignore,
  Meter,
  unlessAborted,
} from "@headrace/core/internal";
import { naming } from "../system/system-error.ts";
import { BlockWriter, checkSize } from "./block-writer.ts";
import type { Descriptor } from "./descriptor.ts";
import { Digest } from "./digest.ts";
import { atTarget, type InPlaceOptions } from "./in-place.ts";
import { besideTarget, inScratch, type Landing, type Position } from "./landing.ts";
import { oneByOne } from "./one-by-one.ts";
import { isSequential } from "./pipes.ts";
import { handleFeed } from "./read-loop.ts";
import { findTarget, type Target } from "./target.ts";
import type { WriteSettings, Written } from "./write-options.ts";

export interface Placement extends InPlaceOptions {
  /** For a caller that has looked it up already. */
  target?: Target | undefined;
  /** Writes a temp file in this folder, which stays one: `abort` removes it even after `commit`. */
  scratch?: string | undefined;
}

export function isInPlace(target: Target, settings: WriteSettings, position?: Position): boolean {
  return asksInPlace(settings, position) || target.special;
}

export function asksInPlace(settings: WriteSettings, position?: Position): boolean {
  return position !== undefined || !settings.atomic;
}

/** A file on its way: written, counted and hashed, then sealed and committed, or aborted. */
export class Output {
  readonly handle: Descriptor;
  readonly writer: BlockWriter;
  /** Whether the file has no positions to write at. */
  readonly sequential: boolean;
  readonly meter: Meter | undefined;
  /** Hears of a failed write at once, even if nobody is waiting on it. */
  onFailure: ((error: unknown) => void) | undefined;

  readonly #path: string;
  readonly #settings: WriteSettings;
  readonly #landing: Landing;
  readonly #start: number;
  #digest: Digest | undefined;
  #hash: string | undefined;
  #sealing: Promise<void> | undefined;
  #aborting: Promise<void> | undefined;

  static async open(
    path: string,
    settings: WriteSettings,
    placement: Placement = {},
  ): Promise<Output> {
    const { position, scratch } = placement;
    const { signal } = settings;
    signal?.throwIfAborted();
    const target = scratch
      ? { path, real: scratch, stats: undefined, special: false }
      : (placement.target ??
        (await findTarget(path, settings.exists, asksInPlace(settings, position))));
    if (isSequential(target.stats) && typeof position === "number") throw noPositions(path);
    const digest = Digest.start(settings);
    try {
      const land = isInPlace(target, settings, position) ? atTarget : besideTarget;
      const landing = await (scratch
        ? inScratch(scratch, settings)
        : land(target, settings, placement));
      return new Output(target, settings, position, landing, digest);
    } catch (error) {
      await digest?.dispose();
      throw signal?.aborted ? signal.reason : naming(error, path);
    }
  }

  private constructor(
    { path }: Target,
    settings: WriteSettings,
    position: Position | undefined,
    landing: Landing,
    digest: Digest | undefined,
  ) {
    this.handle = landing.handle;
    this.sequential = landing.sequential === true;
    this.meter = settings.onProgress && new Meter(settings.onProgress);
    this.meter?.start();
    this.#path = path;
    this.#settings = settings;
    this.#landing = landing;
    this.#start = typeof position === "number" ? position : 0;
    this.#digest = digest;
    this.writer = new BlockWriter(
      {
        handle: this.handle,
        path,
        sequential: this.sequential,
        start: this.#start,
        digest,
        beforeChange: landing.beforeChange,
        onWritten: (bytes) => this.meter?.add(bytes),
        onFailure: (error) => this.onFailure?.(error),
      },
      settings.maxBytes,
    );
  }

  /** Whether what is written stays, also after an abort. */
  get inPlace(): boolean {
    return this.#landing.inPlace === true;
  }

  /** Writes all of a feed, and closes it whatever happens. */
  pour(feed: Feed<unknown>): Promise<void> {
    const { maxBytes, signal } = this.#settings;
    return consume(feed.borrow(), signal, async (stop) => {
      this.onFailure = (error) => feed.onCutOff?.(error);
      const flush = () => unlessAborted(this.writer.flush(true), stop);
      try {
        for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
          checkSize(feed.size ?? 0, maxBytes, this.#path);
          if (this.meter) this.meter.total ??= feed.size;
          const waiting = this.write(batch);
          if (waiting) await unlessAborted(waiting, stop);
          discard(batch);
        }
      } catch (error) {
        // What stays in a file that is written in place must not depend on how much was gathered.
        if (this.inPlace && !stop.aborted) await flush().catch(ignore);
        throw error;
      }
      await flush();
    });
  }

  /** Is done with the batch's bytes when it returns or resolves. */
  write(batch: readonly unknown[]): void | Promise<void> {
    return oneByOne(batch, (item) => this.writer.write(checkChunk(item)));
  }

  /** Flushes, verifies, syncs and closes. An atomic file is still not at its name. */
  seal(): Promise<void> {
    this.#sealing ??= this.#seal();
    return this.#sealing;
  }

  /** After a failure here, as anywhere, the caller aborts. */
  async commit(): Promise<Written> {
    await this.seal();
    const path = await this.#landing.publish();
    const written: Written = { path, bytes: this.writer.size - this.#start };
    if (this.#hash !== undefined) written.hash = this.#hash;
    this.meter?.seek(written.bytes);
    this.meter?.finish();
    return written;
  }

  /** Releases everything and removes the temp file. Never rejects. */
  abort(reason?: unknown): Promise<void> {
    this.#aborting ??= this.#abort(reason);
    return this.#aborting;
  }

  async #seal(): Promise<void> {
    await this.writer.flush(true);
    if (this.#digest && !this.writer.queue.digested) await this.#readBack(this.#digest);
    this.#hash = await this.#digest?.finish(this.#path);
    await this.#landing.seal().catch((error) => Promise.reject(naming(error, this.#path)));
  }

  async #readBack(outrun: Digest): Promise<void> {
    await outrun.dispose();
    const digest = Digest.start(this.#settings)!;
    this.#digest = digest;
    const range = { path: this.#path, start: this.#start, end: this.writer.size };
    await each(handleFeed(this.handle, range).borrow(), this.#settings.signal, (bytes) => {
      if (this.#aborting) throw this.writer.queue.failure!.error;
      return digest.update(bytes);
    });
  }

  async #abort(reason: unknown): Promise<void> {
    this.onFailure = undefined;
    const stopped = this.writer.stop(
      reason ?? new DOMException("The write was aborted.", "AbortError"),
    );
    await Promise.all([stopped, this.#digest?.dispose(), this.#sealing?.catch(ignore)]);
    // Sealing may have started another digest.
    await this.#digest?.dispose();
    await this.handle.close().catch(ignore);
    await this.#landing.discard();
  }
}

export function noPositions(path: string): TypeError {
  return new TypeError(`${path} is a pipe or a device, so it can only be written in order.`);
}
