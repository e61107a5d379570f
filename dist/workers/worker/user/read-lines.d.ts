import { HeadraceError } from "../../../core/internal/index.js";
/** A file that can be decoded from the start of any line, and the options to read it with. */
export interface TextFile {
    path: string;
    size: number;
    inode: number;
    encoding: string;
    lossy: boolean | undefined;
    keepEnds: boolean | undefined;
    maxLength: number;
}
/** The lines that start from `start` and before `end`. Both are even, for the sake of UTF-16. */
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
