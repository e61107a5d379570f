// @ts-types="../encoding/chunk.d.ts"
import { type Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
/** Options of {@link encodeBase64}, named as in `Uint8Array.prototype.toBase64`. */
export type EncodeBase64Options = {
    /** `"base64url"` writes `-` and `_` for `+` and `/`. Default: `"base64"`. */
    alphabet?: "base64" | "base64url" | undefined;
    /** Leaves out the closing `=` signs. Default: `false`. */
    omitPadding?: boolean | undefined;
};
/**
 * Turns bytes into base64 text without line breaks. Strings count as their UTF-8.
 *
 * @example
 * ```ts
 * import { encodeBase64, from } from "@headrace/core";
 *
 * console.log(await from(["he", "llo"]).pipeThrough(encodeBase64()).text()); // => aGVsbG8=
 * ```
 */
export declare function encodeBase64(options?: EncodeBase64Options): Stage<Chunk, string>;
