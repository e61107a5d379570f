import type { AbortOptions } from "@headrace/core";
import { badType, check } from "@headrace/core/internal";
import { type ArchiveLimits, checkLimits } from "../archive/limits.ts";
import type { NameDecoder } from "./header.ts";

/** Options of `readTar`. */
export interface TarOptions extends AbortOptions {
  /** The most content over all entries, whether they are read or skipped. Default 64 GiB. */
  maxBytes?: number | undefined;
  /** The most entries that the archive may have. Default 250,000. */
  maxEntries?: number | undefined;
  /**
   * The largest that the archive may be once it is decompressed, with its headers and padding.
   * Default: `maxBytes` + 16 MiB, and 4 KiB for each of `maxEntries`.
   */
  maxArchiveBytes?: number | undefined;
  /** The code page of the names, such as `"latin1"`. Without it, a name that is not UTF-8 is an error. Default: UTF-8. */
  encoding?: string | undefined;
}

export interface TarSettings extends ArchiveLimits {
  maxArchiveBytes: number;
  decoder: NameDecoder;
  signal: AbortSignal | undefined;
}

/** The names in {@link TarOptions} that `check.supported` knows. */
export const TAR_OPTIONS = ["signal", "maxBytes", "encoding"] as const;

export function checkTarOptions(options: TarOptions): TarSettings {
  const signal = check.signal(options);
  const limits = checkLimits(options);
  const roomForHeaders = 16 * 2 ** 20 + 4096 * limits.maxEntries;
  const { maxArchiveBytes, encoding } = options;
  return {
    ...limits,
    maxArchiveBytes:
      maxArchiveBytes === undefined
        ? limits.maxBytes + roomForHeaders
        : check.limit("maxArchiveBytes", maxArchiveBytes),
    decoder: encoding === undefined ? undefined : decoderFor(check.string("encoding", encoding)),
    signal,
  };
}

function decoderFor(encoding: string): NameDecoder {
  try {
    return new TextDecoder(encoding, { ignoreBOM: true });
  } catch {
    throw badType("encoding", "an encoding that TextDecoder knows", encoding);
  }
}
