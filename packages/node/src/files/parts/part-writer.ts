import { from } from "@headrace/core";
import { type Feed, ignore, toFeed } from "@headrace/core/internal";
import { compressFeed } from "../../compression/compress.ts";
import type { CompressionFormat } from "../../compression/format.ts";
import { descriptorLimit } from "../../io/handles/descriptor-limit.ts";
import type { StagedFile, Staging } from "../../io/write/staging.ts";
import type { UnfinishedFile } from "../../io/write/unfinished-file.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import type { PartsSettings } from "./options.ts";
import type { Part } from "./part.ts";
import type { Portion } from "./part-buffer.ts";
import type { PartFolder } from "./part-folder.ts";

// Enough files at once to keep the runtime's thread pool busy.
const CONCURRENCY = 8;
// An encoder takes up to tens of megabytes, and a whole core.
const COMPRESS_CONCURRENCY = 2;

/**
 * Writes portions to their parts' temp files, in the background. A file is open only while a portion
 * is being written to it.
 *
 * A part that is to be compressed waits on disk as it is, and is compressed in one go when it is
 * whole. An encoder for each key would take too much memory. One for each portion would compress
 * badly, and would give bytes that depend on timing, and Brotli streams cannot be joined at all.
 */
export class PartWriter {
  /** The parts that are whole. */
  readonly staged = new Map<Part, StagedFile>();
  /** Called at the first failure, even if nobody is waiting on a write. */
  onFailure: ((error: unknown) => void) | undefined;

  readonly #staging: Staging;
  readonly #folder: PartFolder;
  readonly #compress: CompressionFormat | undefined;
  readonly #settings: WriteSettings;
  /** For the uncompressed copy of a part, which needs no hash and is for nobody else to read. */
  readonly #plainSettings: WriteSettings;
  readonly #stop = new AbortController();
  readonly #unfinished = new Map<Part, UnfinishedFile>();
  #writing: Promise<void> = Promise.resolve();

  constructor(staging: Staging, folder: PartFolder, { compress, write }: PartsSettings<never>) {
    this.#staging = staging;
    this.#folder = folder;
    this.#compress = compress;
    this.#settings = { ...write, signal: this.#stop.signal };
    this.#plainSettings = { ...this.#settings, algorithm: undefined, mode: 0o600 };
  }

  /** Settles when all portions so far are written. */
  get idle(): Promise<void> {
    return this.#writing;
  }

  /** Starts to write. The writer must be `idle`. */
  start(portions: Iterable<Portion>): void {
    const { signal } = this.#stop;
    const concurrency = this.#compress ? COMPRESS_CONCURRENCY : CONCURRENCY;
    const write = (portion: Portion) =>
      descriptorLimit
        .run(() => this.#write(portion), signal)
        .catch((error) => {
          if (!signal.aborted) this.onFailure?.(error);
          this.#stop.abort(error);
        });
    this.#writing = from(portions).forEach(write, { concurrency, signal });
    this.#writing.catch(ignore);
  }

  /** Drops what is not yet written, and resolves when no file is open. */
  stop(reason: unknown): Promise<void> {
    this.#stop.abort(reason);
    return this.#writing.catch(ignore);
  }

  async #write({ part, bytes, isLast }: Portion): Promise<void> {
    const compress = this.#compress;
    let file = this.#unfinished.get(part);
    if (!isLast) {
      file ??= this.#begin(part, compress ? this.#plainSettings : this.#settings);
      this.#unfinished.set(part, file);
      return file.append(bytes);
    }
    this.#unfinished.delete(part);
    if (!compress) {
      this.staged.set(part, await (file ?? this.#begin(part, this.#settings)).finish(bytes));
      return;
    }
    const compressed = this.#begin(part, this.#settings);
    await file?.append(bytes);
    const plain: Feed<Uint8Array> = file?.read() ?? toFeed(bytes);
    this.staged.set(part, await compressed.finish(compressFeed(plain, compress)));
    await file?.discard();
  }

  #begin({ name }: Part, settings: WriteSettings): UnfinishedFile {
    const { target, tempFolder } = this.#folder.locate(name);
    return this.#staging.begin(target, settings, tempFolder);
  }
}
