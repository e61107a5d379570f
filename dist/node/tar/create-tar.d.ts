import type { Flow, Source } from "../../core/index.js";
// @ts-types="../archive/new-entry.d.ts"
import type { NewEntry } from "../archive/new-entry.js";
/**
 * The bytes of a tar archive of `entries`, which are opened one at a time. A header needs the size,
 * so large data of unknown size is saved to a temp file first. If an entry fails, so does the flow,
 * and the archive gets no end marker.
 *
 * @example
 * ```ts
 * import { gzip, walk, write } from "@headrace/node";
 * import { createTar } from "@headrace/node/tar";
 *
 * await write("site.tar.gz", createTar(walk("site", { directories: true })).pipeThrough(gzip()));
 * ```
 */
export declare function createTar(entries: Source<NewEntry>): Flow<Uint8Array>;
