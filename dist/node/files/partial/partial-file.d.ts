import { type AbortOptions, type Data } from "../../../core/index.js";
// @ts-types="../../io/write-options.d.ts"
import type { WriteSettings, Written } from "../../io/write-options.js";
// @ts-types="./assembler.d.ts"
import type { PartialAssembler } from "./assembler.js";
// @ts-types="./range-set.d.ts"
import type { ByteRange } from "./range-set.js";
/** Options of a partial file's `commit`. */
export interface CommitOptions extends AbortOptions {
    /** For a digest that is known only at the end. Default: the one given to `openPartial`. */
    integrity?: string | undefined;
}
/** A file that is put together from pieces in any order, and outlasts a crash. */
export interface PartialFile extends AsyncDisposable {
    /**
     * Writes at a position. Any number of calls may be under way, and those with data in memory take
     * effect in call order. If a stream fails, what it gave until then is kept.
     */
    writeAt(position: number, data: Data, options?: AbortOptions): Promise<void>;
    /** The ranges that are not written yet, in order. */
    missing(): ByteRange[];
    /**
     * Waits for the writes under way, gives the file its name and closes it. After `ERR_INCOMPLETE`
     * or `ERR_INTEGRITY` the file is still open, with all that it had. Any other failure closes it.
     */
    commit(options?: CommitOptions): Promise<Written>;
    /** Waits for the writes under way, and keeps the bytes for a later `openPartial`. */
    close(): Promise<void>;
    /** Stops the writes under way and deletes the bytes. It does nothing once the file is closed. */
    discard(): Promise<void>;
    /** Stops the streams that are being written, and closes. */
    [Symbol.asyncDispose](): Promise<void>;
}
/**
 * What `openPartial` returns. {@link PartialAssembler} does the work on disk. This class checks
 * arguments, turns streams into writes, and makes `commit`, `close` and `discard` wait for the
 * calls under way.
 */
export declare class OpenPartialFile implements PartialFile {
    #private;
    constructor(assembler: PartialAssembler, size: number, { onProgress, signal }: WriteSettings);
    writeAt(position: number, data: Data, options?: AbortOptions): Promise<void>;
    missing(): ByteRange[];
    commit(options?: CommitOptions): Promise<Written>;
    close(): Promise<void>;
    discard(): Promise<void>;
    [Symbol.asyncDispose](): Promise<void>;
}
