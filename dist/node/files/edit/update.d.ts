import type { Data, DecodeOptions, Flow } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import type { Written } from "../../io/write-options.js";
// @ts-types="./rewrite.d.ts"
import { type UpdateOptions } from "./rewrite.js";
/**
 * Replaces a file with what `change` makes of its bytes. Updates of one file run one at a time,
 * also across processes, and after any failure the file is as it was.
 *
 * @example
 * ```ts
 * import { concat } from "@headrace/core";
 * import { read, update, write } from "@headrace/node";
 *
 * await write("greeting.txt", "world");
 * await update("greeting.txt", (current) => concat("hello ", current));
 * console.log(await read("greeting.txt").text()); // => hello world
 * ```
 */
export declare function update(path: PathLike, change: (current: Flow<Uint8Array>, signal: AbortSignal) => Data | PromiseLike<Data>, options?: UpdateOptions & Omit<DecodeOptions, "lossy"> & {
    /**
     * The callback returns text, which is written in the file's own encoding and with its
     * byte-order mark. For a file without a mark, name `encoding` or `fallbackEncoding`. Default:
     * `false`, so text is written as UTF-8.
     */
    keepEncoding?: boolean | undefined;
}): Promise<Written>;
