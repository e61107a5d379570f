import type { Chunk } from "../../core/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../io/write-options.js";
/** What the File System standard lets a writable stream take besides chunks. */
export type WriteCommand = {
    /** What to do. */
    type: "write";
    /** What to write. */
    data: Chunk;
    /** Where to write it. Later writes follow on from its end. Default: after the last write. */
    position?: number | null | undefined;
} | {
    type: "seek";
    position: number;
} | {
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
export declare function openWriter(path: PathLike, options?: WriteOptions): Promise<FileWriter>;
