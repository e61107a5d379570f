import { type BigIntStats, constants } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { batchesOf, Feed, ignore, joinBytes } from "@headrace/core/internal";
import { handleFeed } from "../../io/read-loop.ts";
import { crypto } from "../../system/builtins.ts";
import { codeOf, naming } from "../../system/system-error.ts";
import type { Located } from "./locate.ts";
import type { Validators } from "./preconditions.ts";
import type { Span } from "./requested-range.ts";

// A server has many files open at once, so each holds far less than a lone reader would.
export const CHUNK_SIZE = 64 * 1024;

// Nobody tells us of a response that is dropped unread, so its descriptor waits only this long.
const LINGER = 2000;

// Should a FIFO take the file's place, opening it would wait for a writer.
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

// The change time is left out: it moves when the file is replaced, which does its reader no harm.
// An update that replaces it also drops the nanoseconds of its modification time.
const CONTENT_MARKS = ["size", "mtimeMs"] as const;
// Tools copy a modification time along, and inodes are reused, but nobody can set a change time.
const VERSION_MARKS = ["ino", "size", "mtimeNs", "ctimeNs"] as const;

/** A regular file as it was when it was opened. */
export class FileVersion {
  readonly path: string;
  readonly size: number;
  readonly #real: string;
  readonly #stats: BigIntStats;
  #handle: FileHandle | undefined;
  #closing: Promise<void> | undefined;
  #handedOver = false;

  /** The caller disposes of it. */
  static async open(file: Located): Promise<FileVersion | undefined> {
    // Merely opening a device can set it off.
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
  }

  validators(): Validators {
    const marks = VERSION_MARKS.map((mark) => this.#stats[mark]).join();
    return {
      etag: `"${crypto().createHash("sha256").update(marks).digest("base64url").slice(0, 22)}"`,
      lastModified: new Date(Math.min(Number(this.#stats.mtimeMs), Date.now())).toUTCString(),
    };
  }

  /** A stretch of this version, read now. */
  async read(span: Span): Promise<Uint8Array<ArrayBuffer>> {
    const chunks: Uint8Array[] = [];
    for await (const batch of this.#batches(span)) chunks.push(...batch);
    return joinBytes(chunks);
  }

  /** The same as a feed, which takes the descriptor over. A late first pull opens the file anew. */
  feed(span: Span, signal: AbortSignal | undefined): Feed<Uint8Array> {
    this.#handedOver = true;
    const timer = setTimeout(() => this.#close().catch(ignore), LINGER).unref();
    const batches = this.#batches(span);
    return new Feed<Uint8Array>({
      owned: true,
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
  }

  /** Closes the file, unless a feed has taken it over. */
  async dispose(): Promise<void> {
    if (!this.#handedOver) await this.#close();
  }

  async #close(): Promise<void> {
    if (this.#handle) this.#closing = this.#handle.close();
    this.#handle = undefined;
    await this.#closing;
  }

  async *#batches(span: Span): AsyncGenerator<Uint8Array[], undefined> {
    const handle = this.#handle ?? (await this.#reopen());
    const bytes = handleFeed(handle, { ...span, path: this.path, chunkSize: CHUNK_SIZE });
    let left = span.end - span.start;
    try {
      for await (const batch of batchesOf(bytes)) {
        for (const chunk of batch) left -= chunk.length;
        // Once a client has the last byte, it takes the body for good whatever follows.
        if (left === 0) await this.#compare(handle, CONTENT_MARKS);
        yield batch;
      }
    } finally {
      await bytes.close();
    }
  }

  async #reopen(): Promise<FileHandle> {
    await this.#closing;
    this.#handle = await open(this.#real, FLAGS).catch((error) => {
      throw codeOf(error) === "ENOENT" ? changed(this.path, error) : naming(error, this.path);
    });
    await this.#compare(this.#handle, VERSION_MARKS);
    return this.#handle;
  }

  async #compare(handle: FileHandle, marks: readonly (keyof BigIntStats)[]): Promise<void> {
    const now = await handle.stat({ bigint: true });
    if (marks.some((mark) => now[mark] !== this.#stats[mark])) throw changed(this.path);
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
