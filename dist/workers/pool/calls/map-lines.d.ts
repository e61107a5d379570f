import { type LinesOptions } from "../../../core/index.js";
import { Feed } from "../../../core/internal/index.js";
// @ts-types="./call-options.d.ts"
import type { PoolMapOptions } from "./call-options.js";
// @ts-types="./caller.d.ts"
import type { Caller } from "./caller.js";
/** Options of `pool.mapLines`: those of `pool.map` and those of `lines`. */
export type MapLinesOptions = PoolMapOptions & LinesOptions;
/** The results of a caller's function for each line of a file. */
export declare function mapLinesFeed(path: string, caller: Caller, options: LinesOptions): Feed<unknown>;
