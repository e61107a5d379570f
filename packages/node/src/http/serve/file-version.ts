import { type BigIntStats, constants } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { batchesOf, Feed, ignore, joinBytes } from "@headrace/core/internal";
import { closeIfDropped, closeOwned } from "../../io/handles/dropped.ts";
import { handleFeed } from "../../io/read/read-loop.ts";
import { crypto } from "../../system/builtins.ts";
import { codeOf, withPath } from "../../system/system-error.ts";
import { chunkSizeFor } from "./chunk-size.ts";
import type { Located } from "./locate.ts";
import type { Validators } from "./preconditions.ts";
import type { ByteRange } from "./requested-range.ts";

// Milliseconds that the file stays open for a first read. A response may be dropped unread, and no
// event reports that.
const UNREAD_TIMEOUT = 2000;

// `O_NONBLOCK` is for a FIFO that takes the file's place just before it is opened. Without the
// flag, `open` would wait until the FIFO has a writer.
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

// What must stay the same while an open file is read. The change time is left out, because it moves
// when the file is replaced, which does its reader no harm. The modification time is compared in
// milliseconds, because an `update` that replaces the file drops its nanoseconds.
const CONTENT_STATS = ["size", "mtimeMs"] as const;
// What the ETag is made of, and what must match when the file is opened again. The change time is
// included because no program can set it, whereas tools copy modification times and inode numbers
// are reused.
const VERSION_STATS = ["ino", "size", "mtimeNs", "ctimeNs"] as const;

/**
 * A file that `fileResponse` is serving. It makes sure that the headers and the body describe the
 * same version: a read fails with `ERR_SOURCE_CHANGED` if the content is no longer what was opened.
 */
export class FileVersion {
  readonly path: string;
  readonly size: number;
  readonly #real: string;
  readonly #stats: BigIntStats;
  #handle: FileHandle | undefined;
  #closing: Promise<void> | undefined;
  #ownedByFeed = false;

  /** Returns `undefined` for anything but a regular file. Call `dispose` on the result. */
  static async open(file: Located): Promise<FileVersion | undefined> {
    // Merely opening a device can have side effects.
    if (!(await stat(file.real)).isFile()) return;
    const handle = await open(file.real, FLAGS);
    let version: FileVersion | undefined;
    try {
      const stats = await handle.stat({ bigint: true });
      if (stats.isFile()) version = new FileVersion(file, stats, handle);
      return version;
    } finally {
      if (!version) await handle.close();
    }
  }

  private constructor({ path, real }: Located, stats: BigIntStats, handle: FileHandle) {
    this.path = path;
    this.size = Number(stats.size);
    this.#real = real;
    this.#stats = stats;
    this.#handle = handle;
    closeIfDropped(this, handle);
  }

  validators(): Validators {
    const version = VERSION_STATS.map((key) => this.#stats[key]).join();
    return {
      etag: `"${crypto().createHash("sha256").update(version).digest("base64url").slice(0, 22)}"`,
      // HTTP does not allow a `Last-Modified` that lies in the future.
      lastModified: new Date(Math.min(Number(this.#stats.mtimeMs), Date.now())).toUTCString(),
    };
  }

  /** Reads a range into memory. */
  async read(span: ByteRange): Promise<Uint8Array<ArrayBuffer>> {
    const chunks: Uint8Array[] = [];
    for await (const batch of this.#batches(span)) chunks.push(...batch);
    return joinBytes(chunks);
  }

  /**
   * Streams a range, and leaves it to the feed to close the file. If no pull comes within
   * `UNREAD_TIMEOUT`, the file is closed, and a later pull opens it again.
   */
  feed(span: ByteRange, signal: AbortSignal | undefined): Feed<Uint8Array> {
    this.#ownedByFeed = true;
    const timer = setTimeout(() => this.#close().catch(ignore), UNREAD_TIMEOUT).unref();
    const batches = this.#batches(span, () => feed.borrowed);
    const feed: Feed<Uint8Array> = new Feed<Uint8Array>({
      get owned() {
        return !feed.borrowed;
      },
      size: span.end - span.start,
      origin: this.#real,
      signal,
      async pull() {
        clearTimeout(timer);
        return (await batches.next()).value ?? null;
      },
      release: async () => {
        clearTimeout(timer);
        await batches.return(undefined).finally(() => this.#close());
      },
    });
    return feed;
  }

  /** Closes the file, unless a feed has taken it over. */
  async dispose(): Promise<void> {
    if (!this.#ownedByFeed) await this.#close();
  }

  async #close(): Promise<void> {
    if (this.#handle) this.#closing = closeOwned(this.#handle);
    this.#handle = undefined;
    await this.#closing;
  }

  async *#batches(
    span: ByteRange,
    isBorrowed = () => false,
  ): AsyncGenerator<Uint8Array[], undefined> {
    const handle = this.#handle ?? (await this.#reopen());
    const length = span.end - span.start;
    const started = performance.now();
    let taken = 0;
    const chunkSize = () => chunkSizeFor(taken, performance.now() - started, isBorrowed());
    const bytes = handleFeed(handle, { ...span, path: this.path, chunkSize });
    if (isBorrowed()) bytes.borrow();
    try {
      for await (const batch of batchesOf(bytes)) {
        for (const chunk of batch) taken += chunk.length;
        // Checked before the last chunk goes, since a client that has it takes the body as valid.
        if (taken === length) await this.#checkUnchanged(handle, CONTENT_STATS);
        yield batch;
      }
    } finally {
      await bytes.close();
    }
  }

  async #reopen(): Promise<FileHandle> {
    await this.#closing;
    this.#handle = await open(this.#real, FLAGS).catch((error) => {
      throw codeOf(error) === "ENOENT" ? changed(this.path, error) : withPath(error, this.path);
    });
    closeIfDropped(this, this.#handle);
    await this.#checkUnchanged(this.#handle, VERSION_STATS);
    return this.#handle;
  }

  async #checkUnchanged(handle: FileHandle, keys: readonly (keyof BigIntStats)[]): Promise<void> {
    const now = await handle.stat({ bigint: true });
    if (keys.some((key) => now[key] !== this.#stats[key])) throw changed(this.path);
  }
}

function changed(path: string, cause?: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${path} changed while it was being served. Replace served files whole, as write() does, ` +
      "and serve one that grows with read().",
    { path, cause },
  );
}
