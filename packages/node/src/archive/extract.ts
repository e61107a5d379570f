// Safe, all-or-nothing extraction, for any archive format. Every entry is unpacked and checked
// under a temp name before the first one gets its own, so a bad archive changes nothing.
import { type Flow, from } from "@headrace/core";
import { type Feed, flowOf, Meter, nextTurn, TimeSlice } from "@headrace/core/internal";
import { reportTo } from "../io/write/shared-progress.ts";
import { type StagedFile, type StagedLink, Staging } from "../io/write/staging.ts";
import type { WriteSettings, Written } from "../io/write-options.ts";
import type { EntryHeader } from "./entry.ts";
import { MAX_PATH_LENGTH, parentOf } from "./entry-name.ts";
import { unsafePath } from "./errors.ts";
import { type ArchiveLimits, checkUnpackedSize } from "./limits.ts";
import { Manifest } from "./manifest.ts";
import { OutputFolder } from "./output-folder.ts";

/** What a format supplies. */
export interface EntrySource<H extends EntryHeader> {
  /**
   * The entries to extract, with names from `normalizeName`. A format with a directory gives an
   * array: all are checked before any is written, and several are read at once. A format that is
   * read once, in order, gives a flow: each entry is read to its end before the next is taken, and
   * the flow may still fail the extraction after its last entry.
   */
  headers: H[] | Flow<H>;
  /** An entry's content, or a symlink's target. It must fail before it gives more than `size`. */
  contentOf(header: H): Feed<Uint8Array>;
}

export type ExtractSettings = WriteSettings & ArchiveLimits;

// Enough files at once to keep the runtime's thread pool busy.
const CONCURRENCY = 8;

/** Extracts to `dir`, and lists the files in the archive's order. */
export async function extract<H extends EntryHeader>(
  { headers, contentOf }: EntrySource<H>,
  dir: string,
  settings: ExtractSettings,
): Promise<Written[]> {
  const { exists, durable, signal } = settings;
  const manifest = new Manifest(settings);
  const listed = Array.isArray(headers) ? await checkAll(headers, manifest, settings) : undefined;
  const meter = settings.onProgress && new Meter(settings.onProgress, { total: listed?.size });
  const folder = new OutputFolder(dir, manifest.folders);
  const files = new Map<EntryHeader, StagedFile>();
  const links = new Map<EntryHeader, StagedLink>();
  let streamedSize = 0;

  async function stage(staging: Staging, header: H, signal: AbortSignal): Promise<void> {
    const { name, type, size, mode } = header;
    const modified = new Date(header.modifiedAt);
    if (!listed) {
      manifest.add(header);
      streamedSize += size;
      checkUnpackedSize(streamedSize, settings);
    }
    if (type === "directory") {
      await folder.subfolder(parentOf(name));
    } else if (type === "symlink") {
      if (size > MAX_PATH_LENGTH) throw unsafePath(name, "is too long for a symlink");
      const text = await flowOf(contentOf(header)).text({ signal });
      await folder.checkLink(name, text);
      links.set(header, { target: await folder.targetOf(name, exists), text, modified });
    } else {
      const target = await folder.targetOf(name, exists);
      const onProgress = meter && reportTo(meter);
      const forFile = { ...settings, mode, signal, onProgress };
      files.set(header, await staging.add(target, contentOf(header), forFile, modified));
    }
  }

  const inArchiveOrder = <T>(staged: Map<EntryHeader, T>) =>
    [...manifest.entries].flatMap((header) => staged.get(header) ?? []);

  try {
    meter?.start();
    const written = await Staging.run(settings, async (staging) => {
      await folder.open();
      await from(listed?.headers ?? headers).forEach(
        async (header, _index, stop) => stage(staging, header, stop),
        { concurrency: listed ? CONCURRENCY : 1, signal },
      );
      if (durable) await folder.sync();
      return staging.commit(inArchiveOrder(files), inArchiveOrder(links));
    });
    await folder.setTimesAndModes();
    meter?.finish();
    return written;
  } catch (error) {
    await folder.undo();
    throw error;
  }
}

/** Finds every fault that the headers alone show. Returns those to unpack, and their files' size. */
async function checkAll<H extends EntryHeader>(
  all: H[],
  manifest: Manifest,
  settings: ExtractSettings,
): Promise<{ headers: H[]; size: number }> {
  const timeSlice = new TimeSlice();
  for (const header of all) {
    manifest.add(header);
    if (timeSlice.due()) await nextTurn();
    settings.signal?.throwIfAborted();
  }
  const headers = all.filter((one) => one.type === "directory" || manifest.entries.has(one));
  const size = headers.reduce((sum, { type, size }) => sum + (type === "file" ? size : 0), 0);
  checkUnpackedSize(size, settings);
  return { headers, size };
}
