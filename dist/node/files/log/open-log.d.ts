import type { Chunk } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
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
export declare function openLog(path: PathLike, options?: LogOptions): Log;
