import { Feed, Notifier, type Pulled } from "@headrace/core/internal";

/** How to do the jobs of a flow side by side. */
export interface Plan<J, R> {
  /** The most jobs that are under way. */
  parallel: number;
  /** The most jobs that are under way or wait for the consumer. */
  width: number;
  ordered: boolean;
  signal?: AbortSignal | undefined;
  /** Must settle soon after `stop` aborts. Work beyond `limit` results belongs in `rest`. */
  run(job: J, stop: AbortSignal, limit: number): Promise<Outcome<J, R>>;
  /** Splits a job that is about to start into the part to start now and what is left. */
  cut?(job: J): [J, J?];
  /** Lets a job that waits to start take in those that come after it, until it is full. */
  gather?: { isFull(job: J): boolean; join(job: J, next: J): J };
  /** The most results that a job can give, so that no more are made than the consumer wants. */
  count?(job: J): number;
}

export interface Outcome<J, R> {
  results: R[];
  /** Jobs whose results come right after these. */
  rest?: J[];
  /** No job after these and `rest` is wanted. */
  last?: boolean;
  /** The flow fails here, after the results. */
  failure?: { error: unknown };
}

interface Slot<J, R> {
  job?: J;
  stopper?: AbortController;
  outcome?: Outcome<J, R>;
}

/**
 * Runs jobs side by side and hands on their results. Ordered or not, a failure comes after the
 * results of all jobs before it, and stops those after it.
 */
export function spread<J, R>(jobs: Feed<J>, plan: Plan<J, R>): Feed<R> {
  /** In the order of the input. Only the first `width` may start. */
  const slots: Slot<J, R>[] = [];
  const running = new Set<Promise<void>>();
  const notifier = new Notifier();
  let wanted = 0;
  let reading = false;
  let ended = false;

  function pull(want: number, out: R[]): Pulled<R> {
    const outcome = takeOutcome();
    if (outcome?.failure) {
      for (const result of outcome.results) out.push(result);
      throw outcome.failure.error;
    }
    wanted = want - (outcome?.results.length ?? 0);
    advance();
    if (outcome) return outcome.results;
    return ended && slots.length === 0 ? null : notifier.wait(out);
  }

  function takeOutcome(): Outcome<J, R> | undefined {
    const index = slots.findIndex(
      ({ outcome }, at) => outcome && (at === 0 || (!plan.ordered && !outcome.failure)),
    );
    return index === -1 ? undefined : slots.splice(index, 1)[0]!.outcome;
  }

  function advance(): void {
    if (feed.stopped) return;
    for (let at = 0; at < Math.min(slots.length, plan.width); at++) {
      const slot = slots[at]!;
      if (running.size >= plan.parallel) break;
      if (!waits(slot)) continue;
      const limit = unclaimed(at);
      if (limit <= 0) break;
      const [job, left] = plan.cut?.(slot.job!) ?? [slot.job!];
      if (left !== undefined) slots.splice(at + 1, 0, { job: left });
      start(slot, job, limit);
    }
    if (reading || ended || !hasRoom()) return;
    const more = unclaimed(slots.length);
    if (more > 0) void read(more);
  }

  function hasRoom(): boolean {
    const last = slots.at(-1);
    if (last && waits(last)) return plan.gather?.isFull(last.job!) === false;
    return slots.length < plan.width;
  }

  /** How many results are wanted beyond all that the slots before `end` may give. */
  function unclaimed(end: number): number {
    const { count } = plan;
    if (!count) return Infinity;
    return slots
      .slice(0, end)
      .reduce((left, { job, outcome }) => left - (outcome?.results.length ?? count(job!)), wanted);
  }

  // Reading goes on beside the work, so that a quiet source holds back no finished result.
  async function read(want: number): Promise<void> {
    reading = true;
    try {
      const batch = await jobs.pull(want, 1);
      if (batch === null) ended = true;
      else if (!ended) enqueue(batch[0]!);
    } catch (error) {
      if (!ended) slots.push({ outcome: failed(error) });
      ended = true;
    }
    reading = false;
    advance();
    if (ended) notifier.notify();
  }

  function enqueue(job: J): void {
    const last = slots.at(-1);
    if (plan.gather && last && waits(last)) last.job = plan.gather.join(last.job!, job);
    else slots.push({ job });
  }

  function start(slot: Slot<J, R>, job: J, limit: number): void {
    slot.job = job;
    slot.stopper = new AbortController();
    const done = plan
      .run(job, slot.stopper.signal, limit)
      .catch(failed<J, R>)
      .then((outcome) => {
        running.delete(done);
        finish(slot, outcome);
      });
    running.add(done);
  }

  function finish(slot: Slot<J, R>, outcome: Outcome<J, R>): void {
    const at = slots.indexOf(slot);
    if (at === -1) return void advance();
    slot.outcome = outcome;
    slot.job = undefined;
    if (outcome.failure || outcome.last) stopFrom(at + 1, outcome.failure?.error);
    if (outcome.rest) slots.splice(at + 1, 0, ...outcome.rest.map((job) => ({ job })));
    advance();
    notifier.notify();
  }

  function stopFrom(at: number, reason: unknown): void {
    ended = true;
    for (const { stopper } of slots.splice(at)) stopper?.abort(reason);
  }

  const feed: Feed<R> = new Feed<R>(
    {
      owned: true,
      signal: plan.signal,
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

function waits({ stopper, outcome }: Slot<unknown, unknown>): boolean {
  return !stopper && !outcome;
}

function failed<J, R>(error: unknown): Outcome<J, R> {
  return { results: [], failure: { error } };
}
