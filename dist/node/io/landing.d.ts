// @ts-types="./descriptor.d.ts"
import type { Descriptor } from "./descriptor.js";
// @ts-types="./target.d.ts"
import { type Target } from "./target.js";
// @ts-types="./write-options.d.ts"
import type { WriteSettings } from "./write-options.js";
// @ts-types="./write-queue.d.ts"
import type { Destination } from "./write-queue.js";
/** An open file and the way that it gets to its name: by a rename, or by being there already. */
export interface Landing extends Pick<Destination, "beforeChange"> {
    handle: Descriptor;
    inPlace?: true;
    /** Bytes go where the descriptor stands, as in a pipe or an append. */
    sequential?: boolean;
    /** Sets the mode, syncs and closes. */
    seal(): Promise<void>;
    /** Returns the path that the file has now. */
    publish(): Promise<string>;
    /** Undoes what can be undone, after the handle is closed. */
    discard(): Promise<void>;
}
/** Where to write in a file whose other bytes stay. */
export type Position = number | "end";
export declare function besideTarget(found: Target, settings: WriteSettings): Promise<Landing>;
export declare function inScratch(folder: string, { mode }: WriteSettings): Promise<Landing>;
