import type { Flow } from "../../core/index.js";
// @ts-types="./entry.d.ts"
import type { TarEntry } from "./entry.js";
// @ts-types="./options.d.ts"
import { type TarOptions } from "./options.js";
// @ts-types="./reader.d.ts"
import { type TarSource } from "./reader.js";
/**
 * The entries of a tar archive, which may be compressed with gzip or zstd. An entry can be read
 * until the next one is asked for, and one that is not read is skipped. An archive that is cut off
 * or damaged fails the flow, after the entries that came before the fault.
 *
 * @example
 * ```ts
 * import { readTar } from "@headrace/node/tar";
 *
 * for await (const entry of readTar("release.tar.gz")) {
 *   if (entry.name === "app/VERSION") console.log(await entry.read().text()); // => 1.4.0
 * }
 * ```
 */
export declare function readTar(source: TarSource, options?: TarOptions): Flow<TarEntry>;
