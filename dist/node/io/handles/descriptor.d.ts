import { type Stats } from "node:fs";
/** What the read loop and the write loop need of an open file. A `FileHandle` is one. */
export interface Descriptor {
    readonly fd: number;
    read(...args: IoArguments): Promise<{
        bytesRead: number;
    }>;
    write(...args: IoArguments): Promise<{
        bytesWritten: number;
    }>;
    writev?(chunks: Uint8Array[], position: number): Promise<{
        bytesWritten: number;
    }>;
    stat(): Promise<Stats>;
    close(): Promise<void>;
}
type IoArguments = [buffer: Uint8Array, offset: number, length: number, position: number | null];
/**
 * The descriptor of this process that `path` stands for. A name such as `/dev/fd/3` says which. For
 * any other name, it is the first of `candidates` that has the file of `stats` open, if any.
 */
export declare function ownDescriptor(path: string, stats: Stats, candidates: number[]): number | undefined;
/**
 * Wraps a descriptor that we must not close. A read or write on it may block, so an abort rejects
 * at once and does not wait for that call to return.
 */
export declare function borrowDescriptor(fd: number, signal: AbortSignal | undefined): Descriptor;
export {};
