import type { AbortOptions, HashPool, Progress } from "@headrace/core";
import { badType, check, createHasher } from "@headrace/core/internal";
import { checkAlgorithm, type DigestSettings, parseIntegrity } from "./digest.ts";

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

export function checkWriteOptions(options: WriteOptions): WriteSettings {
  const signal = check.signal(options);
  const { exists = "replace", atomic = true, maxBytes = Infinity } = options;
  const { durable, hash, integrity, pool, mode, onProgress } = options;
  if (pool !== undefined && typeof pool?.[createHasher] !== "function") {
    throw badType("pool", "a pool from @headrace/workers", pool);
  }
  if (mode !== undefined && check.integer("mode", mode) > 0o7777) {
    throw new RangeError(`mode must be 0o7777 or less, but it is 0o${mode.toString(8)}.`);
  }
  return {
    exists: check.choice("exists", exists, ["replace", "fail", "number"]),
    atomic: check.boolean("atomic", atomic),
    durable: durable === undefined ? undefined : check.boolean("durable", durable),
    algorithm: hash === undefined ? undefined : checkAlgorithm("hash", hash),
    integrity: integrity === undefined ? undefined : parseIntegrity(integrity),
    pool,
    mode,
    maxBytes: check.limit("maxBytes", maxBytes),
    onProgress: onProgress === undefined ? undefined : check.function("onProgress", onProgress),
    signal,
  };
}

/**
 * Throws for options that belong to `node:fs`. If `flag: "a"` were ignored, the write would replace
 * the file that the caller meant to append to.
 */
export function refuseFsOptions(options: object): void {
  const { flag, flags = flag, start, encoding } = options as Record<string, unknown>;
  if (flags !== undefined || start !== undefined) {
    const name = flag !== undefined ? "flag" : flags !== undefined ? "flags" : "start";
    throw new TypeError(`${name} is not an option. Use append(), writeAt() or exists: "fail".`);
  }
  if (encoding !== undefined && !/^utf-?8$/i.test(String(encoding))) {
    throw new TypeError("encoding is not an option. Text is written as UTF-8, so pass bytes.");
  }
}

/**
 * The options that a write accepts, for `check.supported`. That check looks only at option names
 * that several calls share, so this is not all of {@link WriteOptions}.
 */
export const WRITE_OPTIONS = [
  "signal",
  "onProgress",
  "maxBytes",
  "hash",
  "integrity",
  "exists",
  "atomic",
  "durable",
  "mode",
] as const;

/** Checks the options of a call that writes a caller's data, and refuses those of other calls. */
export function checkWriteCall(call: string, options: WriteOptions): WriteSettings {
  const settings = checkWriteOptions(options);
  refuseFsOptions(options);
  // `start` and `encoding` are let through, since `refuseFsOptions` has already judged them.
  check.supported(call, options, [...WRITE_OPTIONS, "start", "encoding"]);
  return settings;
}
