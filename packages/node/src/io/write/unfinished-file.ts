import { closeSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { each, Feed, ignore } from "@headrace/core/internal";
import { withPath } from "../../system/system-error.ts";
import { TempFile } from "../commit/temp-file.ts";
import { Digest } from "../digest.ts";
import type { DiskSpeed } from "../handles/disk-speed.ts";
import { writeAll, writeAllSync } from "../handles/write-loop.ts";
import type { Target } from "../paths/target.ts";
import { fileFeed } from "../read/read-loop.ts";
import type { WriteSettings, Written } from "../write-options.ts";
import { atomicDestination, tempMode } from "./atomic.ts";
import type { StagedFile } from "./staging.ts";

type Content = Uint8Array | Feed<Uint8Array>;

// Up to this size a piece is appended with direct calls. The three trips to the thread pool, to open,
// write and close, would cost more than the calls do.
const SMALL_PIECE = 128 * 1024;

/**
 * A file of a `Staging` that is written a piece at a time. It is closed between the pieces and has
 * no buffer, so thousands can be unfinished at once. Calls on one file must not overlap.
 */
export class UnfinishedFile {
  readonly #target: Target;
  readonly #settings: WriteSettings;
  readonly #folder: string;
  /** The temp files that the `Staging` removes at its end. */
  readonly #temps: Set<TempFile>;
  readonly #diskSpeed: DiskSpeed;
  readonly #digest: Digest | undefined;
  #temp: TempFile | undefined;
  #size = 0;

  constructor(
    target: Target,
    settings: WriteSettings,
    folder: string,
    temps: Set<TempFile>,
    diskSpeed: DiskSpeed,
  ) {
    this.#target = target;
    this.#settings = settings;
    this.#folder = folder;
    this.#temps = temps;
    this.#diskSpeed = diskSpeed;
    this.#digest = Digest.start(settings);
  }

  async append(bytes: Uint8Array): Promise<void> {
    if (!this.#temp || bytes.length > SMALL_PIECE || !this.#diskSpeed.isQuick) {
      return this.#appendThen(bytes, (handle) => handle.close());
    }
    await this.#digest?.update(bytes);
    const start = performance.now();
    try {
      const fd = this.#temp.reopenSync();
      try {
        writeAllSync(fd, bytes, this.#size);
      } finally {
        closeSync(fd);
      }
    } catch (error) {
      throw withPath(error, this.#target.path);
    }
    this.#diskSpeed.record(start);
    this.#size += bytes.length;
  }

  /** Appends the last piece, and seals the file. */
  finish(content: Content): Promise<StagedFile> {
    return this.#appendThen(content, async (handle, temp) => {
      const { path, real } = this.#target;
      const written: Written = { path, bytes: this.#size };
      const hash = await this.#digest?.finish(path);
      if (hash !== undefined) written.hash = hash;
      const destination = atomicDestination(this.#target, this.#settings, temp, handle);
      await destination.seal();
      return { temp, real, durable: destination.isDurable(), written };
    });
  }

  /** Reads back what has been appended, which must be at least one piece. */
  read(): Feed<Uint8Array> {
    return fileFeed(this.#temp!.path);
  }

  /** Frees the disk space now, and not only when the `Staging` ends. */
  async discard(): Promise<void> {
    if (this.#temp && this.#temps.delete(this.#temp)) await this.#temp.remove();
  }

  /** Opens the file and writes to it. `close` ends the use of the handle, unless a step fails. */
  async #appendThen<R>(
    content: Content,
    close: (handle: FileHandle, temp: TempFile) => Promise<R>,
  ): Promise<R> {
    const { signal } = this.#settings;
    let handle: FileHandle | undefined;
    try {
      const opened = await this.#open();
      handle = opened;
      if (content instanceof Feed) {
        await each(content.borrow(), signal, (bytes) => this.#write(opened, bytes));
      } else {
        await this.#write(opened, content);
      }
      return await close(opened, this.#temp!);
    } catch (error) {
      if (content instanceof Feed) await content.abort(error);
      await handle?.close().catch(ignore);
      throw error === signal?.reason ? error : withPath(error, this.#target.path);
    }
  }

  async #open(): Promise<FileHandle> {
    if (this.#temp) return this.#temp.reopen();
    // The owner must be able to open it again, even if the file that it replaces is read-only.
    const mode = tempMode(this.#target, this.#settings) | 0o600;
    const { temp, handle } = await TempFile.create(this.#folder, mode, this.#settings.durable);
    this.#temps.add(temp);
    this.#temp = temp;
    return handle;
  }

  async #write(handle: FileHandle, bytes: Uint8Array): Promise<void> {
    await this.#digest?.update(bytes);
    await writeAll(handle, bytes, this.#size, this.#settings.signal);
    this.#size += bytes.length;
  }
}
