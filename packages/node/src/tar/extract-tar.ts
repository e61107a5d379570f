import { type Flow, from } from "@headrace/core";
import { check, flowOf, ignore } from "@headrace/core/internal";
import { extract } from "../archive/extract.ts";
import type { ExtractedHeader } from "../archive/manifest.ts";
import { isStrippedFolder, stripHeader } from "../archive/strip.ts";
import { type Spool, spool } from "../files/spool.ts";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { fileFeed } from "../io/read/read-loop.ts";
import { checkWriteOptions, type WriteOptions, type Written } from "../io/write-options.ts";
import { failing, tooLate } from "./content.ts";
import type { TarEntry } from "./entry.ts";
import type { TarHeader } from "./header.ts";
import { checkTarOptions, TAR_OPTIONS, type TarOptions } from "./options.ts";
import { TarReader, type TarSource, tarEntryOf } from "./reader.ts";

/** Options of `extractTar`. Those of a write apply to each file, and progress to all together. */
export interface ExtractTarOptions
  extends TarOptions,
    Pick<WriteOptions, "exists" | "durable" | "hash" | "pool" | "onProgress"> {
  /** Picks the entries to extract. It may be async, and may read the entry. Default: all. */
  filter?: ((entry: TarEntry, index: number, signal: AbortSignal) => unknown) | undefined;
  /** How many leading folders to take off each name, after `filter` has seen it. Default 0. */
  strip?: number | undefined;
}

/** The reader knows an entry by its header, so a copy with a shorter name keeps that header. */
type Extracted = ExtractedHeader & { unstripped?: TarHeader };

const EXTRACT_OPTIONS = [...TAR_OPTIONS, "exists", "durable", "hash", "onProgress"] as const;

/**
 * Extracts a tar archive, plain or compressed, with its modes, times, links and empty folders, and
 * lists the files. They get their names only once the whole archive has been read and has passed
 * its checks. Nothing is written outside the folder: an entry that leads there is
 * `ERR_UNSAFE_PATH`. Devices and named pipes are left out.
 *
 * @example
 * ```ts
 * import { extractTar } from "@headrace/node/tar";
 *
 * const files = await extractTar("release.tar.gz", "vendor");
 * console.log(files[0]); // => { path: "vendor/app/VERSION", bytes: 5 }
 * ```
 */
export async function extractTar(
  source: TarSource,
  dir: PathLike,
  options: ExtractTarOptions = {},
): Promise<Written[]> {
  const folder = checkPath("dir", dir);
  const settings = { ...checkWriteOptions(options), ...checkTarOptions(options) };
  check.supported("extractTar", options, EXTRACT_OPTIONS);
  const filter =
    options.filter === undefined ? undefined : check.function("filter", options.filter);
  const strip = check.integer("strip", options.strip ?? 0);
  const reader = new TarReader(source, settings);

  // The archive gives an entry's content only once. If the filter reads it, it is saved to a temp
  // file, from which it can still be extracted.
  let saving: Promise<Spool> | undefined;
  let saved: Spool | undefined;
  const dropSaved = async () => (await saving?.catch(ignore))?.dispose();

  async function passesFilter(header: TarHeader, index: number, signal: AbortSignal) {
    await dropSaved();
    saving = undefined;
    let isDeciding = true;
    const read = () => {
      // Not `reader.content`: a late read must not take the content from the extraction.
      if (!isDeciding) return flowOf(failing(tooLate(header)));
      if (header.type === "hardlink") return flowOf(reader.content(header));
      saving ??= spool(flowOf(reader.content(header)));
      return from(saving.then((file) => file.read()));
    };
    const passes = await filter!(tarEntryOf(header, read), index, signal);
    isDeciding = false;
    saved = await saving;
    return passes;
  }

  try {
    const all = flowOf(reader.headers);
    const picked = (filter ? all.filter(passesFilter) : all).filter(isExtracted);
    const headers: Flow<Extracted> =
      strip === 0
        ? picked
        : picked
            .filter((header) => !isStrippedFolder(header, strip))
            .map((header) => ({ ...stripHeader(header, strip), unstripped: header }));
    const contentOf = (header: Extracted) =>
      saved ? fileFeed(saved.path) : reader.content(header.unstripped ?? header);
    return await extract({ headers, contentOf }, folder, settings);
  } catch (error) {
    await reader.headers.abort(error);
    throw error;
  } finally {
    await dropSaved();
  }
}

function isExtracted(header: TarHeader): header is ExtractedHeader {
  return header.type !== "other";
}
