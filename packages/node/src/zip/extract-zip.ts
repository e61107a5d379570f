import { from } from "@headrace/core";
import { extract } from "../archive/extract.ts";
import { isStrippedFolder, stripHeader } from "../archive/strip.ts";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import type { Written } from "../io/write-options.ts";
import { Archive } from "./archive.ts";
import type { ZipSource } from "./archive-file.ts";
import { checkExtractOptions, type ExtractZipOptions } from "./options.ts";
import { checkSupported } from "./unpack.ts";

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
  const { filter, strip, signal } = settings;
  const archive = await Archive.open(source, settings);
  try {
    const picked = filter
      ? await from(archive.headers)
          .filter((header, index, stop) => filter(archive.entry(header), index, stop))
          .toArray({ signal })
      : archive.headers.slice();
    for (const header of picked) checkSupported(header);
    const headers =
      strip === 0
        ? picked
        : picked
            .filter((header) => !isStrippedFolder(header, strip))
            .map((header) => stripHeader(header, strip));
    return await extract(
      {
        headers,
        contentOf: (header) => archive.stream(header),
        readSmall: (header) => archive.readSmall(header),
      },
      folder,
      settings,
    );
  } finally {
    await archive.close();
  }
}
