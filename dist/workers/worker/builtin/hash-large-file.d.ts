// @ts-types="./hash-small-files.d.ts"
import type { FileToHash } from "./hash-small-files.js";
export interface Slice {
    /** Identifies the file from one slice to the next. */
    file: number;
    /** The file to open. Only a file's first slice has this. */
    open: FileToHash | undefined;
}
/** Returns how many bytes this slice hashed, and at the file's end also the digest. */
export declare function hashSlice({ file, open }: Slice): Promise<{
    bytes: number;
    hash?: string;
}>;
export declare function closeFile(file: number): Promise<void>;
export declare function closeFiles(): Promise<void>;
