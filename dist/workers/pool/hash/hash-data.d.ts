import type { AbortOptions } from "../../../core/index.js";
import { type Feed, type Meter } from "../../../core/internal/index.js";
// @ts-types="../threads/resources.d.ts"
import type { PoolResources } from "../threads/resources.js";
/** Options of `pool.hash`. */
export interface HashOptions extends AbortOptions {
    /** Any name that `crypto.createHash` knows. Default `"sha256"`. */
    algorithm?: string | undefined;
}
/** The checked options of one hashing call, and the pool that it runs on. */
export interface HashSettings {
    resources: PoolResources;
    algorithm: string;
    signal: AbortSignal | undefined;
    /** Counts the bytes that were hashed, for `onProgress`. */
    meter?: Meter | undefined;
}
/** Implements `pool.hash`: consumes a feed of text or bytes, and returns its hex digest. */
export declare function hashFeed(input: Feed<unknown>, settings: HashSettings): Promise<string>;
