import type { Flow } from "@headrace/core";
import { flowOf, generate } from "@headrace/core/internal";
import { Archive } from "./archive.ts";
import type { ZipSource } from "./archive-file.ts";
import type { ZipEntry } from "./entry.ts";
import { checkOpenOptions, type ZipOptions } from "./options.ts";

/** An open ZIP archive. */
export interface ZipArchive extends AsyncDisposable {
  /** The entries, in the archive's order. Each call starts at the first. */
  entries(): Flow<ZipEntry>;
  /** Closes the file, and removes it if it was a temp file. Reads still under way fail. */
  close(): Promise<void>;
}

/**
 * Opens a ZIP archive, whose entries can then be skipped, read in any order or read side by side.
 * A source that is not a path is saved to a temp file first.
 *
 * @example
 * ```ts
 * import { openZip } from "@headrace/node/zip";
 *
 * await using zip = await openZip("reports.zip");
 * await zip.entries().forEach(async (entry) => {
 *   if (entry.name === "README.txt") console.log(await entry.read().text()); // => All is well.
 * });
 * ```
 */
export async function openZip(source: ZipSource, options: ZipOptions = {}): Promise<ZipArchive> {
  const settings = checkOpenOptions(options);
  const archive = await Archive.open(source, settings);

  async function* entries() {
    for (const header of archive.headers) {
      archive.checkOpen();
      yield [archive.entry(header)];
    }
  }

  const close = () => archive.close();
  return {
    entries: () => flowOf(generate(entries, { signal: settings.signal })),
    close,
    [Symbol.asyncDispose]: close,
  };
}
