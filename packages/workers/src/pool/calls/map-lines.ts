import { type LinesOptions, lines } from "@headrace/core";
import { each, Feed, flowOf, ignore, toFeed } from "@headrace/core/internal";
import { fileFeed } from "@headrace/node/internal";
import { fileChanged, type LineRange, type TextFile } from "../../worker/tasks/read-lines.ts";
import { type Outcome, spread } from "../threads/spread.ts";
import { type Batch, Batcher } from "./batcher.ts";
import type { PoolMapOptions } from "./call-options.ts";
import type { Caller } from "./caller.ts";
import { mapFeed, sharing } from "./map.ts";
import { Pace } from "./pace.ts";
import { divisibleFile } from "./text-file.ts";

/** Options of `pool.mapLines`: those of `pool.map` and those of `lines`. */
export type MapLinesOptions = PoolMapOptions & LinesOptions;

const UNREADABLE = "unreadable";

/** A part of the file, lines that a thread has read and handed back, or the place of a bad line. */
type Job = LineRange | Batch | typeof UNREADABLE;

const LEAST_RANGE = 512;
// The results of a range arrive in one message, and unpacking that holds up the event loop.
const MOST_RANGE = 256 * 1024;
const MOST_LINES = 4096;

/** The results of a caller's function for each line of a file. */
export function mapLinesFeed(path: string, caller: Caller, options: LinesOptions): Feed<unknown> {
  // Refuses bad options at the call.
  lines(options);
  const allLines = () => toFeed(flowOf(fileFeed(path)).pipeThrough(lines(options)));
  let results: Feed<unknown> | undefined;

  async function open(): Promise<unknown[]> {
    const file = await divisibleFile(path, options);
    results = feed.adopt(file ? mapRanges(file, caller, allLines) : mapFeed(allLines(), caller));
    return [];
  }

  const { signal } = caller.settings;
  const feed: Feed<unknown> = new Feed({
    owned: true,
    origin: path,
    signal,
    pull: (want) => (results ? results.pull(want) : open()),
  });
  return feed;
}

function mapRanges(file: TextFile, caller: Caller, allLines: () => Feed<unknown>): Feed<unknown> {
  const batcher = new Batcher(caller);
  const pace = new Pace(LEAST_RANGE, MOST_RANGE);

  function cutRange({ start, end }: LineRange): [Job, Job?] {
    const cut = start + pace.size - (pace.size % 2);
    if (cut >= end) return [{ file, start, end }];
    return [
      { file, start, end: cut },
      { file, start: cut, end },
    ];
  }

  async function runRange(
    range: LineRange,
    stop: AbortSignal,
    limit: number,
  ): Promise<Outcome<Job, unknown>> {
    const called = await caller.call({ work: range, limit, milliseconds: pace.milliseconds }, stop);
    const { count, rest, elapsed, unreadable } = called;
    const share = count === 0 ? 1 : count / (count + rest.length);
    const bytes = (range.end - range.start) * share;
    pace.note(bytes, elapsed, (bytes / count) * MOST_LINES);
    const outcome: Outcome<Job, unknown> = batcher.outcomeOf(called, rest);
    if (unreadable && outcome.rest)
      return { ...outcome, rest: [...outcome.rest, UNREADABLE], last: true };
    return outcome;
  }

  // Only a reading from the start can tell which line is the bad one, and say it as lines() does.
  async function explain(stop: AbortSignal): Promise<never> {
    await each(allLines(), stop, ignore);
    throw fileChanged(file.path);
  }

  return spread<Job, unknown>(toFeed([{ file, start: 0, end: file.size }]), {
    ...sharing(caller),
    cut(job) {
      if (job === UNREADABLE) return [job];
      return "items" in job ? batcher.cut(job) : cutRange(job);
    },
    count(job) {
      if (job === UNREADABLE) return 0;
      // Each byte of a range could end a line.
      return "items" in job ? job.items.length : job.end - job.start;
    },
    run(job, stop, limit) {
      if (job === UNREADABLE) return explain(stop);
      return "items" in job ? batcher.run(job, stop, limit) : runRange(job, stop, limit);
    },
  });
}
