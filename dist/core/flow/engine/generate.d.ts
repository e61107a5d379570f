// @ts-types="./feed.d.ts"
import { Feed } from "./feed.js";
// @ts-types="./producer.d.ts"
import type { Traits } from "./producer.js";
/**
 * Makes a feed from one of the library's own generators of batches, for work that is best written
 * as a loop. The generator starts at the first pull. Closing the feed waits for the generator, so
 * each wait in it must end when `signal` aborts or an input closes. It frees what it opened in its
 * `finally` blocks.
 */
export declare function generate<T>(run: (signal: AbortSignal) => AsyncGenerator<T[], void>, traits?: Traits, inputs?: readonly Feed<unknown>[]): Feed<T>;
/** A feed's batches, for a `for await` loop. Leaving the loop does not close the feed. */
export declare function batchesOf<T>(feed: Feed<T>): AsyncGenerator<T[], void>;
