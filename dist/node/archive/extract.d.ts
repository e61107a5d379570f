import { type Flow } from "../../core/index.js";
import { Feed } from "../../core/internal/index.js";
// @ts-types="../io/write-options.d.ts"
import type { WriteSettings, Written } from "../io/write-options.js";
// @ts-types="./limits.d.ts"
import { type ArchiveLimits } from "./limits.js";
// @ts-types="./manifest.d.ts"
import { type ExtractedHeader } from "./manifest.js";
/** What a format supplies. */
export interface EntrySource<H extends ExtractedHeader> {
    /**
     * The entries to extract, with names from `normalizeName`. A format with a directory gives an
     * array: all are checked before any is written, and several are read at once. A format that is
     * read once, in order, gives a flow: each entry is read to its end before the next is taken, and
     * the flow may still fail the extraction after its last entry.
     */
    headers: H[] | Flow<H>;
    /** A file's content, or a symlink's target. It must fail before it gives more than `size`. */
    contentOf(header: H): Feed<Uint8Array>;
    /** A cheaper way to the same bytes, which is tried first. It gives `undefined` to decline. */
    readSmall?(header: H): Promise<Uint8Array | undefined>;
}
export type ExtractSettings = WriteSettings & ArchiveLimits;
/** Extracts to `dir`, and lists the files in the archive's order. */
export declare function extract<H extends ExtractedHeader>(source: EntrySource<H>, dir: string, settings: ExtractSettings): Promise<Written[]>;
