import { deferred, ignore, settled } from "../../async/promises.ts";
import { nextTurn, TimeSlice } from "../../async/time-slice.ts";
import { settlesWithinGrace } from "../../async/wait.ts";
import { is } from "../../checks/kinds.ts";
import { ChainLink } from "./chain-link.ts";
import type { Pulled } from "./producer.ts";
import { isTooDeep, recursion } from "./recursion.ts";

/**
 * Where a feed is in its life. It only moves forward, and docs/architecture.md has the diagram.
 *
 *     State     Meaning                                               Next
 *     open      The producer may have more items.                     ending, failing, stopped
 *     ending    The producer has ended, but items may be buffered.    finished, stopped
 *     failing   The producer has thrown, but items may be buffered.   failed
 *     finished  Closed, with every item delivered.
 *     stopped   Closed early, by the consumer or by a signal.
 *     failed    Closed after the producer's error.
 */
type State = "open" | "ending" | "failing" | "finished" | "stopped" | "failed";

/**
 * The library's own stream: it hands the batches of one `Producer` to one consumer. Every source
 * and operator gets its life cycle from here: start at the first pull, deliver the items before an
 * error, interrupt pending work, release once, and report the end or the error only when everything
 * upstream has been released.
 */
export class Feed<T> extends ChainLink<T> {
  #state: State = "open";
  /** What the producer threw. It may be any value, even `undefined`. */
  #error: unknown;
  /** The producer's latest batch. The consumer has had the items before `#bufferStart`. */
  #buffer: T[] = [];
  #bufferStart = 0;
  /** The producer's pull that is under way. */
  #pending: Promise<unknown> | undefined;
  /** The array that the producer's latest pull was given to fill. */
  #out: T[] = [];
  /** Answers the consumer's pull, if one is waiting. */
  #answerConsumer: (() => void) | undefined;
  /** The `want` of the consumer's waiting pull. */
  #want = 0;
  readonly #timeSlice = new TimeSlice();

  /** Whether the feed was closed before its end: by an error, an abort or an early exit. */
  get stopped(): boolean {
    return this.#state === "stopped" || this.#state === "failed";
  }

  /** Whether the feed is closed, and its producer had thrown. */
  get failed(): boolean {
    return this.#state === "failed";
  }

  /** Whether the producer is working on a pull. That can last beyond a stop. */
  get busy(): boolean {
    return this.#pending !== undefined;
  }

  /** Whether it is known, without a pull, that no item is left and nothing is held open. */
  get exhausted(): boolean {
    if (this.stopped || this.#state === "failing" || this.busy) return false;
    return this.#buffer.length === 0 && this.producer.exhausted === true;
  }

  /**
   * Returns 1 to `max` items, or `null` at the end. Errors come as a rejection, never as a throw.
   * `want` is the most that the consumer will ever take. Byte items are valid until the next pull.
   */
  pull(want = Infinity, max = want): Pulled<T> {
    this.listen();
    if (this.#fill(want)) return this.#answer(max);
    this.#want = want;
    return new Promise((resolve) => {
      this.#answerConsumer = () => resolve(this.#answer(max));
    });
  }

  /** Calls back if the producer fails between pulls. Few producers can tell. */
  watch(onFailure: (error: unknown) => void): void {
    this.producer.watch?.(onFailure);
  }

  /**
   * Stops this feed and all upstream of it, and settles when they are released. It rejects if a
   * release fails. `reason` is the consumer's error, or `undefined` for an early exit.
   */
  close(reason?: unknown): Promise<void> {
    if (this.closing && reason !== undefined) this.reportLateFailure();
    const state = this.#state === "failing" ? "failed" : "stopped";
    return this.closing ?? this.closeNewOwner?.(reason) ?? this.#closeAs(state, reason);
  }

  // Filling the buffer from the producer

  #needsItems(): boolean {
    return this.#buffer.length === 0 && this.#state === "open";
  }

  /**
   * Pulls the producer until there are items, an end or an error, and then returns true. It returns
   * false if it has to wait, and `#resume` then carries on after the wait.
   */
  #fill(want: number): boolean {
    do {
      if (!this.stopped && (this.#timeSlice.due() || isTooDeep())) {
        void nextTurn().then(() => this.#resume());
        return false;
      }
      if (!this.#needsItems()) break;
      recursion.depth++;
      try {
        this.#out = [];
        const pulled = this.producer.pull(want, this.#out);
        if (is.promise(pulled)) {
          this.#pending = pulled;
          pulled.then(this.#onResolved, this.#onRejected);
          // A callback may have stopped the feed during the pull, and then the answer is known.
          return this.stopped;
        }
        this.#store(pulled);
      } catch (error) {
        this.#storeError(error);
      } finally {
        recursion.depth--;
      }
    } while (this.#needsItems());
    return true;
  }

  // The next pull starts from these handlers, and its promise is not chained to the last one. Such
  // a chain would grow for as long as a filter drops every item.
  readonly #onResolved = (batch: unknown): void => {
    this.#store(batch as T[] | null);
    this.#resume();
  };

  readonly #onRejected = (error: unknown): void => {
    this.#storeError(error);
    this.#resume();
  };

  #store(batch: T[] | null): void {
    this.#pending = undefined;
    if (batch === null && this.#state === "open") this.#state = "ending";
    // What the producer put in `out` before it ended or threw is still delivered.
    const items = batch ?? this.#out;
    if (items.length > 0 && !this.stopped) this.#buffer = items;
  }

  #storeError(error: unknown): void {
    // After a stop, an error is only the producer's answer to being interrupted.
    if (this.#state === "open") {
      this.#state = "failing";
      this.#error = error;
    }
    this.#store(null);
  }

  // Answering the consumer

  #resume(): void {
    if (this.#needsItems() && !this.#fill(this.#want)) return;
    const answerConsumer = this.#answerConsumer;
    this.#answerConsumer = undefined;
    answerConsumer?.();
  }

  /** Items come first. The end and errors wait until the chain is released. */
  #answer(max: number): Pulled<T> {
    if (this.#buffer.length > 0) return this.#takeFromBuffer(max);
    if (this.#state === "ending" || this.#state === "finished") {
      return (this.closing ?? this.#closeAs("finished", undefined)).then(() => null);
    }
    return this.abort(this.#error).then(() => {
      throw this.#state === "stopped" ? this.reason : this.#error;
    });
  }

  #takeFromBuffer(max: number): T[] {
    const buffer = this.#buffer;
    const start = this.#bufferStart;
    if (buffer.length - start > max) {
      this.#bufferStart += max;
      return max === 1 ? [buffer[start]!] : buffer.slice(start, start + max);
    }
    this.#buffer = [];
    this.#bufferStart = 0;
    return start === 0 ? buffer : buffer.slice(start);
  }

  // Closing

  #closeAs(state: "finished" | "stopped" | "failed", reason: unknown): Promise<void> {
    // The closing promise is stored before anything else happens. Interrupting runs the user's
    // abort listeners, which may call `close` again and must then get this same promise.
    const { promise, resolve } = deferred();
    promise.catch(ignore);
    this.markClosing(promise, reason);
    const wasStalled = this.busy && this.producer.stalls?.() === true;
    this.#state = state;
    if (state !== "finished") {
      const isOwnError = state === "failed" && reason === this.#error;
      this.reason = isOwnError ? reason : (reason ?? stoppedEarly());
      this.#buffer = [];
      this.producer.interrupt?.(this.reason, reason);
      this.#resume();
    }
    resolve(this.#release(reason, wasStalled));
    return promise;
  }

  /** Closes the inputs, waits for the pending pull, and then releases the producer. */
  async #release(reason: unknown, wasStalled: boolean): Promise<void> {
    const pendingAtClose = this.#pending;
    const inputs = await this.closeInputs(reason);
    try {
      // If the feed was closed from inside its producer's pull, that pull had not yet returned its
      // promise when `pendingAtClose` was read.
      const pending = pendingAtClose ?? this.#pending;
      const mayStall = wasStalled || (!pendingAtClose && pending && this.producer.stalls?.());
      if (pending && !mayStall) await settled(pending);
      const released = Promise.resolve(this.producer.release?.(reason));
      // A generator runs its `finally` only after the read under way. Once that has answered, the
      // generator is not stalled, and its clean-up gets all the time it needs.
      if (!mayStall || (await settlesWithinGrace(Promise.race([pending, released])))) {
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
