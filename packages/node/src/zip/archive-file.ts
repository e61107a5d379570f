import { Buffer } from "node:buffer";
import { type FileHandle, open, stat } from "node:fs/promises";
import { type Data, HeadraceError } from "@headrace/core";
import { after, type Feed, flowOf, is, relay, toBytes, toFeed } from "@headrace/core/internal";
import { spool } from "../files/spool.ts";
import { checkPath, type PathLike } from "../io/path.ts";
import { fileFeed, handleFeed } from "../io/read-loop.ts";
import { naming } from "../system/system-error.ts";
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
  readonly #dispose: (() => Promise<void>) | undefined;

  private constructor(
    handle: FileHandle,
    size: number,
    location: string,
    path: string | undefined,
    dispose: (() => Promise<void>) | undefined,
  ) {
    this.#handle = handle;
    this.size = size;
    this.#location = location;
    this.path = path;
    this.#dispose = dispose;
  }

  /** The directory is at an archive's end, so whatever can be read only once is saved first. */
  static async open(source: ZipSource, settings: ZipSettings): Promise<ArchiveFile> {
    const { signal, maxArchiveBytes } = settings;
    const isPath = typeof source === "string" || is.url(source);
    const path = isPath ? checkPath("source", source) : undefined;
    if (path !== undefined) {
      signal?.throwIfAborted();
      if ((await stat(path)).isFile()) return ArchiveFile.#openFile(path, path);
    }
    const input = path === undefined ? toFeed(source) : fileFeed(path, {});
    const saved = await spool(flowOf(withSizeLimit(toBytes(input), maxArchiveBytes)), { signal });
    try {
      return await ArchiveFile.#openFile(saved.path, path, () => saved.dispose());
    } catch (error) {
      await saved.dispose();
      throw error;
    }
  }

  static async #openFile(
    location: string,
    path: string | undefined,
    dispose?: () => Promise<void>,
  ) {
    const handle = await open(location, "r");
    try {
      return new ArchiveFile(handle, (await handle.stat()).size, location, path, dispose);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  /** How a message names the archive. */
  get label(): string {
    return this.path === undefined ? "The data" : JSON.stringify(this.path);
  }

  /** The bytes from `start` to `end`, or to the archive's own end if that comes first. */
  async read(start: number, end: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, this.size) - start));
    for (let filled = 0; filled < bytes.length; ) {
      const { bytesRead } = await this.#handle
        .read(bytes, filled, bytes.length - filled, start + filled)
        .catch((error) => Promise.reject(naming(error, this.#location)));
      if (bytesRead === 0) throw shrunk(this.#location);
      filled += bytesRead;
    }
    return bytes;
  }

  feed(start: number, end: number): Feed<Uint8Array> {
    return handleFeed(this.#handle, { path: this.#location, start, end, chunkSize: CHUNK_SIZE });
  }

  async close(): Promise<void> {
    try {
      await this.#handle.close();
    } finally {
      await this.#dispose?.();
    }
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
