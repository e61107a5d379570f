// The scheduler behind `pool.map`, `pool.mapLines`, `pool.gzip` and `pool.hashTree`.
//
// Core's concurrent `map` is not used here, because it makes exactly one call and one result for
// each item. A job is a batch whose size is settled only as it starts, and it may hand work back
// that must run before the jobs behind it.
import { Feed, Notifier, type Pulled } from "@headrace/core/internal";

/** How to run jobs of type `J`, each of which gives any number of results of type `R`. */
export interface JobOptions<J, R> {
  /** The most jobs that run at once. */
  concurrency: number;
  /** The most jobs that are running, or finished and waiting for the consumer. It bounds memory. */
  window: number;
  ordered: boolean;
  signal?: AbortSignal | undefined;
  /**
   * Runs one job, and must settle soon after `stop` aborts. Once it has `maxResults` results, it
   * should hand the rest of its work back in `remaining`.
   */
  run(job: J, stop: AbortSignal, maxResults: number): Promise<JobResult<J, R>>;
  /** Splits a job that is about to start into the part to start now and what is left. */
  split?(job: J): [J, J?];
  /** Lets the last queued job absorb those that arrive after it, until it is full. */
  merge?: { isFull(job: J): boolean; join(job: J, next: J): J };
  /** The most results that a job can give, so that no more are made than the consumer wants. */
  maxResultsOf?(job: J): number;
}

export interface JobResult<J, R> {
  results: R[];
  /** Work that the job handed back. It is queued so that its results come right after these. */
  remaining?: J[];
  /** Ends the flow after `remaining`: all later jobs are stopped. */
  last?: boolean;
  /** The flow fails here, after the results. */
  failure?: { error: unknown };
}

/** A job's place in the queue. It gets a `controller` as it starts, and a `result` as it ends. */
interface Slot<J, R> {
  job?: J;
  controller?: AbortController;
  result?: JobResult<J, R>;
}

/**
 * Runs jobs concurrently and hands on their results. Ordered or not, a failure comes after the
 * results of all jobs before it, and stops those after it.
 */
export function runJobs<J, R>(jobs: Feed<J>, options: JobOptions<J, R>): Feed<R> {
  /** The jobs, in the order of the input. Only the first `window` of them may start. */
  const slots: Slot<J, R>[] = [];
  const running = new Set<Promise<void>>();
  const notifier = new Notifier();
  /** The most results that the consumer will still take, as `take(3)` limits them. */
  let wanted = 0;
  let reading = false;
  let ended = false;

  function pull(want: number, out: R[]): Pulled<R> {
    const result = takeResult();
    if (result?.failure) {
      for (const item of result.results) out.push(item);
      throw result.failure.error;
    }
    wanted = want - (result?.results.length ?? 0);
    advance();
    if (result) return result.results;
    return ended && slots.length === 0 ? null : notifier.wait(out);
  }

  /**
   * Removes and returns a result that may go out: that of the first slot or, if order does not
   * matter, any that is not a failure. A failure always waits until it is first.
   */
  function takeResult(): JobResult<J, R> | undefined {
    const index = slots.findIndex(
      ({ result }, at) => result && (at === 0 || (!options.ordered && !result.failure)),
    );
    return index === -1 ? undefined : slots.splice(index, 1)[0]!.result;
  }

  /** Starts the queued jobs that may start, and reads another if there is room. */
  function advance(): void {
    if (feed.stopped) return;
    for (let at = 0; at < Math.min(slots.length, options.window); at++) {
      const slot = slots[at]!;
      if (running.size >= options.concurrency) break;
      if (!isQueued(slot)) continue;
      const maxResults = unmetDemand(at);
      if (maxResults <= 0) break;
      const [job, left] = options.split?.(slot.job!) ?? [slot.job!];
      if (left !== undefined) slots.splice(at + 1, 0, { job: left });
      start(slot, job, maxResults);
    }
    if (reading || ended || !hasRoom()) return;
    const more = unmetDemand(slots.length);
    if (more > 0) void read(more);
  }

  /** Whether to read another job. If the last one is still queued, the next must merge into it. */
  function hasRoom(): boolean {
    const last = slots.at(-1);
    if (last && isQueued(last)) return options.merge?.isFull(last.job!) === false;
    return slots.length < options.window;
  }

  /** How many results are wanted beyond all that the slots before `end` may give. */
  function unmetDemand(end: number): number {
    const { maxResultsOf } = options;
    if (!maxResultsOf) return Infinity;
    const supply = ({ job, result }: Slot<J, R>) => result?.results.length ?? maxResultsOf(job!);
    return slots.slice(0, end).reduce((left, slot) => left - supply(slot), wanted);
  }

  // Reading goes on beside the work, so that a stalled source holds back no finished result.
  async function read(want: number): Promise<void> {
    reading = true;
    try {
      const batch = await jobs.pull(want, 1);
      if (batch === null) ended = true;
      else if (!ended) enqueue(batch[0]!);
    } catch (error) {
      if (!ended) slots.push({ result: failed(error) });
      ended = true;
    }
    reading = false;
    advance();
    if (ended) notifier.notify();
  }

  function enqueue(job: J): void {
    const last = slots.at(-1);
    if (options.merge && last && isQueued(last)) last.job = options.merge.join(last.job!, job);
    else slots.push({ job });
  }

  function start(slot: Slot<J, R>, job: J, maxResults: number): void {
    slot.job = job;
    slot.controller = new AbortController();
    const done = options
      .run(job, slot.controller.signal, maxResults)
      .catch(failed<J, R>)
      .then((result) => {
        running.delete(done);
        finish(slot, result);
      });
    running.add(done);
  }

  function finish(slot: Slot<J, R>, result: JobResult<J, R>): void {
    const at = slots.indexOf(slot);
    // The job was stopped and removed while it ran, so its result is not wanted.
    if (at === -1) return void advance();
    slot.result = result;
    slot.job = undefined;
    if (result.failure || result.last) stopFrom(at + 1, result.failure?.error);
    if (result.remaining) slots.splice(at + 1, 0, ...result.remaining.map((job) => ({ job })));
    advance();
    notifier.notify();
  }

  /** Aborts and removes the jobs from index `at` on, and reads no more. */
  function stopFrom(at: number, reason: unknown): void {
    ended = true;
    for (const { controller } of slots.splice(at)) controller?.abort(reason);
  }

  const feed: Feed<R> = new Feed<R>(
    {
      owned: true,
      signal: options.signal,
      pull,
      interrupt(reason) {
        stopFrom(0, reason);
        notifier.notify();
      },
      release: () => Promise.all(running),
    },
    [jobs],
  );
  return feed;
}

function isQueued({ controller, result }: Slot<unknown, unknown>): boolean {
  return !controller && !result;
}

function failed<J, R>(error: unknown): JobResult<J, R> {
  return { results: [], failure: { error } };
}
