import { type Feed } from "../../core/internal/index.js";
// @ts-types="../io/paths/target.d.ts"
import type { Target } from "../io/paths/target.js";
// @ts-types="../io/read/old-content.d.ts"
import { OldContent } from "../io/read/old-content.js";
// @ts-types="../io/read/read-ahead.d.ts"
import { type ReadAhead } from "../io/read/read-ahead.js";
// @ts-types="../io/write/in-place.d.ts"
import type { Position } from "../io/write/in-place.js";
// @ts-types="../io/write-options.d.ts"
import type { WriteSettings } from "../io/write-options.js";
/** What is known about a write's data. */
export interface SourceTraits {
    /** Where in the file the data goes. If given, the write is in place and keeps the other bytes. */
    position?: Position | undefined;
    /** The size of the data, where the feed does not know it. */
    size?: number | undefined;
    /** The data is known to come from no file, so writing in place cannot destroy it. */
    detached?: boolean | undefined;
    /** The data is a Blob, which may be a view of a file without saying so. */
    isBlob?: boolean | undefined;
}
/** The data to write, and the settings to write it with. */
export interface Source extends ReadAhead {
    settings: WriteSettings;
    /** Where the writer must save what it overwrites. It is released when the write is over. */
    old?: OldContent | undefined;
}
/**
 * Makes a source safe to write in place. Data that is yet to be verified, or that is known to come
 * from the target, goes to a temp file first. A source that may still open the target, as a
 * generator or a `flatMap` can at any time, is made to read a saved copy of the old content.
 */
export declare function safeSource(target: Target, input: Feed<unknown>, settings: WriteSettings, traits: SourceTraits): Promise<Source>;
