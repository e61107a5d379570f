import type { Chunk } from "@headrace/core";
import { check, checkChunk, ignore, registerSink } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { checkWriteCall, type WriteOptions, type Written } from "../io/write-options.ts";
import { OpenFile } from "./open-file.ts";

/** What the File System standard lets a writable stream take besides chunks. */
export type WriteCommand =
  | {
      /** What to do. */
      type: "write";
      /** What to write. */
      data: Chunk;
      /** Where to write it. Later writes follow on from its end. Default: after the last write. */
      position?: number | null | undefined;
    }
  | { type: "seek"; position: number }
  | {
      type: "truncate";
      /** The new size of the file. */
      size: number;
    };

/**
 * An open file. Its calls take effect in the order they were made, awaited or not, and a failure
 * that nobody awaited still fails `close()`. Disposal without `close()` aborts.
 */
export interface FileWriter extends WritableStream<Chunk | WriteCommand>, AsyncDisposable {
  /** Writes after the last `write`. Once it resolves, the chunk may be refilled. */
  write(chunk: Chunk | WriteCommand): Promise<void>;
  /** Writes at `position`, and leaves the place of the next `write` as it is. */
  writeAt(position: number, chunk: Chunk): Promise<void>;
  /** Cuts the file to `size` bytes, or fills it up with zeros. */
  truncate(size: number): Promise<void>;
  /** Resolves when the system has everything written so far. */
  flush(): Promise<void>;
  /** Finishes the file and puts it in place. */
  close(): Promise<void>;
  /**
   * Gives up, even while the stream is locked, and never rejects. An atomic writer leaves the old
   * file as it was. With `atomic: false`, the file keeps what was written so far.
   */
  abort(reason?: unknown): Promise<void>;
  /** `close()`, under the name that `node:stream/iter` calls. It gives the size of the file. */
  end(): Promise<number>;
  /** `abort()`, under the name that `node:stream/iter` calls. */
  fail(reason?: unknown): void;
  /** What was written. Reading it before the file is closed is a `TypeError`. */
  readonly result: Written;
}

/**
 * Opens a file for many writes, in order or by position. It appears, whole, at `close()`.
 *
 * @example
 * ```ts
 * import { openWriter, read } from "@headrace/node";
 *
 * await using writer = await openWriter("counted.txt");
 * await writer.write("? items: ");
 * for (const item of ["a", "b", "c"]) await writer.write(item);
 * await writer.writeAt(0, "3");
 * await writer.close();
 * console.log(await read("counted.txt").text()); // => 3 items: abc
 * ```
 */
export async function openWriter(path: PathLike, options: WriteOptions = {}): Promise<FileWriter> {
  const name = checkPath("path", path);
  const settings = checkWriteCall("openWriter", options);
  if (settings.integrity && !settings.atomic) {
    throw new TypeError("integrity needs an atomic writer: bytes in place cannot be taken back.");
  }
  return new Writer(await OpenFile.open(name, settings));
}

/** Is returned by every call that need not wait, which saves making a promise for each. */
const DONE = Promise.resolve();

/** What `openWriter` returns: the stream and its methods. {@link OpenFile} handles the file. */
class Writer extends WritableStream<Chunk | WriteCommand> implements FileWriter {
  readonly #file: OpenFile;
  #closing: Promise<void> | undefined;

  constructor(file: OpenFile) {
    super({
      start(controller) {
        file.onReleased = (error) => controller.error(error);
        // The standard holds `abort` back until a pending write is done, but signals it at once.
        const { signal } = controller as { signal?: AbortSignal };
        signal?.addEventListener("abort", () => void file.abort(signal.reason));
      },
      write: (item) => file.attempt(() => apply(file, item)),
      close: () => file.commit(),
      abort: (reason) => file.abort(reason),
    });
    this.#file = file;
    // This lets a flow that is piped here write whole batches, past the stream's own queue.
    registerSink(this, {
      write: (batch) => file.attempt(() => applyAll(file, batch)),
      flush: async () => file.attempt(() => file.writer.flush()),
    });
  }

  write(chunk: Chunk | WriteCommand): Promise<void> {
    // A string for an open file is by far the commonest call, so it skips `#call` and its closure.
    if (typeof chunk !== "string" || this.#closing || this.#file.ending) {
      return this.#call(() => apply(this.#file, chunk));
    }
    try {
      const waiting = this.#file.writer.write(chunk);
      return waiting ? this.#file.watch(waiting) : DONE;
    } catch (error) {
      return this.#file.watch(Promise.reject(error));
    }
  }

  writeAt(position: number, chunk: Chunk): Promise<void> {
    return this.#call(() => {
      const at = check.integer("position", position);
      return this.#file.positional().writeAt(at, checkChunk(chunk));
    });
  }

  truncate(size: number): Promise<void> {
    return this.write({ type: "truncate", size });
  }

  flush(): Promise<void> {
    return this.#call(() => this.#file.writer.flush());
  }

  override close(): Promise<void> {
    if (this.locked) return super.close();
    // A stream that is closed or failed rejects with a bare TypeError. The file has the real
    // outcome.
    const outcome = () => this.#file.commit();
    this.#closing ??= this.#file.ending ? outcome() : super.close().catch(outcome);
    return this.#closing;
  }

  // The standard refuses to abort a locked stream. But this is called from `finally` blocks, where
  // that TypeError would hide the real error and leave the temp file.
  override abort(reason?: unknown): Promise<void> {
    return this.#file.abort(reason);
  }

  async end(): Promise<number> {
    await this.close();
    return this.result.bytes;
  }

  fail(reason?: unknown): void {
    void this.#file.abort(reason);
  }

  get result(): Written {
    const { result } = this.#file;
    if (result) return result;
    throw new TypeError("result is there only after close() has succeeded.");
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#closing?.catch(ignore);
    await this.#file.abort();
  }

  /** A failure of the file ends the writer. A bad argument rejects only the call that had it. */
  #call(action: () => void | Promise<void>): Promise<void> {
    const file = this.#file;
    try {
      if ((this.#closing || file.ending) && !file.writer.queue.failure) {
        throw new TypeError("The writer is closed.");
      }
      const waiting = action();
      return waiting ? file.watch(waiting) : DONE;
    } catch (error) {
      return file.writer.queue.failure ? file.watch(Promise.reject(error)) : file.refuse(error);
    }
  }
}

/** Applies the items in order, and returns a promise only if one of them has to wait. */
function applyAll(file: OpenFile, items: unknown[], from = 0): void | Promise<void> {
  for (let i = from; i < items.length; i++) {
    const waiting = apply(file, items[i]);
    if (waiting) return waiting.then(() => applyAll(file, items, i + 1));
  }
}

/** Writes a chunk, or carries out a {@link WriteCommand}. */
function apply(file: OpenFile, item: unknown): void | Promise<void> {
  if (!isCommand(item)) return file.writer.write(checkChunk(item));
  check.choice("type", item.type, ["write", "seek", "truncate"]);
  if (item.type === "truncate") return file.positional().truncate(check.integer("size", item.size));
  const data = item.type === "write" ? checkChunk(item.data) : "";
  if (item.type === "seek" || (item.position ?? null) !== null) {
    file.positional().seek(check.integer("position", item.position));
  }
  return file.writer.write(data);
}

function isCommand(item: unknown): item is WriteCommand {
  // A Blob and a Response have a `type` too, and are told apart by their `arrayBuffer` method.
  return typeof item === "object" && item !== null && "type" in item && !("arrayBuffer" in item);
}
