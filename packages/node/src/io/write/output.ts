import { each, ignore, Meter } from "@headrace/core/internal";
import { withPath } from "../../system/system-error.ts";
import { Digest } from "../digest.ts";
import type { Target } from "../paths/target.ts";
import { handleFeed } from "../read/read-loop.ts";
import type { WriteSettings, Written } from "../write-options.ts";
import { openAtomic } from "./atomic.ts";
import { BlockWriter } from "./block-writer.ts";
import type { Destination } from "./destination.ts";
import { type InPlaceOptions, openInPlace, type Position } from "./in-place.ts";
import { WriteQueue } from "./write-queue.ts";

/** Whether a write goes into the target itself: by request, or because it is a pipe or a device. */
export function isInPlace(target: Target, settings: WriteSettings, position?: Position): boolean {
  return position !== undefined || !settings.atomic || target.special;
}

/** Opens a temp file or the target itself, whichever the write needs. */
export function openDestination(
  target: Target,
  settings: WriteSettings,
  options: InPlaceOptions,
): Promise<Destination> {
  const open = isInPlace(target, settings, options.position) ? openInPlace : openAtomic;
  return open(target, settings, options);
}

/**
 * The life cycle of one file that is being written: open, then seal and commit, or abort. It
 * connects the `BlockWriter`, the `WriteQueue` and the destination, but no data passes through it.
 * Callers give their chunks straight to `writer`.
 */
export class Output<D extends Destination = Destination> {
  readonly destination: D;
  readonly writer: BlockWriter;
  readonly meter: Meter | undefined;

  readonly #settings: WriteSettings;
  #digest: Digest | undefined;
  #hash: string | undefined;
  #sealing: Promise<void> | undefined;
  #aborting: Promise<void> | undefined;

  /**
   * Opens the destination by calling `open`. A system error from that is rewritten to name `path`.
   */
  static async open<D extends Destination>(
    path: string,
    settings: WriteSettings,
    open: () => Promise<D>,
  ): Promise<Output<D>> {
    const { signal } = settings;
    signal?.throwIfAborted();
    // The digest starts before the file is opened, so that a hash pool that refuses the work leaves
    // no file behind.
    const digest = Digest.start(settings);
    try {
      return new Output(await open(), settings, digest);
    } catch (error) {
      await digest?.dispose();
      throw signal?.aborted ? signal.reason : withPath(error, path);
    }
  }

  private constructor(destination: D, settings: WriteSettings, digest: Digest | undefined) {
    this.destination = destination;
    this.meter = settings.onProgress && new Meter(settings.onProgress);
    this.meter?.start();
    const queue = new WriteQueue(destination, digest, this.meter);
    this.writer = new BlockWriter(queue, settings.maxBytes);
    this.#settings = settings;
    this.#digest = digest;
  }

  /** Step 1: flushes, checks `integrity`, syncs and closes. A temp file is not renamed yet. */
  seal(): Promise<void> {
    this.#sealing ??= this.#seal();
    return this.#sealing;
  }

  /** Seals, renames the temp file (step 2), and finishes. If it rejects, the caller must `abort`. */
  async commit(): Promise<Written> {
    await this.seal();
    return this.finish(await this.destination.commit());
  }

  /**
   * Step 3: sends the last progress report, and returns the result with `path` in it. `Staging`
   * calls this itself after `seal`, because it renames all its files later, together.
   */
  finish(path: string): Written {
    const written: Written = { path, bytes: this.writer.size - this.destination.start };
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
    const { destination, writer } = this;
    // This is the last flush, so even an unpaired surrogate at the end of the text is written.
    await writer.flush(true);
    if (this.#digest && !writer.queue.isHashedInOrder) await this.#hashFromDisk();
    this.#hash = await this.#digest?.finish(destination.path);
    await destination.seal().catch((error) => {
      throw error === this.#settings.signal?.reason ? error : withPath(error, destination.path);
    });
  }

  /**
   * After writes out of order, the running hash is not that of the file, so the file is read back.
   */
  async #hashFromDisk(): Promise<void> {
    await this.#digest?.dispose();
    const digest = Digest.start(this.#settings)!;
    this.#digest = digest;
    const { handle, path, start } = this.destination;
    // A feed of the file's chunks, read through the open handle into reused buffers.
    const content = handleFeed(handle, { path, start, end: this.writer.size });
    await each(content.borrow(), this.#settings.signal, (bytes) => {
      if (this.#aborting) throw this.writer.queue.failure!.error;
      return digest.update(bytes);
    });
  }

  async #abort(reason: unknown): Promise<void> {
    this.writer.queue.onFailure = undefined;
    const cause = reason ?? new DOMException("The write was aborted.", "AbortError");
    const stopped = this.writer.stop(cause);
    await Promise.all([stopped, this.#digest?.dispose(), this.#sealing?.catch(ignore)]);
    // Sealing may have started another digest, to hash the file from disk.
    await this.#digest?.dispose();
    await this.destination.handle.close().catch(ignore);
    await this.destination.discard();
  }
}
