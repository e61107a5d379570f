/** What keeps a small archive from filling the disk or the memory. */
export interface ArchiveLimits {
    /** The most to unpack, over all entries. */
    maxBytes: number;
    maxEntries: number;
}
export declare function checkLimits(options: {
    [K in keyof ArchiveLimits]?: number | undefined;
}): {
    maxBytes: number;
    maxEntries: number;
};
export declare function checkUnpackedSize(bytes: number, { maxBytes }: ArchiveLimits): void;
