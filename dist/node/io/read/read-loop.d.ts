import { Feed } from "../../../core/internal/index.js";
// @ts-types="../handles/descriptor.d.ts"
import type { Descriptor } from "../handles/descriptor.js";
export interface ReadSettings {
    start?: number | undefined;
    /** Exclusive. */
    end?: number | undefined;
    chunkSize?: number | undefined;
    signal?: AbortSignal | undefined;
}
/** A file up to the size it has when it is opened, which is at the first pull. */
export declare function fileFeed(path: string, options?: ReadSettings): Feed<Uint8Array>;
/** A range of a file that stays open. With an `end`, the file must reach it. */
export declare function handleFeed(handle: Descriptor, options: ReadSettings & {
    path: string;
}): Feed<Uint8Array>;
