import type { Chunk } from "@headrace/core";
import { badType, type Cancel, check, is, onNextTurn } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { checkWriteOptions, refuseFsOptions } from "../../io/write-options.ts";
import { atExit } from "../../system/at-exit.ts";
import { LogFile } from "./log-file.ts";
import { RecordBuffer } from "./record-buffer.ts";

/** Options of {@link openLog}. */
export interface LogOptions {
  /**
   * Gathers records until there are this many bytes, the tick ends or the process exits. That is
   * much faster, but a signal loses what is gathered. Default: 0, so each record is written at
   * once.
   */
  buffer?: number | undefined;
  /**
   * Syncs the file after each write to it, so that records survive a power cut. Default: `false`.
   */
  durable?: boolean | undefined;
  /** The permissions of a new file. Default: `0o666` less the umask. */
  mode?: number | undefined;
}

/** A file that records are added to. Every method is synchronous, and disposal closes it. */
export interface Log extends Disposable, AsyncDisposable {
  /** Adds a record, with no line ending. It may throw a system error, and the log goes on. */
  write(record: Chunk): void;
  /** Hands what is gathered to the system. */
  flush(): void;
  /** Flushes, and opens the path anew. Call it after the file was moved away for rotation. */
  reopen(): void;
  /** Flushes and closes the file. */
  close(): void;
}

/**
 * Opens a file for adding records. When `write` returns, the system has the record, so neither
 * Ctrl-C nor `kill -9` loses it. Several processes can share one file.
 *
 * @example
 * ```ts
 * import { openLog, read } from "@headrace/node";
 *
 * const log = openLog("logs/app.log");
 * log.write("started\n");
 * log.close();
 * console.log(await read("logs/app.log").text()); // => started
 * ```
 */
export function openLog(path: PathLike, options: LogOptions = {}): Log {
  const { buffer = 0, durable, mode } = check.options(options);
  check.supported("openLog", options, ["durable", "mode", "encoding"]);
  check.absent("openLog", options, ["flag", "flags"]);
  refuseFsOptions(options);
  const limit = check.integer("buffer", buffer);
  const file = new LogFile(checkPath("path", path), checkWriteOptions({ durable, mode }));
  return new FileLog(file, limit);
}

/** Buffers a log's records and handles failed writes. {@link LogFile} does the writing. */
class FileLog implements Log {
  readonly #file: LogFile;
  readonly #buffer = new RecordBuffer();
  readonly #cancelExitFlush: (() => void) | undefined;
  /** The `buffer` option: how many bytes to gather before a flush. With 0, nothing is gathered. */
  #limit: number;
  #cancelFlush: Cancel | undefined;
  /**
   * Whether the last flush failed and left bytes in the buffer. No record is accepted until those
   * are written, so that a full disk cannot make the buffer grow without end.
   */
  #hasUnwritten = false;
  /**
   * The error of a background flush that wrote its bytes and then failed, as when the sync fails.
   * The next call throws it. A sync cannot be retried: the system reports lost data only once, so a
   * second sync would succeed and prove nothing.
   */
  #deferredError: unknown;
  #closed = false;

  constructor(file: LogFile, limit: number) {
    this.#file = file;
    this.#limit = limit;
    if (limit === 0) return;
    this.#cancelExitFlush = atExit(() => {
      // Exit hooks that run after this one may log too, and no tick follows them.
      this.#limit = 0;
      this.#flushDeferringErrors();
    });
  }

  write(record: Chunk): void {
    if (typeof record !== "string" && !is.bytes(record)) {
      throw badType("record", "a string or a Uint8Array", record);
    }
    this.#checkOpen();
    if (this.#hasUnwritten || this.#deferredError) this.flush();
    if (this.#limit === 0) this.#writeThrough(record);
    else if (this.#buffer.add(record, this.#limit)) this.flush();
    else this.#cancelFlush ??= onNextTurn(() => this.#flushDeferringErrors());
  }

  flush(): void {
    if (this.#closed) return;
    const bytes = this.#buffer.bytes();
    const deferredError = this.#deferredError;
    this.#deferredError = undefined;
    try {
      this.#file.write(bytes);
    } finally {
      this.#buffer.drop(this.#file.bytesWritten);
      this.#hasUnwritten = this.#file.bytesWritten < bytes.length;
    }
    if (deferredError) throw deferredError;
  }

  reopen(): void {
    this.#checkOpen();
    // If the old file's disk is full, the records that it does not take go to the new file.
    this.#flushDeferringErrors();
    this.#file.reopen();
    this.flush();
  }

  close(): void {
    if (this.#closed) return;
    try {
      this.flush();
    } finally {
      this.#closed = true;
      this.#cancelFlush?.();
      this.#cancelExitFlush?.();
      this.#file.close();
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  #writeThrough(record: Chunk): void {
    // The limit of 0 makes the buffer encode the record at once.
    this.#buffer.add(record, 0);
    try {
      this.flush();
    } catch (error) {
      // A record of which nothing was written is dropped, since the caller gets the error. One that
      // was cut short is kept and finished later, or the next record would join its first half.
      if (this.#file.bytesWritten === 0) this.#buffer.drop(this.#buffer.bytes().length);
      throw error;
    }
  }

  #flushDeferringErrors(): void {
    this.#cancelFlush?.();
    this.#cancelFlush = undefined;
    try {
      this.flush();
    } catch (error) {
      // Records that were not written are kept, and the next call tries them again.
      if (!this.#hasUnwritten) this.#deferredError = error;
    }
  }

  #checkOpen(): void {
    if (this.#closed) throw new TypeError(`The log ${this.#file.path} is closed.`);
  }
}
