import type { Flow } from "@headrace/core";
import { check, flowOf } from "@headrace/core/internal";
import type { TarEntry } from "./entry.ts";
import { checkTarOptions, TAR_OPTIONS, type TarOptions } from "./options.ts";
import { TarReader, type TarSource, tarEntryOf } from "./reader.ts";

/**
 * The entries of a tar archive, which may be compressed with gzip or zstd. An entry can be read
 * until the next one is asked for, and one that is not read is skipped. An archive that is cut off
 * or damaged fails the flow, after the entries that came before the fault.
 *
 * @example
 * ```ts
 * import { readTar } from "@headrace/node/tar";
 *
 * for await (const entry of readTar("release.tar.gz")) {
 *   if (entry.name === "app/VERSION") console.log(await entry.read().text()); // => 1.4.0
 * }
 * ```
 */
export function readTar(source: TarSource, options: TarOptions = {}): Flow<TarEntry> {
  const settings = checkTarOptions(options);
  check.supported("readTar", options, TAR_OPTIONS);
  const reader = new TarReader(source, settings);
  return flowOf(reader.headers).map((header) =>
    tarEntryOf(header, () => flowOf(reader.content(header))),
  );
}
