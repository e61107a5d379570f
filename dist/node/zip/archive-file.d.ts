import { Buffer } from "node:buffer";
import { type Data } from "../../core/index.js";
import { type Feed } from "../../core/internal/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="./options.d.ts"
import type { ZipSettings } from "./options.js";
/** An archive: a path, or its bytes in any form. A string is always a path. */
export type ZipSource = PathLike | Exclude<Data, string> | PromiseLike<Exclude<Data, string>>;
/** The bytes of an archive, to be read at any position. */
export declare class ArchiveFile {
    #private;
    /** The caller's path, if the archive came as one. */
    readonly path: string | undefined;
    readonly size: number;
    private constructor();
    /** The directory is at an archive's end, so whatever can be read only once is saved first. */
    static open(source: ZipSource, settings: ZipSettings): Promise<ArchiveFile>;
    /** The bytes from `start` to `end`, or to the archive's own end if that comes first. */
    read(start: number, end: number): Promise<Buffer>;
    /**
     * As `read`, for entries that are likely to be read one after another. When they are, many small
     * ones share one read, so the bytes must not be changed or handed to the caller.
     */
    readInOrder(start: number, end: number): Promise<Buffer>;
    feed(start: number, end: number): Feed<Uint8Array>;
    close(): Promise<void>;
}
