import type { AbortOptions, RecordFormat } from "../../../core/index.js";
import { type StartFormatter } from "../../../core/internal/index.js";
// @ts-types="../../compression/format.d.ts"
import { type CompressionFormat } from "../../compression/format.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteSettings } from "../../io/write-options.js";
/** Options of `writeParts`. */
export interface WritePartsOptions<T = unknown> extends AbortOptions {
    /**
     * Says which files an item goes to, and fills `{key}` in the pattern. A key counts as its text,
     * so `1` and `"1"` are one key.
     */
    key?: ((item: T, index: number) => string | number | bigint | boolean) | undefined;
    /** The most items in one part. Default `Infinity`. */
    maxItems?: number | undefined;
    /**
     * The most bytes in one part, with its header and before compression. A record that is larger
     * gets a part of its own. Default `Infinity`.
     */
    maxPartBytes?: number | undefined;
    /** More parts than this, over all keys, is `ERR_LIMIT`. Default 100,000. */
    maxParts?: number | undefined;
    /** How items become text. Default: none, so each must be text or bytes, and is written as it is. */
    format?: RecordFormat | undefined;
    /** Compresses each part. It adds no extension, so put one in the pattern. Default: none. */
    compress?: CompressionFormat | undefined;
    /**
     * What to do with files that match the pattern. `"replace"` replaces them, but rejects with
     * `EEXIST` if one would be left over among the new parts. `"fail"` rejects with `EEXIST` if there
     * is any, before it reads the source. Default `"replace"`.
     */
    exists?: "replace" | "fail" | undefined;
    /** Syncs the parts and their folders. Default `true` for a part that replaces a file. */
    durable?: boolean | undefined;
    /** An algorithm such as `"sha256"`. Each part then carries its file's hex digest. Default: none. */
    hash?: string | undefined;
}
/** `WritePartsOptions`, checked and with their defaults. */
export interface PartsSettings<T> {
    key: WritePartsOptions<T>["key"];
    maxItems: number;
    maxPartBytes: number;
    maxParts: number;
    startFormatter: StartFormatter;
    compress: CompressionFormat | undefined;
    write: WriteSettings;
}
export declare function checkPartsOptions<T>(options: WritePartsOptions<T>): PartsSettings<T>;
