// @ts-types="./chain-link.d.ts"
import { ChainLink } from "./chain-link.js";
// @ts-types="./producer.d.ts"
import type { Pulled } from "./producer.js";
/**
 * The library's own stream: it hands the batches of one `Producer` to one consumer. Every source
 * and operator gets its life cycle from here: start at the first pull, deliver the items before an
 * error, interrupt pending work, release once, and report the end or the error only when everything
 * upstream has been released.
 */
export declare class Feed<T> extends ChainLink<T> {
    #private;
    /** Whether the feed was closed before its end: by an error, an abort or an early exit. */
    get stopped(): boolean;
    /** Whether the feed is closed, and its producer had thrown. */
    get failed(): boolean;
    /** Whether the producer is working on a pull. That can last beyond a stop. */
    get busy(): boolean;
    /** Whether it is known, without a pull, that no item is left and nothing is held open. */
    get exhausted(): boolean;
    /**
     * Returns 1 to `max` items, or `null` at the end. Errors come as a rejection, never as a throw.
     * `want` is the most that the consumer will ever take. Byte items are valid until the next pull.
     */
    pull(want?: number, max?: number): Pulled<T>;
    /** Calls back if the producer fails between pulls. Few producers can tell. */
    watch(onFailure: (error: unknown) => void): void;
    /**
     * Stops this feed and all upstream of it, and settles when they are released. It rejects if a
     * release fails. `reason` is the consumer's error, or `undefined` for an early exit.
     */
    close(reason?: unknown): Promise<void>;
}
