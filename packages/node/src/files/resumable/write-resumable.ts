import type { Progress, RecordFormat, Source } from "@headrace/core";
import { type Callback, check, checkRecordFormat } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import {
  checkWriteOptions,
  refuseFsOptions,
  WRITE_OPTIONS,
  type WriteOptions,
  type Written,
} from "../../io/write-options.ts";
import { runJob } from "./job.ts";
import {
  checkResumeOptions,
  type JobProgress,
  type JobResult,
  type ResumeOptions,
} from "./options.ts";
import { OutputStore } from "./output-store.ts";

/** Options of {@link writeResumable}. */
export interface WriteResumableOptions<T = unknown>
  extends Omit<ResumeOptions<T>, "onProgress">,
    Omit<WriteOptions, "atomic" | "durable" | "onProgress"> {
  /** How each result is written. Default: none, and the results must be text or bytes. */
  format?: RecordFormat | undefined;
  /** Syncs the finished file's name, to outlast a power cut. Default `true`. */
  durable?: boolean | undefined;
  /** Hears of the items done and the bytes written, at most every 100 ms and once more at the end. */
  onProgress?: ((progress: JobProgress & Progress) => void) | undefined;
}

/**
 * Writes what `fn` gives for each item to a file, once and in order, and leaves `undefined` out.
 * After a failure, an abort or a kill, the same call reads the source again and goes on with the
 * first item that was not done. The file appears only when it is whole.
 *
 * Until then the results are in `PATH.part`, and the checkpoint in `PATH.part.checkpoint`.
 *
 * @example
 * ```ts
 * import { read, writeResumable } from "@headrace/node";
 *
 * const measure = async (name: string) => ({ name, letters: name.length });
 * await writeResumable("names.ndjson", ["Ada"], measure, { id: "names", format: "ndjson" });
 * console.log(await read("names.ndjson").text()); // => {"name":"Ada","letters":3}
 * ```
 */
export async function writeResumable<T>(
  path: PathLike,
  source: Source<T>,
  fn: Callback<T, unknown>,
  options: WriteResumableOptions<T>,
): Promise<Written & JobResult> {
  const name = checkPath("path", path);
  check.function("fn", fn);
  checkNoOtherOptions(options);
  const { onProgress, format, durable = true } = options;
  if (onProgress !== undefined) check.function("onProgress", onProgress);
  const write = checkWriteOptions({ ...options, durable, onProgress: undefined });
  const settings = checkResumeOptions("writeResumable", {
    ...options,
    onProgress: onProgress && ((report) => onProgress({ ...report, ...inBytes(report, store) })),
  });
  const startFormatter = checkRecordFormat(options);
  const job = { ...settings, path: name, format: nameOf(format), startFormatter, write };
  let store: OutputStore;
  return runJob(source, fn, settings, async (stop, origins) => {
    store = await OutputStore.open(job, stop, origins);
    return store;
  });
}

function checkNoOtherOptions(options: object): void {
  check.supported("writeResumable", options, [...WRITE_OPTIONS, "onError", "start", "encoding"]);
  refuseFsOptions(options);
  const { atomic, checkpoint, compress } = options as Record<string, unknown>;
  const refuse = (option: string, reason: string) =>
    new TypeError(`${option} is not an option of writeResumable. ${reason}`);
  if (atomic === false) throw refuse("atomic: false", "Its file appears only when whole.");
  if (checkpoint !== undefined) throw refuse("checkpoint", "It uses PATH.part.checkpoint.");
  if (compress !== undefined) throw refuse("compress", "Compress the finished file.");
}

/** The format as the checkpoint spells it. Only options that change the bytes are part of it. */
function nameOf(format: RecordFormat | undefined): string {
  if (typeof format !== "object") return format ?? "none";
  const { bom, delimiter, eol, escapeFormulas, header, nullValue } = format.csv;
  const options = JSON.stringify({ bom, delimiter, eol, escapeFormulas, header, nullValue });
  return options === "{}" ? "csv" : `csv ${options}`;
}

function inBytes({ items, resumedItems, itemsPerSecond }: JobProgress, { size }: OutputStore) {
  const bytesPerItem = (size.bytes - size.resumedBytes) / (items - resumedItems || 1);
  return { bytes: size.bytes, bytesPerSecond: itemsPerSecond * bytesPerItem };
}
