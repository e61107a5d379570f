// @ts-types="./producer.d.ts"
import type { Producer } from "./producer.js";
/**
 * The base class of `Feed`. A feed is one step of a pipeline, such as `read` or `map`: its
 * `Producer` does the step's work, and a `Flow` is the public stream that wraps it. A feed pulls
 * from any number of input feeds, and its *chain* is the tree of them all, up to the sources.
 *
 * `Feed` moves the items. This class passes everything else between a feed and its inputs: abort
 * signals, what the consumer allows or intends, and calls of `close`. Those calls recurse, and go through
 * `stackSafe` so that a chain of thousands of feeds cannot overflow the stack.
 */
export declare abstract class ChainLink<T> {
    #private;
    /** Why the feed was stopped, if it was. */
    reason: unknown;
    /** Whether the consumer allows buffers to be reused: see {@link borrow}. */
    borrowed: boolean;
    /** Whether the consumer means to take only the first items: see {@link asPortion}. */
    isPortion: boolean;
    /** Set by the consumer, to hear at once when a signal of this feed or one upstream aborts. */
    onAborted: ((reason: unknown) => void) | undefined;
    /** Set by the `Flow` in front of this feed, to hear when the feed has been released. */
    onClosed: (() => void) | undefined;
    protected readonly producer: Producer<T>;
    /** Set when the feed starts to close. It settles when the feed and its inputs are released. */
    protected closing: Promise<void> | undefined;
    /** Once {@link flatten} has given this feed's inputs to another feed, `close` calls this. */
    protected closeNewOwner: ((reason: unknown) => Promise<void>) | undefined;
    /** The inputs are closed with this feed. */
    constructor(producer: Producer<T>, inputs?: readonly ChainLink<unknown>[]);
    abstract close(reason?: unknown): Promise<void>;
    /** Closes and never rejects: the error that led here matters more than one in the clean-up. */
    abort(reason: unknown): Promise<void>;
    /**
     * Whether the producer promises never to refill a chunk, so that the consumer may hold it without
     * a copy. This is the producer's promise, where `borrowed` is the consumer's.
     */
    get owned(): boolean;
    /** The size in bytes of all items together, if it is known. */
    get size(): number | undefined;
    /** The paths of the files that this chain is known to read. */
    get origins(): string[];
    /** The signals that must abort the work on this feed's items, even after the feed has ended. */
    get signals(): AbortSignal[];
    /** Makes a chunk of the latest batch safe to hold past the next pull, by a copy if need be. */
    keep<I extends T>(chunk: I): I;
    /** As `keep`, for an item that the user's code will see, which may be more than plain bytes. */
    keepItem<I extends T>(item: I): I;
    /**
     * Lets the source reuse its buffers. The consumer promises in return that it shows the chunks to
     * no code of the user's, and holds none past the next pull without `keep`.
     */
    borrow(): this;
    /**
     * Says that the consumer takes only the first items, as `take` does. An iterator that stays open,
     * such as `array.values()`, may then be given to another call for the rest. A small `want` alone
     * does not say that, since a consumer also uses it to keep its source from reading ahead.
     */
    asPortion(): this;
    /** Adds an input, which is then closed with this feed, or at once if this feed is closed. */
    adopt<F extends ChainLink<unknown>>(input: F): F;
    /** Lets go of an input that has ended, unless one of its signals still applies. */
    removeInput(input: ChainLink<unknown>): void;
    /**
     * Replaces the input `inner`, which has never been pulled, by the inputs of `inner`, so that
     * concat(concat(a, b), c) becomes concat(a, b, c). The user may still hold the flow of `inner`.
     * Closing that flow closes this feed, until `hasEnded` says that all of inner's items were read.
     */
    flatten(inner: ChainLink<unknown>, hasEnded: () => boolean): void;
    /**
     * Calls `handler` when any signal in the chain aborts, until the returned function is called.
     * Sinks use this, since a sink may still be at work after the feed has ended.
     */
    subscribeToAbort(handler: (reason: unknown) => void): () => void;
    /**
     * Starts to listen to the chain's signals. This is put off until the flow is read, so that a flow
     * which is never read leaves no listener on a signal.
     */
    protected listen(): void;
    /** The first step of closing. `closing` is what every later call of `close` returns. */
    protected markClosing(closing: Promise<void>, reason: unknown): void;
    protected closeInputs(reason: unknown): Promise<PromiseSettledResult<void>[]>;
    /** Tells each producer that was closed without an error that the consumer has since failed. */
    protected reportLateFailure(): void;
}
