import type { Progress } from "../../../core/index.js";
// @ts-types="../../worker/builtin/hash-small-files.d.ts"
import type { Hashed } from "../../worker/builtin/hash-small-files.js";
// @ts-types="./hash-data.d.ts"
import { type HashOptions, type HashSettings } from "./hash-data.js";
/** Options of `pool.hashFile`. */
export interface HashFileOptions extends HashOptions {
    /** Hears how far the file has been read, at most every 100 ms and once at the end. Default: none. */
    onProgress?: ((progress: Progress) => void) | undefined;
}
/**
 * Implements `pool.hashFile`. A small file is hashed in one task. A large one takes a series of
 * short tasks, called slices, between which progress is reported and the signal is checked.
 */
export declare function hashFile(path: string, settings: HashSettings): Promise<string>;
/** A worker reads the file itself, so none of its bytes pass through the main thread. */
export declare function hashLargeFile(path: string, settings: HashSettings): Promise<Hashed>;
