import type { Progress } from "../../../core/index.js";
import { type Meter } from "../../../core/internal/index.js";
// @ts-types="../../worker/tasks/hash.d.ts"
import type { Hashed } from "../../worker/tasks/hash.js";
// @ts-types="../threads/crew.d.ts"
import type { Crew } from "../threads/crew.js";
// @ts-types="./hash-data.d.ts"
import { type HashOptions } from "./hash-data.js";
/** Options of `pool.hashFile`. */
export interface HashFileOptions extends HashOptions {
    /** Hears how far the file has been read, at most every 100 ms and once at the end. Default: none. */
    onProgress?: ((progress: Progress) => void) | undefined;
}
export interface HashSettings {
    algorithm: string;
    signal: AbortSignal | undefined;
    meter?: Meter | undefined;
}
export declare function hashFile(crew: Crew, path: string, settings: HashSettings): Promise<string>;
/** A thread reads the file itself, so no byte of it passes through this one. */
export declare function hashLargeFile(crew: Crew, path: string, settings: HashSettings): Promise<Hashed>;
