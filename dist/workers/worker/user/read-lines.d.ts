import { HeadraceError } from "../../../core/internal/index.js";
/** A file that can be decoded from the start of any line, and the options to read it with. */
export interface TextFile {
    path: string;
    size: number;
    /** Shows whether another file has taken the path since the main thread looked at it. */
    inode: number;
    encoding: string;
    lossy: boolean | undefined;
    keepEnds: boolean | undefined;
    maxLength: number;
}
/**
 * The lines that start at or after byte `start` and before byte `end`. Ranges are cut at even
 * offsets, so that no UTF-16 code unit is split.
 */
export interface LineRange {
    file: TextFile;
    start: number;
    end: number;
}
/** Reads the lines of a range, up to the first that is too long or holds a bad byte. */
export declare function readLines({ file, start, end }: LineRange): {
    items: never[];
} | {
    items: string[];
    unreadable: boolean;
};
export declare function fileChanged(path: string): HeadraceError;
