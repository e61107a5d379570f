import type { FileHandle } from "node:fs/promises";
import { each, ignore, settled, unlessAborted } from "@headrace/core/internal";
import { Digest, type DigestSettings } from "../../io/digest.ts";
import { handleFeed } from "../../io/read/read-loop.ts";

// More is hashed whenever the prefix has grown by this many bytes.
const MIN_STEP = 8 * 1024 * 1024;
// Each step reads into buffers of its own, so they are kept small.
const CHUNK_SIZE = 256 * 1024;

/**
 * Hashes a partial file, which is written in any order. A hash needs the bytes in order, so this
 * reads back the file's *prefix*: the bytes from its start to its first gap. It keeps close behind
 * the writes, so it reads from the system's cache and has little left to do at the end.
 */
export class PrefixDigest {
  /** The bytes before this position are hashed or queued for it, and must not change any more. */
  hashedUpTo = 0;
  readonly #handle: FileHandle;
  readonly #path: string;
  readonly #settings: DigestSettings;
  readonly #controller = new AbortController();
  #digest: Digest | undefined;
  #reading: Promise<void> = Promise.resolve();

  constructor(handle: FileHandle, path: string, settings: DigestSettings) {
    this.#handle = handle;
    this.#path = path;
    this.#settings = settings;
  }

  /** Call it when the file is written, without a gap, up to `end`. */
  advance(end: number): void {
    if (end - this.hashedUpTo >= MIN_STEP) this.#readTo(end);
  }

  /** Checks `integrity`, and returns the digest that `hash` asked for. */
  async finish(size: number, signal: AbortSignal): Promise<string | undefined> {
    this.#readTo(size);
    await unlessAborted(this.#reading, signal);
    return this.#digest?.finish(this.#path);
  }

  async dispose(): Promise<void> {
    this.#controller.abort();
    await this.#digest?.dispose();
    await settled(this.#reading);
  }

  #readTo(end: number): void {
    this.#digest ??= Digest.start(this.#settings);
    const digest = this.#digest;
    // There is no digest if the settings ask for neither `hash` nor `integrity`.
    if (!digest) return;
    const range = { path: this.#path, start: this.hashedUpTo, end, chunkSize: CHUNK_SIZE };
    this.hashedUpTo = end;
    this.#reading = this.#reading.then(() => {
      const feed = handleFeed(this.#handle, range).borrow();
      return each(feed, this.#controller.signal, (bytes) => digest.update(bytes));
    });
    // A failure is not lost: `finish` awaits the same promise.
    this.#reading.catch(ignore);
  }
}
