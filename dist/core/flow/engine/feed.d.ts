// @ts-types="./producer.d.ts"
import type { Producer, Pulled } from "./producer.js";
/**
 * One link of a chain, handing batches to a single consumer. The life cycle is written here and
 * nowhere else: open late, interrupt pending work, release once, and report the end or an error
 * only when everything upstream has been released.
 */
export declare class Feed<T> {
    #private;
    /** Closed before its end: by an error, an abort or an early exit. */
    stopped: boolean;
    /** Why the feed stopped. */
    reason: unknown;
    /** Whether {@link borrow} was called. */
    lent: boolean;
    /** Set by the consumer, to hear at once when a signal further up aborts. */
    onCutOff: ((reason: unknown) => void) | undefined;
    /** Set by the stream that stands for this feed, to hear when all is released. */
    onClosed: (() => void) | undefined;
    /** The inputs are closed with this feed. */
    constructor(producer: Producer<T>, inputs?: readonly Feed<unknown>[]);
    get owned(): boolean;
    get size(): number | undefined;
    /** Whether it is known, without a pull, that no item is left and nothing is held open. */
    get exhausted(): boolean;
    /** The files that this chain is known to read. */
    get origins(): string[];
    /** The signals that cover the work on this feed's items, even after its end. */
    get signals(): AbortSignal[];
    /** Whether the producer is working on a pull. */
    get busy(): boolean;
    /** Whether the producer itself ran into an error, and has reported it. */
    get failed(): boolean;
    /**
     * Returns 1 to `max` items, or `null` at the end. Errors come as a rejection, never as a throw.
     * `want` is the most that the consumer will ever take. Byte items are valid until the next pull.
     */
    pull(want?: number, max?: number): Pulled<T>;
    /** Makes a chunk of the latest batch safe to hold past the next pull. */
    keep<I extends T>(chunk: I): I;
    /** The same for an item that a caller will see, and that may be more than its bytes. */
    keepItem<I extends T>(item: I): I;
    /** Promises that no caller sees the chunks and none is kept, so the source may reuse buffers. */
    borrow(): this;
    /** Calls back if the producer itself fails between pulls, where it can tell. */
    watch(onFailure: (error: unknown) => void): void;
    /** Takes on an input that was not there from the start. */
    adopt<F extends Feed<unknown>>(input: F): F;
    /** Reports the abort of any signal in the chain, also past its end, until told to stop. */
    attend(onCutOff: (reason: unknown) => void): () => void;
    /** Forgets an input that has ended, unless its signal still counts. */
    disown(input: Feed<unknown>): void;
    /**
     * Takes the inputs of `part`, which has never been pulled, and drops it from the chain. Until
     * `hasEnded`, closing `part` closes this feed, which now holds what `part` stood for.
     */
    absorb(part: Feed<unknown>, hasEnded: () => boolean): void;
    /** Stops the chain from here up, and settles when all of it is released. Rejects if that fails. */
    close(reason?: unknown): Promise<void>;
    /** Closes because of an error, which matters more than any that the clean-up runs into. */
    abort(reason: unknown): Promise<void>;
}
