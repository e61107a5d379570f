export type { PoolMapOptions, RunOptions } from "./calls/call-options.ts";
export type { MapLinesOptions } from "./calls/map-lines.ts";
export type { HashOptions } from "./hash/hash-data.ts";
export type { HashFileOptions } from "./hash/hash-file.ts";
export type { HashedFile, HashedTree, HashTreeOptions } from "./hash/hash-tree.ts";
export { createPool, type Pool, type PoolOptions, pool } from "./pool.ts";
