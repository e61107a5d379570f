// Safe, all-or-nothing extraction, for any archive format. Every entry is unpacked and checked
// under a temp name before the first one gets its own, so a bad archive changes nothing.
import { Buffer } from "node:buffer";
import { type Flow, from } from "@headrace/core";
import { Feed, Meter, nextTurn, onAbort, TimeSlice } from "@headrace/core/internal";
import { Staging } from "../io/write/staging.ts";
import type { WriteSettings, Written } from "../io/write-options.ts";
import { SMALL_CONTENT } from "./disk-reader.ts";
import { MAX_PATH_LENGTH } from "./entry-name.ts";
import { EntryStager } from "./entry-stager.ts";
import { unsafePath } from "./errors.ts";
import { type ArchiveLimits, checkUnpackedSize } from "./limits.ts";
import { type ExtractedHeader, Manifest } from "./manifest.ts";
import { OutputFolder } from "./output-folder.ts";

/** What a format supplies. */
export interface EntrySource<H extends ExtractedHeader> {
  /**
   * The entries to extract, with names from `normalizeName`. A format with a directory gives an
   * array: all are checked before any is written, and several are read at once. A format that is
   * read once, in order, gives a flow: each entry is read to its end before the next is taken, and
   * the flow may still fail the extraction after its last entry.
   */
  headers: H[] | Flow<H>;
  /** A file's content, or a symlink's target. It must fail before it gives more than `size`. */
  contentOf(header: H): Feed<Uint8Array>;
  /** A cheaper way to the same bytes, which is tried first. It gives `undefined` to decline. */
  readSmall?(header: H): Promise<Uint8Array | undefined>;
}

export type ExtractSettings = WriteSettings & ArchiveLimits;

// Enough files at once to keep the runtime's thread pool busy.
const CONCURRENCY = 8;

/** Extracts to `dir`, and lists the files in the archive's order. */
export async function extract<H extends ExtractedHeader>(
  source: EntrySource<H>,
  dir: string,
  settings: ExtractSettings,
): Promise<Written[]> {
  const { headers } = source;
  const { durable, signal } = settings;
  const manifest = new Manifest(settings);
  const listed = Array.isArray(headers) ? await checkAll(headers, manifest, settings) : undefined;
  if (listed) manifest.finish();
  const meter = settings.onProgress && new Meter(settings.onProgress, { total: listed?.size });
  const folder = new OutputFolder(dir, manifest.folders);

  try {
    meter?.start();
    const written = await Staging.run(settings, async (staging) => {
      const stager = new EntryStager({ staging, folder, manifest, meter, settings });
      try {
        await folder.open();
        if (listed) await stageListed(listed.headers, source, stager, signal);
        else await stageStreamed(from(headers), source, stager, manifest, settings);
        await stager.addHardLinks();
        if (durable) await folder.sync();
        return await stager.commit();
      } finally {
        await stager.removeLeftovers();
      }
    });
    await folder.setTimesAndModes();
    meter?.finish();
    return written;
  } catch (error) {
    await folder.undo();
    throw error;
  }
}

/** Stages several entries at once. The first failure stops those that are being written. */
async function stageListed<H extends ExtractedHeader>(
  headers: H[],
  source: EntrySource<H>,
  stager: EntryStager,
  signal: AbortSignal | undefined,
): Promise<void> {
  // One signal for all, since the one that `forEach` offers is made anew for each entry.
  const controller = new AbortController();
  const stopListening = onAbort(signal, (reason) => controller.abort(reason));
  async function stage(header: H): Promise<void> {
    try {
      await stager.add(header, await take(header, source), controller.signal);
    } catch (error) {
      controller.abort(error);
      throw error;
    }
  }
  await from(headers).forEach(stage, { concurrency: CONCURRENCY, signal }).finally(stopListening);
}

/**
 * A stream gives one entry at a time. A large one is written before the next is taken, while small
 * ones are copied, and so can be written several at once. A failure closes the stream, which stops
 * the large one.
 */
async function stageStreamed<H extends ExtractedHeader>(
  headers: Flow<H>,
  source: EntrySource<H>,
  stager: EntryStager,
  manifest: Manifest,
  settings: ExtractSettings,
): Promise<void> {
  const { signal } = settings;
  let size = 0;
  await headers
    .map(async (header) => {
      manifest.add(header);
      if (header.type === "file") size += header.size;
      checkUnpackedSize(size, settings);
      const content = await take(header, source);
      return content instanceof Feed ? stager.add(header, content, signal) : { header, content };
    })
    .forEach(async (small) => small && stager.add(small.header, small.content, signal), {
      concurrency: CONCURRENCY,
      signal,
    });
}

/** An entry's content: in memory if it is small, and otherwise as a feed. */
async function take<H extends ExtractedHeader>(
  header: H,
  source: EntrySource<H>,
): Promise<Uint8Array | Feed<Uint8Array>> {
  const { name, type, size } = header;
  if (type === "directory" || type === "hardlink") return new Uint8Array(0);
  if (type === "symlink" && size > MAX_PATH_LENGTH) {
    throw unsafePath(name, "is too long for a symlink");
  }
  const whole = await source.readSmall?.(header);
  if (whole) return whole;
  const feed = source.contentOf(header);
  if (size > SMALL_CONTENT) return feed;
  const bytes = Buffer.allocUnsafe(size);
  let filled = 0;
  feed.borrow();
  for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
    for (const chunk of batch) {
      bytes.set(chunk, filled);
      filled += chunk.length;
    }
  }
  return bytes.subarray(0, filled);
}

/** Finds every fault that the headers alone show. Returns those to unpack, and their files' size. */
async function checkAll<H extends ExtractedHeader>(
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
