import { Buffer } from "node:buffer";
import { type FileHandle, open, stat } from "node:fs/promises";
import { type Data, HeadraceError } from "@headrace/core";
import { after, type Feed, flowOf, is, relay, toBytes, toFeed } from "@headrace/core/internal";
import { type Spool, spool } from "../files/spool.ts";
import { closeIfDropped, closeOwned } from "../io/handles/dropped.ts";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { fileFeed, handleFeed } from "../io/read/read-loop.ts";
import { withPath } from "../system/system-error.ts";
import type { ZipSettings } from "./options.ts";

// Every read is a trip to the thread pool, so reads are large.
const CHUNK_SIZE = 256 * 1024;

/** An archive: a path, or its bytes in any form. A string is always a path. */
export type ZipSource = PathLike | Exclude<Data, string> | PromiseLike<Exclude<Data, string>>;

/** The bytes of an archive, to be read at any position. */
export class ArchiveFile {
  /** The caller's path, if the archive came as one. */
  readonly path: string | undefined;
  readonly size: number;
  readonly #handle: FileHandle;
  /** The file that is read: the caller's own, or the temp file that a stream was saved to. */
  readonly #location: string;
  readonly #spool: Spool | undefined;
  /** The latest read of `readInOrder`, which may hold the entries that follow. */
  #window: { start: number; end: number; bytes: Promise<Buffer> } | undefined;

  private constructor(handle: FileHandle, size: number, path: string | undefined, saved?: Spool) {
    this.#handle = handle;
    this.size = size;
    this.path = path;
    this.#location = saved?.path ?? path!;
    this.#spool = saved;
    closeIfDropped(this, handle);
  }

  /** The directory is at an archive's end, so whatever can be read only once is saved first. */
  static async open(source: ZipSource, settings: ZipSettings): Promise<ArchiveFile> {
    const { signal, maxArchiveBytes } = settings;
    const isPath = typeof source === "string" || is.url(source);
    const path = isPath ? checkPath("source", source) : undefined;
    let saved: Spool | undefined;
    let handle: FileHandle | undefined;
    if (path !== undefined) signal?.throwIfAborted();
    if (path === undefined || !(await stat(path)).isFile()) {
      const input = toBytes(path === undefined ? toFeed(source) : fileFeed(path));
      saved = await spool(flowOf(withSizeLimit(input, maxArchiveBytes)), { signal });
    }
    try {
      handle = await open(saved?.path ?? path!, "r");
      return new ArchiveFile(handle, (await handle.stat()).size, path, saved);
    } catch (error) {
      await Promise.allSettled([handle?.close(), saved?.dispose()]);
      throw error;
    }
  }

  /** The bytes from `start` to `end`, or to the archive's own end if that comes first. */
  async read(start: number, end: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, this.size) - start));
    for (let filled = 0; filled < bytes.length; ) {
      const { bytesRead } = await this.#handle
        .read(bytes, filled, bytes.length - filled, start + filled)
        .catch((error) => Promise.reject(withPath(error, this.#location)));
      if (bytesRead === 0) throw shrunk(this.#location);
      filled += bytesRead;
    }
    return bytes;
  }

  /**
   * As `read`, for entries that are likely to be read one after another. When they are, many small
   * ones share one read, so the bytes must not be changed or handed to the caller.
   */
  async readInOrder(start: number, end: number): Promise<Buffer> {
    let window = this.#window;
    if (!window || start < window.start || end > window.end) {
      const goesOn = window && start >= window.start && start <= window.end;
      const until = goesOn ? Math.max(end, start + CHUNK_SIZE) : end;
      window = { start, end: until, bytes: this.read(start, until) };
      this.#window = window;
    }
    try {
      return (await window.bytes).subarray(start - window.start, end - window.start);
    } catch {
      // The fault may lie beyond this entry, and then must not fail it.
      this.#window = undefined;
      return this.read(start, end);
    }
  }

  feed(start: number, end: number): Feed<Uint8Array> {
    return handleFeed(this.#handle, { path: this.#location, start, end, chunkSize: CHUNK_SIZE });
  }

  close(): Promise<void> {
    return closeOwned(this.#handle).finally(() => this.#spool?.dispose());
  }
}

function withSizeLimit(input: Feed<Uint8Array>, limit: number): Feed<Uint8Array> {
  let bytes = 0;
  function count(batch: Uint8Array[] | null): Uint8Array[] | null {
    for (const chunk of batch ?? []) bytes += chunk.length;
    if (bytes <= limit) return batch;
    throw new HeadraceError(
      "ERR_LIMIT",
      `The archive is larger than the limit of ${limit} bytes. Raise maxArchiveBytes to allow it.`,
      { limit },
    );
  }
  return relay(input, { pull: (want) => after(input.pull(want), count) });
}

function shrunk(path: string): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${JSON.stringify(path)} got shorter while it was open. Try again once nothing writes to it.`,
    { path },
  );
}
