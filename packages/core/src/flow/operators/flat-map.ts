import { CallSignal } from "../../async/call-signal.ts";
import { ignore } from "../../async/promises.ts";
import { TimeSlice } from "../../async/time-slice.ts";
import { is } from "../../checks/kinds.ts";
import { Cursor } from "../engine/cursor.ts";
import type { Feed } from "../engine/feed.ts";
import { MAX_BATCH_WEIGHT, type Pulled, weigh } from "../engine/producer.ts";
import { type Sequence, type SourceFactory, sequence } from "../engine/sequence.ts";
import { toFeed } from "../sources/to-feed.ts";
import type { Callback } from "./map.ts";

/** The items of each source that `fn` returns. A source ends before the next call starts. */
export function flatMap<T, R>(input: Feed<T>, fn: Callback<T, unknown>): Feed<R> {
  return sequence<R>([{ feed: input, factory: new FlatMap(input, fn) }]);
}

class FlatMap<T, R> implements SourceFactory<R> {
  readonly #input: Feed<T>;
  readonly #fn: Callback<T, unknown>;
  readonly #cursor: Cursor<T>;
  readonly #timeSlice = new TimeSlice();
  /** Unset if `fn` declares no signal parameter. It then gets the signal of the whole sequence. */
  readonly #callSignal: CallSignal | undefined;
  #index = 0;
  /** An async call whose source has not come yet. */
  #pendingCall: Promise<R[]> | undefined;
  #hasEnteredSource = false;
  /** The closing of a source that came after the flow had stopped. */
  #closingLateSource: Promise<void> | undefined;

  constructor(input: Feed<T>, fn: Callback<T, unknown>) {
    this.#input = input;
    this.#fn = fn;
    this.#cursor = new Cursor(input);
    this.#callSignal = fn.length > 2 ? new CallSignal(fn) : undefined;
  }

  get done(): boolean {
    const input = this.#input;
    return (
      !this.#callSignal && !this.#cursor.ready && input.exhausted && input.signals.length === 0
    );
  }

  pull(want: number, out: R[], sequence: Sequence<R>): Pulled<R> {
    // The source of the last call has now ended, so the next call gets a signal of its own.
    if (this.#hasEnteredSource) this.#callSignal?.renew();
    this.#hasEnteredSource = false;
    if (!this.#pendingCall) return this.#cursor.advance(want, () => this.#run(want, out, sequence));
    return this.#pendingCall;
  }

  interrupt(reason: unknown): void {
    this.#callSignal?.abort(reason);
  }

  async release(): Promise<void> {
    await Promise.allSettled([this.#pendingCall]);
    await this.#closingLateSource;
  }

  #run(want: number, out: R[], sequence: Sequence<R>): R[] {
    const cursor = this.#cursor;
    const fn = this.#fn;
    const signal = this.#callSignal?.signal ?? sequence.stopSignal;
    let weight = 0;
    while (!sequence.feed.stopped) {
      const result = fn(cursor.next(), this.#index++, signal);
      if (is.thenable(result)) {
        this.#pendingCall = Promise.resolve(result).then((source) => this.#enter(source, sequence));
        // Ready items go out first; the next pull or the release picks the call up.
        this.#pendingCall.catch(ignore);
        break;
      }
      // An array without promises is the common case. Its items go straight into `out`, and only
      // other sources get a feed of their own.
      if (!Array.isArray(result) || result.some(is.thenable)) {
        this.#enter(result, sequence);
        break;
      }
      for (const item of result) {
        out.push(item);
        weight += weigh(item);
      }
      if (
        !cursor.ready ||
        out.length >= want ||
        weight >= MAX_BATCH_WEIGHT ||
        this.#timeSlice.due()
      )
        break;
    }
    return out;
  }

  #enter(source: unknown, sequence: Sequence<R>): R[] {
    const feed = toFeed<R>(source, "The result of a flatMap callback");
    this.#pendingCall = undefined;
    this.#hasEnteredSource = true;
    // In paging by recursion, each level would otherwise keep its input batch in memory.
    if (!this.#cursor.ready) this.#cursor.load(null);
    sequence.enter(feed);
    if (sequence.feed.stopped) this.#closingLateSource = feed.abort(sequence.feed.reason);
    return [];
  }
}
