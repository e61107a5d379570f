import { onAbort } from "../../async/abort.ts";
import { ignore, settled } from "../../async/promises.ts";
import { copyBytes, copyItem } from "../../encoding/copy.ts";
import type { Producer } from "./producer.ts";
import { stackSafe } from "./recursion.ts";

/**
 * The base class of `Feed`. A feed is one step of a pipeline, such as `read` or `map`: its
 * `Producer` does the step's work, and a `Flow` is the public stream that wraps it. A feed pulls
 * from any number of input feeds, and its *chain* is the tree of them all, up to the sources.
 *
 * `Feed` moves the items. This class passes everything else between a feed and its inputs: abort
 * signals, what the consumer allows or intends, and calls of `close`. Those calls recurse, and go through
 * `stackSafe` so that a chain of thousands of feeds cannot overflow the stack.
 */
export abstract class ChainLink<T> {
  /** Why the feed was stopped, if it was. */
  reason: unknown;
  /** Whether the consumer allows buffers to be reused: see {@link borrow}. */
  borrowed = false;
  /** Whether the consumer means to take only the first items: see {@link asPortion}. */
  isPortion = false;
  /** Set by the consumer, to hear at once when a signal of this feed or one upstream aborts. */
  onAborted: ((reason: unknown) => void) | undefined;
  /** Set by the `Flow` in front of this feed, to hear when the feed has been released. */
  onClosed: (() => void) | undefined;

  protected readonly producer: Producer<T>;
  /** Set when the feed starts to close. It settles when the feed and its inputs are released. */
  protected closing: Promise<void> | undefined;
  /** Once {@link flatten} has given this feed's inputs to another feed, `close` calls this. */
  protected closeNewOwner: ((reason: unknown) => Promise<void>) | undefined;

  readonly #inputs = new Set<ChainLink<unknown>>();
  #listening: "not yet" | "now" | "no longer" = "not yet";
  #removeListener = ignore;
  /**
   * Whether the signals of this feed and its inputs still matter once this feed has ended. They do
   * for a feed that is its consumer's only input: in read(path, { signal }).map(fn), the signal
   * must still abort fn after the file has ended. In concat(a, b), a's signal stops mattering once
   * a has ended.
   */
  #signalAppliesAfterEnd = false;
  /** Whether the producer has heard of a failure, through `close(reason)` or `onLateFailure`. */
  #knowsOfFailure = false;

  /** The inputs are closed with this feed. */
  constructor(producer: Producer<T>, inputs: readonly ChainLink<unknown>[] = []) {
    this.producer = producer;
    for (const input of inputs) this.adopt(input).#signalAppliesAfterEnd = inputs.length === 1;
  }

  abstract close(reason?: unknown): Promise<void>;

  /** Closes and never rejects: the error that led here matters more than one in the clean-up. */
  abort(reason: unknown): Promise<void> {
    return settled(this.close(reason));
  }

  /**
   * Whether the producer promises never to refill a chunk, so that the consumer may hold it without
   * a copy. This is the producer's promise, where `borrowed` is the consumer's.
   */
  get owned(): boolean {
    return this.producer.owned === true;
  }

  /** The size in bytes of all items together, if it is known. */
  get size(): number | undefined {
    return this.producer.size;
  }

  /** The paths of the files that this chain is known to read. */
  get origins(): string[] {
    const chain = this.#upstream((link) => link.producer.origin === undefined);
    return chain.flatMap((link) => link.producer.origin ?? []);
  }

  /** The signals that must abort the work on this feed's items, even after the feed has ended. */
  get signals(): AbortSignal[] {
    const chain = this.#upstream((_link, input) => input.#signalAppliesAfterEnd);
    return chain.flatMap((link) => link.producer.signal ?? []);
  }

  /** Makes a chunk of the latest batch safe to hold past the next pull, by a copy if need be. */
  keep<I extends T>(chunk: I): I {
    return this.owned ? chunk : copyBytes(chunk);
  }

  /** As `keep`, for an item that the user's code will see, which may be more than plain bytes. */
  keepItem<I extends T>(item: I): I {
    if (typeof item !== "object" || this.owned) return item;
    // A typed array may have a class or fields of its own, which a copy would lose, so `copyItem`
    // hands such an array on as it is. But a buffer that will be reused must be copied in any case,
    // and so may one whose producer says that only its bytes matter.
    return this.borrowed || this.producer.onlyBytes ? copyBytes(item) : copyItem(item);
  }

  /**
   * Lets the source reuse its buffers. The consumer promises in return that it shows the chunks to
   * no code of the user's, and holds none past the next pull without `keep`.
   */
  borrow(): this {
    if (this.borrowed) return this;
    this.borrowed = true;
    if (!this.producer.forwards) return this;
    for (const input of this.#inputs) void stackSafe(() => input.borrow());
    return this;
  }

  /**
   * Says that the consumer takes only the first items, as `take` does. An iterator that stays open,
   * such as `array.values()`, may then be given to another call for the rest. A small `want` alone
   * does not say that, since a consumer also uses it to keep its source from reading ahead.
   */
  asPortion(): this {
    if (this.isPortion) return this;
    this.isPortion = true;
    for (const input of this.#inputs) void stackSafe(() => input.asPortion());
    return this;
  }

  /** Adds an input, which is then closed with this feed, or at once if this feed is closed. */
  adopt<F extends ChainLink<unknown>>(input: F): F {
    if (this.closing) {
      void input.abort(this.reason);
      return input;
    }
    this.#inputs.add(input);
    input.onAborted = (reason) => this.#signalAborted(reason);
    if (this.borrowed && this.producer.forwards) input.borrow();
    if (this.isPortion) input.asPortion();
    return input;
  }

  /** Lets go of an input that has ended, unless one of its signals still applies. */
  removeInput(input: ChainLink<unknown>): void {
    if (!input.#signalAppliesAfterEnd || input.signals.length === 0) this.#inputs.delete(input);
  }

  /**
   * Replaces the input `inner`, which has never been pulled, by the inputs of `inner`, so that
   * concat(concat(a, b), c) becomes concat(a, b, c). The user may still hold the flow of `inner`.
   * Closing that flow closes this feed, until `hasEnded` says that all of inner's items were read.
   */
  flatten(inner: ChainLink<unknown>, hasEnded: () => boolean): void {
    const inputs = [...inner.#inputs];
    this.#inputs.delete(inner);
    inner.#inputs.clear();
    inner.closeNewOwner = async (reason) => (hasEnded() ? undefined : this.close(reason));
    for (const input of inputs) {
      this.adopt(input).#signalAppliesAfterEnd &&= inner.#signalAppliesAfterEnd;
    }
    // `inner` has left the chain, so its `Flow` need not wait for it any more.
    inner.onClosed?.();
    for (const input of inputs) input.listen();
  }

  /**
   * Calls `handler` when any signal in the chain aborts, until the returned function is called.
   * Sinks use this, since a sink may still be at work after the feed has ended.
   */
  subscribeToAbort(handler: (reason: unknown) => void): () => void {
    this.onAborted = handler;
    this.#signalAppliesAfterEnd = true;
    this.listen();
    return () => this.#stopListening();
  }

  /**
   * Starts to listen to the chain's signals. This is put off until the flow is read, so that a flow
   * which is never read leaves no listener on a signal.
   */
  protected listen(): void {
    if (this.#listening !== "not yet") return;
    this.#listening = "now";
    const signal = this.closing ? undefined : this.producer.signal;
    this.#removeListener = onAbort(signal, (reason) => this.#signalAborted(reason));
    for (const input of this.#inputs) void stackSafe(() => input.listen());
  }

  /** The first step of closing. `closing` is what every later call of `close` returns. */
  protected markClosing(closing: Promise<void>, reason: unknown): void {
    this.closing = closing;
    this.#knowsOfFailure = reason !== undefined;
    if (!this.#signalAppliesAfterEnd) this.#stopListening();
  }

  protected closeInputs(reason: unknown): Promise<PromiseSettledResult<void>[]> {
    return Promise.allSettled(
      [...this.#inputs].map((input) => stackSafe(() => input.close(reason))),
    );
  }

  /** Tells each producer that was closed without an error that the consumer has since failed. */
  protected reportLateFailure(): void {
    if (this.#knowsOfFailure) return;
    this.#knowsOfFailure = true;
    this.producer.onLateFailure?.();
    for (const input of this.#inputs) void stackSafe(() => input.reportLateFailure());
  }

  #stopListening(): void {
    if (this.#listening === "no longer") return;
    this.#listening = "no longer";
    this.#removeListener();
    this.#removeListener = ignore;
    for (const input of this.#inputs) void stackSafe(() => input.#stopListening());
  }

  #signalAborted(reason: unknown): void {
    void stackSafe(() => this.onAborted?.(reason));
    void this.abort(reason);
  }

  /** This link, its inputs, their inputs and so on, along each edge that `follows` accepts. */
  #upstream(follows: (link: ChainLink<unknown>, input: ChainLink<unknown>) => boolean) {
    const chain: ChainLink<unknown>[] = [this];
    for (const link of chain) {
      for (const input of link.#inputs) if (follows(link, input)) chain.push(input);
    }
    return chain;
  }
}
