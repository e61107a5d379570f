// @ts-types="../archive/new-entry.d.ts"
export type { NewEntry } from "../archive/new-entry.js";
// @ts-types="./create-tar.d.ts"
export { createTar } from "./create-tar.js";
// @ts-types="./entry.d.ts"
export type { TarEntry } from "./entry.js";
// @ts-types="./extract-tar.d.ts"
export { type ExtractTarOptions, extractTar } from "./extract-tar.js";
// @ts-types="./options.d.ts"
export type { TarOptions } from "./options.js";
// @ts-types="./read-tar.d.ts"
export { readTar } from "./read-tar.js";
// @ts-types="./reader.d.ts"
export type { TarSource } from "./reader.js";
