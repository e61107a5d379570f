import { type LinesOptions, lines } from "@headrace/core";
import { each, Feed, flowOf, ignore, toFeed } from "@headrace/core/internal";
import { fileFeed } from "@headrace/node/internal";
import { fileChanged, type LineRange, type TextFile } from "../../worker/user/read-lines.ts";
import { type JobResult, runJobs } from "../threads/run-jobs.ts";
import { BatchSizer } from "./batch-sizer.ts";
import { type Batch, Batcher } from "./batcher.ts";
import type { PoolMapOptions } from "./call-options.ts";
import { jobOptions, mapFeed } from "./map.ts";
import type { RemoteFunction } from "./remote-function.ts";
import { splittableFile } from "./text-file.ts";

/** Options of `pool.mapLines`: those of `pool.map` and those of `lines`. */
export type MapLinesOptions = PoolMapOptions & LinesOptions;

const UNREADABLE = "unreadable" as const;

/**
 * A job is a byte range of the file, or a batch of lines that a thread read but handed back undone.
 * `UNREADABLE` marks the place of a line that is too long or holds a bad byte, and running it
 * throws the error for that line.
 */
type Job = LineRange | Batch | typeof UNREADABLE;

const MIN_RANGE_BYTES = 512;
// The results of a range arrive in one message, and unpacking it holds up the event loop. So a
// range is limited both in bytes and in lines.
const MAX_RANGE_BYTES = 256 * 1024;
const MAX_RANGE_LINES = 4096;

/**
 * Implements `pool.mapLines`. Where the file can be split, each thread reads its own ranges.
 * Otherwise the main thread reads the lines, and sends them as `pool.map` does.
 */
export function mapLinesFeed(path: string, fn: RemoteFunction, options: LinesOptions) {
  // The stage is made only to check its options, so that bad ones throw at the call.
  lines(options);
  const allLines = () => toFeed(flowOf(fileFeed(path)).pipeThrough(lines(options)));
  let results: Feed<unknown> | undefined;

  /** Chooses how to read the file, at the first pull. Its empty batch makes the feed pull again. */
  async function open(): Promise<unknown[]> {
    const file = await splittableFile(path, options);
    results = feed.adopt(file ? mapRanges(file, fn, allLines) : mapFeed(allLines(), fn));
    return [];
  }

  const { signal } = fn.settings;
  const feed: Feed<unknown> = new Feed({
    owned: true,
    origin: path,
    signal,
    pull: (want) => (results ? results.pull(want) : open()),
  });
  return feed;
}

/** Starts with the whole file as one job, from which a range is split off for each free thread. */
function mapRanges(file: TextFile, fn: RemoteFunction, allLines: () => Feed<unknown>) {
  const batcher = new Batcher(fn);
  const sizer = new BatchSizer(MIN_RANGE_BYTES, MAX_RANGE_BYTES);

  function splitRange(range: LineRange): [Job, Job?] {
    // Offsets stay even, so that no code unit of UTF-16 is cut in two.
    const end = range.start + sizer.size - (sizer.size % 2);
    if (end >= range.end) return [range];
    return [
      { ...range, end },
      { ...range, start: end },
    ];
  }

  async function runRange(range: LineRange, stop: AbortSignal, maxResults: number) {
    const { milliseconds } = sizer;
    const result = await fn.callBatch({ work: range, maxResults, milliseconds }, stop);
    const { count, remaining, elapsed, unreadable } = result;
    // The next range is sized by the part of this one that the thread got through.
    const share = count === 0 ? 1 : count / (count + remaining.length);
    const bytes = (range.end - range.start) * share;
    sizer.record(bytes, elapsed, (bytes / count) * MAX_RANGE_LINES);
    const jobResult: JobResult<Job, unknown> = batcher.toJobResult(result, remaining);
    if (unreadable && jobResult.remaining)
      return { ...jobResult, remaining: [...jobResult.remaining, UNREADABLE], last: true };
    return jobResult;
  }

  // A thread does not know its line numbers, so it cannot report a bad line. Reading the file again
  // from the start throws the same error as lines() would. If that read succeeds, the file has
  // changed.
  async function throwReadError(stop: AbortSignal): Promise<never> {
    await each(allLines(), stop, ignore);
    throw fileChanged(file.path);
  }

  return runJobs<Job, unknown>(toFeed([{ file, start: 0, end: file.size }]), {
    ...jobOptions(fn),
    split(job) {
      if (job === UNREADABLE) return [job];
      return "items" in job ? batcher.split(job) : splitRange(job);
    },
    maxResultsOf(job) {
      if (job === UNREADABLE) return 0;
      // Each byte of a range could end a line.
      return "items" in job ? job.items.length : job.end - job.start;
    },
    run(job, stop, maxResults) {
      if (job === UNREADABLE) return throwReadError(stop);
      return "items" in job ? batcher.run(job, stop, maxResults) : runRange(job, stop, maxResults);
    },
  });
}
