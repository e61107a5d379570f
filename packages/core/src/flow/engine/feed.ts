import { onAbort } from "../../async/abort.ts";
import { Clock, nextTurn } from "../../async/clock.ts";
import { isTooDeep, nested, nesting } from "../../async/nesting.ts";
import { deferred, ignore, settled } from "../../async/promises.ts";
import { settlesWithinGrace } from "../../async/wait.ts";
import { is } from "../../checks/kinds.ts";
import { copyBytes, copyItem } from "../../encoding/copy.ts";
import type { Producer, Pulled } from "./producer.ts";

/**
 * One link of a chain, handing batches to a single consumer. The life cycle is written here and
 * nowhere else: open late, interrupt pending work, release once, and report the end or an error
 * only when everything upstream has been released.
 */
export class Feed<T> {
  /** Closed before its end: by an error, an abort or an early exit. */
  stopped = false;
  /** Why the feed stopped. */
  reason: unknown;
  /** Whether {@link borrow} was called. */
  lent = false;
  /** Set by the consumer, to hear at once when a signal further up aborts. */
  onCutOff: ((reason: unknown) => void) | undefined;
  /** Set by the stream that stands for this feed, to hear when all is released. */
  onClosed: (() => void) | undefined;

  readonly #producer: Producer<T>;
  readonly #inputs = new Set<Feed<unknown>>();
  readonly #clock = new Clock();
  #held: T[] = [];
  #heldAt = 0;
  #out: T[] = [];
  #ended = false;
  #failure: { error: unknown } | undefined;
  #pending: Promise<unknown> | undefined;
  // The pull that waits for its answer.
  #reply: (() => void) | undefined;
  #want = 0;
  #stopListening: (() => void) | undefined;
  #outlasted = false;
  #knowsOfFailure = false;
  #closing: Promise<void> | undefined;
  // Set once another feed has absorbed this one.
  #closeAbsorber: ((reason: unknown) => Promise<void>) | undefined;

  /** The inputs are closed with this feed. */
  constructor(producer: Producer<T>, inputs: readonly Feed<unknown>[] = []) {
    this.#producer = producer;
    for (const input of inputs) {
      // In read(path, { signal }).map(fn), the signal must still abort fn after the file has ended.
      // In concat(a, b), a's signal stops mattering once a has ended.
      this.adopt(input).#outlasted = inputs.length === 1;
    }
  }

  get owned(): boolean {
    return this.#producer.owned === true;
  }

  get size(): number | undefined {
    return this.#producer.size;
  }

  /** Whether it is known, without a pull, that no item is left and nothing is held open. */
  get exhausted(): boolean {
    const quiet = this.#held.length === 0 && !this.busy && !this.stopped && !this.#failure;
    return quiet && this.#producer.exhausted === true;
  }

  /** The files that this chain is known to read. */
  get origins(): string[] {
    const chain = this.#chain((feed) => feed.#producer.origin === undefined);
    return chain.flatMap((feed) => feed.#producer.origin ?? []);
  }

  /** The signals that cover the work on this feed's items, even after its end. */
  get signals(): AbortSignal[] {
    const chain = this.#chain((_feed, input) => input.#outlasted);
    return chain.flatMap((feed) => feed.#producer.signal ?? []);
  }

  /** Whether the producer is working on a pull. */
  get busy(): boolean {
    return this.#pending !== undefined;
  }

  /** Whether the producer itself ran into an error, and has reported it. */
  get failed(): boolean {
    return this.stopped && this.#failure !== undefined;
  }

  /**
   * Returns 1 to `max` items, or `null` at the end. Errors come as a rejection, never as a throw.
   * `want` is the most that the consumer will ever take. Byte items are valid until the next pull.
   */
  pull(want = Infinity, max = want): Pulled<T> {
    if (this.#stopListening === undefined) this.#listen();
    if (this.#fill(want)) return this.#answer(max);
    this.#want = want;
    return new Promise((resolve) => {
      this.#reply = () => resolve(this.#answer(max));
    });
  }

  /** Makes a chunk of the latest batch safe to hold past the next pull. */
  keep<I extends T>(chunk: I): I {
    return this.owned ? chunk : copyBytes(chunk);
  }

  /** The same for an item that a caller will see, and that may be more than its bytes. */
  keepItem<I extends T>(item: I): I {
    if (typeof item !== "object" || this.owned) return item;
    return this.lent || this.#producer.onlyBytes ? copyBytes(item) : copyItem(item);
  }

  /** Promises that no caller sees the chunks and none is kept, so the source may reuse buffers. */
  borrow(): this {
    if (this.lent) return this;
    this.lent = true;
    if (!this.#producer.forwards) return this;
    for (const input of this.#inputs) void nested(() => input.borrow());
    return this;
  }

  /** Calls back if the producer itself fails between pulls, where it can tell. */
  watch(onFailure: (error: unknown) => void): void {
    this.#producer.watch?.(onFailure);
  }

  /** Takes on an input that was not there from the start. */
  adopt<F extends Feed<unknown>>(input: F): F {
    if (this.#closing) {
      void input.abort(this.reason);
      return input;
    }
    this.#inputs.add(input);
    input.onCutOff = (reason) => this.#cutOff(reason);
    if (this.lent && this.#producer.forwards) input.borrow();
    return input;
  }

  /** Reports the abort of any signal in the chain, also past its end, until told to stop. */
  attend(onCutOff: (reason: unknown) => void): () => void {
    this.onCutOff = onCutOff;
    this.#outlasted = true;
    this.#listen();
    return () => this.#unlisten();
  }

  /** Forgets an input that has ended, unless its signal still counts. */
  disown(input: Feed<unknown>): void {
    if (!input.#outlasted || input.signals.length === 0) this.#inputs.delete(input);
  }

  /**
   * Takes the inputs of `part`, which has never been pulled, and drops it from the chain. Until
   * `hasEnded`, closing `part` closes this feed, which now holds what `part` stood for.
   */
  absorb(part: Feed<unknown>, hasEnded: () => boolean): void {
    const inputs = [...part.#inputs];
    this.#inputs.delete(part);
    part.#inputs.clear();
    part.#closeAbsorber = async (reason) => (hasEnded() ? undefined : this.close(reason));
    for (const input of inputs) this.adopt(input).#outlasted &&= part.#outlasted;
    part.onClosed?.();
    for (const input of inputs) input.#listen();
  }

  /** Stops the chain from here up, and settles when all of it is released. Rejects if that fails. */
  close(reason?: unknown): Promise<void> {
    if (this.#closing && reason !== undefined) this.#reportLateFailure();
    return this.#closing ?? this.#closeAbsorber?.(reason) ?? this.#shut(true, reason);
  }

  /** Closes because of an error, which matters more than any that the clean-up runs into. */
  abort(reason: unknown): Promise<void> {
    return settled(this.close(reason));
  }

  /** This feed and those further up, as far as `follows` leads. */
  #chain(follows: (feed: Feed<unknown>, input: Feed<unknown>) => boolean): Feed<unknown>[] {
    const chain: Feed<unknown>[] = [this];
    for (const feed of chain) {
      for (const input of feed.#inputs) if (follows(feed, input)) chain.push(input);
    }
    return chain;
  }

  #reportLateFailure(): void {
    if (this.#knowsOfFailure) return;
    this.#knowsOfFailure = true;
    this.#producer.onLateFailure?.();
    for (const input of this.#inputs) void nested(() => input.#reportLateFailure());
  }

  #isEmpty(): boolean {
    return this.#held.length === 0 && !this.#ended && !this.stopped;
  }

  #listen(): void {
    if (this.#stopListening) return;
    const signal = this.#closing ? undefined : this.#producer.signal;
    this.#stopListening = onAbort(signal, (reason) => this.#cutOff(reason));
    for (const input of this.#inputs) void nested(() => input.#listen());
  }

  #unlisten(): void {
    if (this.#stopListening === hasStoppedListening) return;
    this.#stopListening?.();
    this.#stopListening = hasStoppedListening;
    for (const input of this.#inputs) void nested(() => input.#unlisten());
  }

  #cutOff(reason: unknown): void {
    void nested(() => this.onCutOff?.(reason));
    void this.abort(reason);
  }

  /** Asks the producer until there is an answer. If that takes a wait, it returns false. */
  #fill(want: number): boolean {
    do {
      if (!this.stopped && (this.#clock.due() || isTooDeep())) {
        void nextTurn().then(() => this.#resume());
        return false;
      }
      if (!this.#isEmpty()) break;
      nesting.depth++;
      try {
        this.#out = [];
        const pulled = this.#producer.pull(want, this.#out);
        if (is.promise(pulled)) {
          this.#pending = pulled;
          pulled.then(this.#resolved, this.#rejected);
          return this.stopped;
        }
        this.#accept(pulled);
      } catch (error) {
        this.#fail(error);
      } finally {
        nesting.depth--;
      }
    } while (this.#isEmpty());
    return true;
  }

  // Handlers, since a chain of promises would grow for as long as a filter lets nothing through.
  readonly #resolved = (batch: unknown): void => {
    this.#accept(batch as T[] | null);
    this.#resume();
  };

  readonly #rejected = (error: unknown): void => {
    this.#fail(error);
    this.#resume();
  };

  #resume(): void {
    if (this.#isEmpty() && !this.#fill(this.#want)) return;
    const reply = this.#reply;
    this.#reply = undefined;
    reply?.();
  }

  #accept(batch: T[] | null): void {
    this.#pending = undefined;
    if (batch === null) this.#ended = true;
    const items = batch ?? this.#out;
    if (items.length > 0 && !this.stopped) this.#held = items;
  }

  #fail(error: unknown): void {
    if (!this.stopped) this.#failure = { error };
    this.#accept(null);
  }

  #answer(max: number): Pulled<T> {
    if (this.#held.length > 0) return this.#handOver(max);
    if (!this.stopped && !this.#failure) {
      return (this.#closing ?? this.#shut(false, undefined)).then(() => null);
    }
    return this.abort(this.#failure?.error).then(() => {
      throw this.#failure ? this.#failure.error : this.reason;
    });
  }

  #handOver(max: number): T[] {
    const held = this.#held;
    const start = this.#heldAt;
    if (held.length - start > max) {
      this.#heldAt += max;
      return max === 1 ? [held[start]!] : held.slice(start, start + max);
    }
    this.#held = [];
    this.#heldAt = 0;
    return start === 0 ? held : held.slice(start);
  }

  #shut(early: boolean, reason: unknown): Promise<void> {
    // Interrupting runs callers' abort listeners, and those may close this feed again.
    const { promise, resolve } = deferred();
    this.#closing = promise;
    this.#knowsOfFailure = reason !== undefined;
    promise.catch(ignore);
    if (!this.#outlasted) this.#unlisten();
    const stalled = this.busy && this.#producer.stalls?.() === true;
    if (early) {
      this.stopped = true;
      // A producer may throw any value, even `undefined`.
      const isOwnError = this.#failure !== undefined && reason === this.#failure.error;
      this.reason = isOwnError ? reason : (reason ?? stoppedEarly());
      this.#held = [];
      this.#producer.interrupt?.(this.reason, reason);
      this.#resume();
    }
    resolve(this.#release(reason, stalled));
    return promise;
  }

  async #release(reason: unknown, stalled: boolean): Promise<void> {
    const pending = this.#pending;
    const closing = [...this.#inputs].map((input) => nested(() => input.close(reason)));
    const inputs = await Promise.allSettled(closing);
    try {
      // A producer that closed its own feed has only now handed over its promise.
      const working = pending ?? this.#pending;
      const mayStall = stalled || (!pending && working && this.#producer.stalls?.());
      if (working && !mayStall) await settled(working);
      const released = Promise.resolve(this.#producer.release?.(reason));
      // A generator runs its `finally` only after the read under way. Once that has answered, the
      // generator is not stalled, and its clean-up gets all the time it needs.
      if (!mayStall || (await settlesWithinGrace(Promise.race([working, released])))) {
        await released;
      }
      for (const input of inputs) if (input.status === "rejected") throw input.reason;
    } finally {
      this.onClosed?.();
    }
  }
}

function stoppedEarly(): DOMException {
  return new DOMException("The flow was stopped early.", "AbortError");
}

function hasStoppedListening(): void {}
