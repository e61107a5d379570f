import { from } from "@headrace/core";
import { checkPath, type PathLike } from "../io/path.ts";
import type { Written } from "../io/write-options.ts";
import { Archive } from "./archive.ts";
import type { ZipSource } from "./archive-file.ts";
import type { Listing } from "./directory.ts";
import { Extraction } from "./extraction.ts";
import { checkExtractOptions, type ExtractSettings, type ExtractZipOptions } from "./options.ts";
import { planFor } from "./plan.ts";

/**
 * Extracts a ZIP archive to a folder, with its modes, times, symlinks and empty folders, and lists
 * the files. They get their names only once all of them are unpacked and have passed their checks.
 * Nothing is written outside the folder: an entry that leads there is `ERR_UNSAFE_PATH`.
 *
 * @example
 * ```ts
 * import { extractZip } from "@headrace/node/zip";
 *
 * const files = await extractZip("reports.zip", "reports", {
 *   filter: (entry) => entry.name.startsWith("sales/"),
 * });
 * console.log(files.length); // => 2
 * ```
 */
export async function extractZip(
  source: ZipSource,
  dir: PathLike,
  options: ExtractZipOptions = {},
): Promise<Written[]> {
  const folder = checkPath("dir", dir);
  const settings = checkExtractOptions(options);
  const archive = await Archive.open(source, settings);
  try {
    const plan = await planFor(await choose(archive, settings), settings);
    return await new Extraction(archive, folder, settings).run(plan);
  } finally {
    await archive.close();
  }
}

function choose(archive: Archive, { filter, signal }: ExtractSettings): Promise<Listing[]> {
  return from(archive.listings)
    .filter((listing, index, stop) => !filter || filter(archive.entry(listing), index, stop))
    .toArray({ signal });
}
