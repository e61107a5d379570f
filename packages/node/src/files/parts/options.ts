import type { AbortOptions, RecordFormat } from "@headrace/core";
import { check, checkRecordFormat, type StartFormatter } from "@headrace/core/internal";
import { type CompressionFormat, checkFormat } from "../../compression/format.ts";
import { hasZstd, zstdUnsupported } from "../../compression/zstd/runtime-zstd.ts";
import { checkWriteOptions, type WriteSettings } from "../../io/write-options.ts";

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

export function checkPartsOptions<T>(options: WritePartsOptions<T>): PartsSettings<T> {
  check.supported("writeParts", options, ["signal", "exists", "durable", "hash"]);
  const { key, maxItems = Infinity, maxPartBytes = Infinity, maxParts = 100_000 } = options;
  const { compress, exists = "replace", durable, hash, signal } = options;
  // "number" would put the parts of two runs side by side, for a reader to take as one set.
  check.choice("exists", exists, ["replace", "fail"]);
  if (compress === "zstd" && !hasZstd()) throw zstdUnsupported("-c");
  return {
    key: key === undefined ? undefined : check.function("key", key),
    maxItems: check.limit("maxItems", maxItems, 1),
    maxPartBytes: check.limit("maxPartBytes", maxPartBytes, 1),
    maxParts: check.limit("maxParts", maxParts, 1),
    startFormatter: checkRecordFormat(options),
    compress: compress === undefined ? undefined : checkFormat("compress", compress),
    write: checkWriteOptions({ exists, durable, hash, signal }),
  };
}
