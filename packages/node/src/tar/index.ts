export type { NewEntry } from "../archive/new-entry.ts";
export { createTar } from "./create-tar.ts";
export type { TarEntry } from "./entry.ts";
export { type ExtractTarOptions, extractTar } from "./extract-tar.ts";
export type { TarOptions } from "./options.ts";
export { readTar } from "./read-tar.ts";
export type { TarSource } from "./reader.ts";
