export type { NewEntry } from "../archive/new-entry.ts";
export type { ZipSource } from "./archive-file.ts";
export { type CreateZipOptions, createZip } from "./create-zip.ts";
export type { ZipEntry } from "./entry.ts";
export { extractZip } from "./extract-zip.ts";
export { openZip, type ZipArchive } from "./open-zip.ts";
export type { ExtractZipOptions, ZipOptions } from "./options.ts";
