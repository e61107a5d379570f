import { type LinesOptions } from "../../../core/index.js";
import { Feed } from "../../../core/internal/index.js";
// @ts-types="./call-options.d.ts"
import type { PoolMapOptions } from "./call-options.js";
// @ts-types="./remote-function.d.ts"
import type { RemoteFunction } from "./remote-function.js";
/** Options of `pool.mapLines`: those of `pool.map` and those of `lines`. */
export type MapLinesOptions = PoolMapOptions & LinesOptions;
/**
 * Implements `pool.mapLines`. Where the file can be split, each thread reads its own ranges.
 * Otherwise the main thread reads the lines, and sends them as `pool.map` does.
 */
export declare function mapLinesFeed(path: string, fn: RemoteFunction, options: LinesOptions): Feed<unknown>;
