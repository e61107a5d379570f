// Sources that are read one after another: the machine behind `concat` and `flatMap`.
//
// These nest without limit, as in `flow = concat(flow, part)` or in paging by recursion. So a
// sequence does not read through one that is nested in it. It takes over that one's steps, and an
// item crosses one feed however deep it was written.

import { Notifier } from "../../async/notifier.ts";
import { after } from "../../async/promises.ts";
import { Feed } from "./feed.ts";
import type { Producer, Pulled } from "./producer.ts";

export interface Step<T> {
  /** Gives the step's items, or with an `opener`, the items that it makes sources of. */
  feed: Feed<unknown>;
  opener?: Opener<T> | undefined;
  /** A callback made it, so its bytes may be those of the callback's input, which get refilled. */
  fromCallback?: boolean | undefined;
  ended?: boolean;
}

/** Makes sources as their turn comes. */
export interface Opener<T> extends Required<Pick<Producer<T>, "interrupt" | "release">> {
  /** As a producer's, but it may also call `sequence.enter`, once. It is asked again after that source. */
  pull(want: number, out: T[], sequence: Sequence<T>): Pulled<T>;
  /** It will make no more sources and has nothing to stop, so it need not wait below the last. */
  readonly done: boolean;
}

/**
 * For each feed that can be taken apart: its steps, last first. A promise means "ask again then",
 * and `undefined` that the feed must be read as it is.
 */
export const stepsOf = new WeakMap<object, () => Step<never>[] | Promise<void> | undefined>();

/** The items of each step in turn. */
export function sequence<T>(steps: Step<T>[]): Feed<T> {
  return new Sequence(steps).feed;
}

export class Sequence<T> implements Producer<T> {
  readonly feed: Feed<T>;
  /** What is left to read. The last step is the current one. */
  readonly #stack: Step<T>[];
  readonly #notifier = new Notifier();
  #entered: Feed<T> | undefined;
  #controller: AbortController | undefined;
  #started = false;

  constructor(steps: Step<T>[]) {
    this.feed = new Feed(
      this,
      steps.map((step) => step.feed),
    );
    this.#stack = steps.reverse();
    stepsOf.set(this.feed, () => (this.#started ? undefined : (this.#stack.splice(0) as never)));
  }

  get owned(): boolean {
    const step = this.#stack.at(-1);
    return step !== undefined && !step.opener && !step.fromCallback && step.feed.owned;
  }

  /** Aborts when the sequence stops before its end. */
  get stopSignal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  /** Puts a source before the rest. If the sequence has stopped, the source is closed. */
  enter(source: Feed<T>): void {
    this.#entered = this.feed.adopt(source);
  }

  pull(want: number, out: T[]): Pulled<T> {
    this.#started = true;
    if (this.#entered) this.#push(this.#entered);
    const step = this.#stack.at(-1);
    if (step === undefined) return null;
    if (step.opener) return this.#follow(step.opener.pull(want, out, this), out);
    const inner = step.feed.stopped ? undefined : stepsOf.get(step.feed)?.();
    if (inner === undefined) {
      if (this.feed.lent && !step.fromCallback) step.feed.borrow();
      return this.#follow(step.feed.pull(want) as Pulled<T>, out);
    }
    if (Array.isArray(inner)) {
      this.#takeOver(step, inner as Step<T>[]);
      return out;
    }
    void inner.then(this.#notifier.notify);
    return this.#notifier.wait(out);
  }

  interrupt(reason: unknown): void {
    this.#controller?.abort(reason);
    for (const step of this.#stack) step.opener?.interrupt(reason);
    this.#notifier.notify();
  }

  // Only the current step can have a call under way.
  release(reason: unknown): unknown {
    return this.#stack.at(-1)?.opener?.release(reason);
  }

  #follow(pulled: Pulled<T>, out: T[]): Pulled<T> {
    return after(pulled, (batch) => {
      if (batch === null) this.#pop();
      return batch ?? out;
    });
  }

  #pop(): void {
    const step = this.#stack.pop()!;
    step.ended = true;
    this.feed.disown(step.feed);
  }

  #push(source: Feed<T>): void {
    this.#entered = undefined;
    const step = this.#stack.at(-1)!;
    const next = { feed: source, opener: undefined, fromCallback: true };
    if (!step.opener!.done) {
      this.#stack.push(next);
      return;
    }
    // The last source takes its opener's place, so that recursion does not grow the stack.
    this.feed.disown(step.feed);
    void step.feed.abort(undefined);
    Object.assign(step, next);
  }

  /** `step` goes on as the last of the inner steps, so its end is still that of them all. */
  #takeOver(step: Step<T>, inner: Step<T>[]): void {
    const { feed, fromCallback } = step;
    if (inner.length === 0) this.#pop();
    for (const [index, { feed, opener }] of inner.entries()) {
      if (index === 0) Object.assign(step, { feed, opener });
      else this.#stack.push({ feed, opener, fromCallback });
    }
    this.feed.absorb(feed, () => step.ended === true);
  }
}
