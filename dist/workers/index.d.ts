// @ts-types="./pool/calls/call-options.d.ts"
export type { PoolMapOptions, RunOptions } from "./pool/calls/call-options.js";
// @ts-types="./pool/calls/map-lines.d.ts"
export type { MapLinesOptions } from "./pool/calls/map-lines.js";
// @ts-types="./pool/hash/hash-data.d.ts"
export type { HashOptions } from "./pool/hash/hash-data.js";
// @ts-types="./pool/hash/hash-file.d.ts"
export type { HashFileOptions } from "./pool/hash/hash-file.js";
// @ts-types="./pool/hash/hash-tree.d.ts"
export type { HashedFile, HashedTree, HashTreeOptions } from "./pool/hash/hash-tree.js";
// @ts-types="./pool/pool.d.ts"
export { createPool, type Pool, type PoolOptions, pool } from "./pool/pool.js";
