import { check, tooManyBytes } from "@headrace/core/internal";

/** What keeps a small archive from filling the disk or the memory. */
export interface ArchiveLimits {
  /** The most to unpack, over all entries. */
  maxBytes: number;
  maxEntries: number;
}

export function checkLimits(options: { [K in keyof ArchiveLimits]?: number | undefined }) {
  const { maxBytes = 64 * 2 ** 30, maxEntries = 250_000 } = options;
  return {
    maxBytes: check.limit("maxBytes", maxBytes),
    maxEntries: check.limit("maxEntries", maxEntries),
  };
}

export function checkUnpackedSize(bytes: number, { maxBytes }: ArchiveLimits): void {
  if (bytes > maxBytes) throw tooManyBytes("The archive's content", maxBytes);
}
