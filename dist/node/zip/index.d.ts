// @ts-types="../archive/new-entry.d.ts"
export type { NewEntry } from "../archive/new-entry.js";
// @ts-types="./archive-file.d.ts"
export type { ZipSource } from "./archive-file.js";
// @ts-types="./create-zip.d.ts"
export { type CreateZipOptions, createZip } from "./create-zip.js";
// @ts-types="./entry.d.ts"
export type { ZipEntry } from "./entry.js";
// @ts-types="./extract-zip.d.ts"
export { extractZip } from "./extract-zip.js";
// @ts-types="./open-zip.d.ts"
export { openZip, type ZipArchive } from "./open-zip.js";
// @ts-types="./options.d.ts"
export type { ExtractZipOptions, ZipOptions } from "./options.js";
