import type { AbortOptions } from "@headrace/core";
import { badType, check } from "@headrace/core/internal";
import type { ExtractSettings } from "../archive/extract.ts";
import { type ArchiveLimits, checkLimits } from "../archive/limits.ts";
import { checkWriteOptions, type WriteOptions } from "../io/write-options.ts";
import type { ZipEntry } from "./entry.ts";

/** Options of `openZip`. */
export interface ZipOptions extends AbortOptions {
  /** The most to unpack, over all the entries that are read. Default 64 GiB. */
  maxBytes?: number | undefined;
  /** The most entries that the archive may list. Default 250,000. */
  maxEntries?: number | undefined;
  /** The most to save to a temp file when the source is no file. Default: `maxBytes` + 256 MiB. */
  maxArchiveBytes?: number | undefined;
  /**
   * The code page of names that are not marked as UTF-8, such as `"shift_jis"`. Default: UTF-8
   * where a name is valid as that, and otherwise CP437.
   */
  encoding?: string | undefined;
}

/** Options of `extractZip`. Those of a write apply to each file, and progress to all together. */
export interface ExtractZipOptions
  extends ZipOptions,
    Pick<WriteOptions, "exists" | "durable" | "hash" | "pool" | "onProgress"> {
  /** Picks the entries to extract. It may be async, and may read the entry. Default: all. */
  filter?: ((entry: ZipEntry, index: number, signal: AbortSignal) => unknown) | undefined;
  /** How many leading folders to take off each name, after `filter` has seen it. Default 0. */
  strip?: number | undefined;
}

export interface ZipSettings extends ArchiveLimits {
  maxArchiveBytes: number;
  encoding: string | undefined;
  signal: AbortSignal | undefined;
}

type ExtractZipSettings = ExtractSettings &
  ZipSettings &
  Pick<ExtractZipOptions, "filter"> & { strip: number };

const SHARED_OPTIONS = ["signal", "maxBytes", "encoding"] as const;

export function checkOpenOptions(options: ZipOptions): ZipSettings {
  const settings = checkZipOptions(options);
  check.supported("openZip", options, SHARED_OPTIONS);
  return settings;
}

function checkZipOptions(options: ZipOptions): ZipSettings {
  const signal = check.signal(options);
  const limits = checkLimits(options);
  const { maxArchiveBytes = limits.maxBytes + 256 * 2 ** 20, encoding } = options;
  return {
    ...limits,
    maxArchiveBytes: check.limit("maxArchiveBytes", maxArchiveBytes),
    encoding: encoding === undefined ? undefined : checkEncoding(encoding),
    signal,
  };
}

export function checkExtractOptions(options: ExtractZipOptions): ExtractZipSettings {
  const settings = { ...checkWriteOptions(options), ...checkZipOptions(options) };
  check.supported("extractZip", options, [
    ...SHARED_OPTIONS,
    "exists",
    "durable",
    "hash",
    "onProgress",
  ]);
  const { filter } = options;
  const strip = check.integer("strip", options.strip ?? 0);
  return {
    ...settings,
    strip,
    filter: filter === undefined ? filter : check.function("filter", filter),
  };
}

function checkEncoding(encoding: string): string {
  if (check.string("encoding", encoding).toLowerCase() === "cp437") return encoding;
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw badType("encoding", '"cp437" or an encoding that TextDecoder knows', encoding);
  }
}
