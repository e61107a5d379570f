// Sources that are read one after another: this is what runs `concat` and `flatMap`.
//
// These nest without limit, as in `flow = concat(flow, part)` or in paging by recursion. So a
// sequence does not pull from a sequence that is nested in it. It moves that one's steps onto its own
// stack, and an item passes through one feed however deep the nesting is.

import { Notifier } from "../../async/notifier.ts";
import { after } from "../../async/promises.ts";
import { Feed } from "./feed.ts";
import type { Producer, Pulled } from "./producer.ts";

/** One part of a `concat`, or a whole `flatMap`. */
export interface Step<T> {
  /** Gives the step's items. With a `factory`, it gives the items that sources are made from. */
  feed: Feed<unknown>;
  factory?: SourceFactory<T> | undefined;
  /**
   * Whether a `flatMap` callback returned this source. If so, its chunks may be buffers of the
   * `flatMap`'s input, which will be refilled.
   */
  fromCallback?: boolean | undefined;
  /** Set when the step has been read to its end. */
  ended?: boolean;
}

/** Makes one source after another, each when the one before has ended. `flatMap` is one. */
export interface SourceFactory<T> extends Required<Pick<Producer<T>, "interrupt" | "release">> {
  /**
   * As `Producer.pull`, but it may also call `sequence.enter`, once. The next pull then comes when
   * that source has ended.
   */
  pull(want: number, out: T[], sequence: Sequence<T>): Pulled<T>;
  /**
   * Whether the factory will make no more sources and has nothing to stop, so that it can leave the
   * stack.
   */
  readonly done: boolean;
}

/**
 * The feeds that an outer sequence can flatten into itself. Each maps to a function that hands over
 * the feed's steps, the last one first. That function returns a promise if the steps are not known
 * yet, and must then be called again. It returns `undefined` if the feed cannot be flattened, as
 * when reading has already begun.
 */
export const flattenable = new WeakMap<object, () => Step<never>[] | Promise<void> | undefined>();

/** The items of each step in turn. */
export function sequence<T>(steps: Step<T>[]): Feed<T> {
  return new Sequence(steps).feed;
}

export class Sequence<T> implements Producer<T> {
  readonly feed: Feed<T>;
  /** What is left to read. The last step is the current one. */
  readonly #stack: Step<T>[];
  readonly #notifier = new Notifier();
  /** The source that a factory has passed to `enter`. The next pull puts it on the stack. */
  #entered: Feed<T> | undefined;
  #controller: AbortController | undefined;
  #started = false;

  constructor(steps: Step<T>[]) {
    const inputs = steps.map((step) => step.feed);
    this.feed = new Feed(this, inputs);
    this.#stack = steps.reverse();
    flattenable.set(this.feed, () =>
      this.#started ? undefined : (this.#stack.splice(0) as never),
    );
  }

  get owned(): boolean {
    const step = this.#stack.at(-1);
    return step !== undefined && !step.factory && !step.fromCallback && step.feed.owned;
  }

  /** Aborts when the sequence stops before its end. */
  get stopSignal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  /** Makes `source` the next to be read. If the sequence has stopped, the source is closed. */
  enter(source: Feed<T>): void {
    this.#entered = this.feed.adopt(source);
  }

  pull(want: number, out: T[]): Pulled<T> {
    this.#started = true;
    if (this.#entered) this.#push(this.#entered);
    const step = this.#stack.at(-1);
    if (step === undefined) return null;
    if (step.factory) return this.#popAtEnd(step.factory.pull(want, out, this), out);
    const inner = step.feed.stopped ? undefined : flattenable.get(step.feed)?.();
    if (inner === undefined) {
      if (this.feed.borrowed && !step.fromCallback) step.feed.borrow();
      return this.#popAtEnd(step.feed.pull(want) as Pulled<T>, out);
    }
    if (Array.isArray(inner)) {
      this.#flatten(step, inner as Step<T>[]);
      return out;
    }
    // The source is still to come. The wait goes through the notifier so that `interrupt` can end
    // it.
    void inner.then(this.#notifier.notify);
    return this.#notifier.wait(out);
  }

  interrupt(reason: unknown): void {
    this.#controller?.abort(reason);
    for (const step of this.#stack) step.factory?.interrupt(reason);
    this.#notifier.notify();
  }

  // Only the current step can have a call under way.
  release(reason: unknown): unknown {
    return this.#stack.at(-1)?.factory?.release(reason);
  }

  /**
   * Passes a step's batch on. At the step's end it gives `out`, so the feed pulls the next step.
   */
  #popAtEnd(pulled: Pulled<T>, out: T[]): Pulled<T> {
    return after(pulled, (batch) => {
      if (batch === null) this.#pop();
      return batch ?? out;
    });
  }

  #pop(): void {
    const step = this.#stack.pop()!;
    step.ended = true;
    this.feed.removeInput(step.feed);
  }

  #push(source: Feed<T>): void {
    this.#entered = undefined;
    const step = this.#stack.at(-1)!;
    const next = { feed: source, factory: undefined, fromCallback: true };
    if (!step.factory!.done) {
      this.#stack.push(next);
      return;
    }
    // The last source takes its factory's place, so that recursion does not grow the stack.
    this.feed.removeInput(step.feed);
    void step.feed.abort(undefined);
    Object.assign(step, next);
  }

  /**
   * Replaces `step` by the steps in `inner`, which come last one first. The object `step` is reused
   * for the one that is read last, so `step.ended` is set only when all of them have ended.
   */
  #flatten(step: Step<T>, inner: Step<T>[]): void {
    const { feed, fromCallback } = step;
    if (inner.length === 0) this.#pop();
    for (const [index, { feed, factory }] of inner.entries()) {
      if (index === 0) Object.assign(step, { feed, factory });
      else this.#stack.push({ feed, factory, fromCallback });
    }
    this.feed.flatten(feed, () => step.ended === true);
  }
}
