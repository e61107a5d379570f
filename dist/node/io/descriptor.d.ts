import { type Stats } from "node:fs";
/** What the read loop and the write loop need of an open file. A `FileHandle` is one. */
export interface Descriptor {
    readonly fd: number;
    read(...range: Transfer): Promise<{
        bytesRead: number;
    }>;
    write(...range: Transfer): Promise<{
        bytesWritten: number;
    }>;
    stat(): Promise<Stats>;
    close(): Promise<void>;
}
type Transfer = [buffer: Uint8Array, offset: number, length: number, position: number | null];
/** The descriptor of this process that `path` stands for, by its name or else among `likely`. */
export declare function ownDescriptor(path: string, stats: Stats, likely: number[]): number | undefined;
/** Uses a descriptor that stays open. It may be a blocking one, so an abort does not wait for it. */
export declare function borrowDescriptor(fd: number, signal: AbortSignal | undefined): Descriptor;
export {};
