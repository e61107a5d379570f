// @ts-types="./calls/call-options.d.ts"
export type { PoolMapOptions, RunOptions } from "./calls/call-options.js";
// @ts-types="./calls/map-lines.d.ts"
export type { MapLinesOptions } from "./calls/map-lines.js";
// @ts-types="./hash/hash-data.d.ts"
export type { HashOptions } from "./hash/hash-data.js";
// @ts-types="./hash/hash-file.d.ts"
export type { HashFileOptions } from "./hash/hash-file.js";
// @ts-types="./hash/hash-tree.d.ts"
export type { HashedFile, HashedTree, HashTreeOptions } from "./hash/hash-tree.js";
// @ts-types="./pool.d.ts"
export { createPool, type Pool, type PoolOptions, pool } from "./pool.js";
