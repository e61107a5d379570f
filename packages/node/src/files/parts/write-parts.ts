// An item passes through these modules in order:
//
//   splitter.ts      formats it, and picks its part
//   part-buffer.ts   gathers the records of all parts, and sorts them by part when it is full
//   part-writer.ts   appends each part's portion to its temp file
//
// pattern.ts and key-names.ts name the parts, and part-folder.ts looks after the place they go to.
import type { Source } from "@headrace/core";
import {
  clearBatch,
  consume,
  type Feed,
  nextTurn,
  onAbort,
  TimeSlice,
  toFeed,
} from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { Staging } from "../../io/write/staging.ts";
import type { Written } from "../../io/write-options.ts";
import { checkPartsOptions, type PartsSettings, type WritePartsOptions } from "./options.ts";
import type { Part } from "./part.ts";
import { PartBuffer } from "./part-buffer.ts";
import { PartFolder } from "./part-folder.ts";
import { PartWriter } from "./part-writer.ts";
import { Pattern } from "./pattern.ts";
import { Splitter } from "./splitter.ts";

/** A file that `writeParts` wrote. `bytes` and `hash` are those of the file, after compression. */
export interface WrittenPart extends Written {
  /** The key of its items as text, and not as it is encoded in `path`. Absent without `key`. */
  key?: string;
  /** Its place among the parts of its key, from 0. */
  part: number;
  /** How many items it holds. */
  items: number;
}

/**
 * Splits items over many files: by key, by size or both. In the pattern, `{key}` stands for the key,
 * made safe as a file name, and `{part}` for a number that counts from `00000` for each key. No file
 * appears until all are written. Resolves with the parts in the order of their first items.
 *
 * It never deletes a file. If one that matches the pattern would be left over among the new parts, it
 * rejects with `EEXIST` and changes nothing.
 *
 * @example
 * ```ts
 * import { writeParts } from "@headrace/node";
 *
 * const orders = [{ id: 1, country: "DE" }, { id: 2, country: "FR" }, { id: 3, country: "DE" }];
 * const parts = await writeParts("out/{key}.csv", orders, {
 *   key: (order) => order.country,
 *   format: "csv",
 * });
 * console.log(parts[0]?.path, parts[0]?.items); // => out/DE.csv 2
 * ```
 */
export async function writeParts<T>(
  pattern: PathLike,
  source: Source<T>,
  options: WritePartsOptions<T>,
): Promise<WrittenPart[]> {
  const text = checkPath("pattern", pattern);
  const settings = checkPartsOptions(options);
  const paths = new Pattern(text, options);
  const folder = new PartFolder(paths, settings.write);
  const feed = toFeed<T>(source);
  let results: WrittenPart[] = [];
  try {
    await folder.open();
    results = await Staging.run(settings.write, async (staging) => {
      const writer = new PartWriter(staging, folder, settings);
      const parts = await stageParts(feed, paths, writer, settings);
      await folder.prepare(parts.map(({ name }) => name));
      const written = await staging.commit(parts.map((part) => writer.staged.get(part)!));
      return parts.map((part, index) => resultOf(part, written[index]!));
    });
    return results;
  } catch (error) {
    await feed.abort(error);
    throw error;
  } finally {
    await folder.close(results.length > 0);
  }
}

/** Reads all of the feed into temp files. However it ends, the writer is at rest by then. */
async function stageParts<T>(
  feed: Feed<T>,
  pattern: Pattern,
  writer: PartWriter,
  settings: PartsSettings<T>,
): Promise<Part[]> {
  const buffer = new PartBuffer();
  const splitter = new Splitter(pattern, settings, buffer);
  async function flush(): Promise<void> {
    await writer.idle;
    writer.start(buffer.take());
  }
  try {
    await consume(feed, settings.write.signal, async (stop) => {
      onAbort(stop, (reason) => void writer.stop(reason));
      // A full disk must end the run even while the source is stalled. `consume` has set
      // `onAborted`, and calling it aborts `stop`.
      writer.onFailure = (error) => feed.onAborted?.(error);
      const timeSlice = new TimeSlice();
      for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
        for (let i = 0; i < batch.length && !feed.stopped; i++) {
          splitter.add(batch[i]!);
          if (buffer.isFull) await flush();
          if (timeSlice.due()) await nextTurn();
        }
        buffer.encodeText();
        clearBatch(batch);
      }
      splitter.end();
      await flush();
      await writer.idle;
    });
    return splitter.parts;
  } catch (error) {
    await writer.stop(error);
    throw error;
  }
}

function resultOf({ key, number, items }: Part, written: Written): WrittenPart {
  return Object.assign(written, key === undefined ? {} : { key }, { part: number, items });
}
