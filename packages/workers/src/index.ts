export type { PoolMapOptions, RunOptions } from "./pool/calls/call-options.ts";
export type { MapLinesOptions } from "./pool/calls/map-lines.ts";
export type { HashOptions } from "./pool/hash/hash-data.ts";
export type { HashFileOptions } from "./pool/hash/hash-file.ts";
export type { HashedFile, HashedTree, HashTreeOptions } from "./pool/hash/hash-tree.ts";
export { createPool, type Pool, type PoolOptions, pool } from "./pool/pool.ts";
