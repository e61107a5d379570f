import type { AbortOptions } from "../../../core/index.js";
import { type Feed, type Hasher } from "../../../core/internal/index.js";
/** Options of `pool.hash`. */
export interface HashOptions extends AbortOptions {
    /** Any name that `crypto.createHash` knows. Default `"sha256"`. */
    algorithm?: string | undefined;
}
/** Consumes a feed of text or bytes, and gives its hex digest. */
export declare function hashFeed(input: Feed<unknown>, hasher: Hasher, signal: AbortSignal | undefined, onBytes?: (count: number) => void): Promise<string>;
