import { gate, tick } from "../gate.ts";

interface ProbeOptions {
  /** What follows the items: by default the end, or else a wait for ever, or this error. */
  after?: "stall" | Error;
  /** `"sync"` is a plain iterable, so items travel in batches. `"slow"` takes a turn for each. */
  pace?: "sync" | "async" | "slow";
}

/** A caller's source that records what is done to it. Its clean-up takes a turn, unless sync. */
export function probe<T>(items: Iterable<T>, { after, pace = "async" }: ProbeOptions = {}) {
  const inner = items[Symbol.iterator]();
  const state = {
    /** How many items were asked for. */
    pulls: 0,
    /** The bytes or characters of the chunks among them. */
    bytes: 0,
    /** How many times it reached its end, threw, or finished being cancelled. */
    releases: 0,
    /** How many times it was told to stop. */
    cancels: 0,
    /** Opens when a read is waiting for ever. */
    stalled: gate(),
  };

  function step(): IteratorResult<T> | Promise<never> {
    state.pulls++;
    const next = inner.next();
    if (!next.done) {
      const { value } = next;
      if (typeof value === "string" || value instanceof Uint8Array) state.bytes += value.length;
      return next;
    }
    if (after === "stall") {
      state.stalled.open();
      return new Promise(() => {});
    }
    state.releases++;
    if (after) throw after;
    return next;
  }

  const done = { done: true, value: undefined };
  const syncIterator = {
    next: step,
    return() {
      state.cancels++;
      state.releases++;
      return done;
    },
  };
  const asyncIterator = {
    async next() {
      if (pace === "slow") await tick();
      return step();
    },
    async return() {
      state.cancels++;
      await tick();
      state.releases++;
      return done;
    },
  };
  const source =
    pace === "sync"
      ? { [Symbol.iterator]: () => syncIterator }
      : { [Symbol.asyncIterator]: () => asyncIterator };
  return Object.assign(state, source) as typeof state & AsyncIterable<T>;
}
