// @ts-types="../paths/target.d.ts"
import type { Target } from "../paths/target.js";
// @ts-types="../read/old-content.d.ts"
import { OldContent } from "../read/old-content.js";
// @ts-types="../write-options.d.ts"
import type { WriteSettings } from "../write-options.js";
// @ts-types="./destination.d.ts"
import type { Destination } from "./destination.js";
/** Where to write in a file whose other bytes are kept: at a byte offset, or at its end. */
export type Position = number | "end";
export interface InPlaceOptions {
    /**
     * Writes from here, and keeps the rest of the file. Without it, the whole content is replaced.
     */
    position?: Position | undefined;
    /** Where to save what is overwritten, for a source that may yet read it. */
    old?: OldContent | undefined;
    /**
     * Set for `openWriter`, whose caller pushes the data. That caller may write at any position, and
     * we cannot see where its data comes from.
     */
    callerDriven?: boolean | undefined;
}
export declare function openInPlace(target: Target, settings: WriteSettings, options: InPlaceOptions): Promise<Destination>;
export declare function noPositions(path: string): TypeError;
