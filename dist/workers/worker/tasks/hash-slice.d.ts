export interface Slice {
    file: number;
    /** Comes with a file's first slice. */
    open: {
        path: string;
        algorithm: string;
    } | undefined;
}
/** Hashes more of a large file, which stays open until it is dropped. At its end, gives the digest. */
export declare function hashSlice({ file, open }: Slice): Promise<{
    bytes: number;
    hash?: string;
}>;
export declare function dropFile(file: number): Promise<void>;
export declare function dropFiles(): Promise<void>;
