import type { AbortOptions, HashPool, Progress } from "../../core/index.js";
// @ts-types="./digest.d.ts"
import { type DigestSettings } from "./digest.js";
/** Options of the calls that write a file. */
export interface WriteOptions extends AbortOptions {
    /**
     * What to do when the name is taken. `"fail"` rejects with `EEXIST`, and `"number"` takes the
     * next free one of `a.jpg`, `a_1.jpg`, `a_2.jpg`. Both are safe against races. Default
     * `"replace"`.
     */
    exists?: "replace" | "fail" | "number" | undefined;
    /** Writes a temp file beside the target and renames it when whole. Default `true`. */
    atomic?: boolean | undefined;
    /**
     * Syncs the file and its folder, to outlast a power cut. Default `true` when a file is replaced.
     */
    durable?: boolean | undefined;
    /** An algorithm such as `"sha256"`. The result then carries the hex digest. Default: none. */
    hash?: string | undefined;
    /** `"sha256-<base64>"` or `"sha256:<hex>"`. A mismatch is `ERR_INTEGRITY` and commits nothing. */
    integrity?: string | undefined;
    /** Hashes on this pool from `@headrace/workers`. Default: on the calling thread. */
    pool?: HashPool | undefined;
    /** The exact permission bits. Default: those of the file replaced, or `0o666` less the umask. */
    mode?: number | undefined;
    /** More data than this is `ERR_LIMIT`. Default `Infinity`. */
    maxBytes?: number | undefined;
    /** Hears of the bytes written, at most every 100 ms and once more when all is done. */
    onProgress?: ((progress: Progress) => void) | undefined;
}
/** A file that has been written and closed. */
export interface Written {
    /** The path as it was given, or with its number under `exists: "number"`. */
    path: string;
    /** The size of the file. For `writeAt` and `append`, the size of what they wrote. */
    bytes: number;
    /** The hex digest of those bytes, if the `hash` option was given. */
    hash?: string;
}
/** `WriteOptions`, checked and with their defaults. */
export interface WriteSettings extends DigestSettings {
    exists: "replace" | "fail" | "number";
    atomic: boolean;
    durable?: boolean | undefined;
    mode?: number | undefined;
    /**
     * Set when `copy` took `mode` from its source file. It is the id of that file's group, which the
     * group bits of `mode` were meant for.
     */
    modeGroup?: number | undefined;
    maxBytes: number;
    onProgress?: ((progress: Progress) => void) | undefined;
    signal?: AbortSignal | undefined;
}
export declare function checkWriteOptions(options: WriteOptions): WriteSettings;
/**
 * Throws for options that belong to `node:fs`. If `flag: "a"` were ignored, the write would replace
 * the file that the caller meant to append to.
 */
export declare function refuseFsOptions(options: object): void;
/**
 * The options that a write accepts, for `check.supported`. That check looks only at option names
 * that several calls share, so this is not all of {@link WriteOptions}.
 */
export declare const WRITE_OPTIONS: readonly ["signal", "onProgress", "maxBytes", "hash", "integrity", "exists", "atomic", "durable", "mode"];
/** Checks the options of a call that writes a caller's data, and refuses those of other calls. */
export declare function checkWriteCall(call: string, options: WriteOptions): WriteSettings;
