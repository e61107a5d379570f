// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="./engine/transform.d.ts"
import { type SyncTransform } from "./engine/transform.js";
// @ts-types="./flow.d.ts"
import { type Flow } from "./flow.js";
// @ts-types="./pipe-through.d.ts"
import { type Connect } from "./pipe-through.js";
// @ts-types="./sources/to-feed.d.ts"
import { type Source } from "./sources/to-feed.js";
/**
 * A step for `pipeThrough`. It is a standard pair, so it works on any stream; a flow joins it
 * directly. Like a stream, it is used once.
 */
export interface Stage<I, O> {
    /** Takes the input. */
    readonly writable: WritableStream<I>;
    /** Gives the output. */
    readonly readable: Flow<O>;
}
/**
 * A stage of your own, from a function of the whole input: an async generator, or a chain of
 * operators. It is called at the first read. The signal aborts if the flow stops before its end.
 *
 * @example
 * ```ts
 * import { type Flow, from, stage } from "@headrace/core";
 *
 * const runningTotal = stage(async function* (input: Flow<number>) {
 *   let total = 0;
 *   for await (const n of input) yield (total += n);
 * });
 * console.log((await from([1, 2, 3]).pipeThrough(runningTotal).toArray()).join()); // => 1,3,6
 * ```
 */
export declare function stage<I, O>(fn: (input: Flow<I>, signal: AbortSignal) => Source<O> | PromiseLike<Source<O>>): Stage<I, O>;
/**
 * Makes one of the library's stages, from a function that turns an input feed into an output feed.
 * `Flow.pipeThrough` calls that function directly. Native streams are costly, so `writable` and
 * `readable` are built only when other code asks for them. Users pass one options object to many
 * calls, so every stage honours a `signal` in its `options`.
 */
export declare function defineStage<I, O>(connect: Connect<I, O>, options?: object): Stage<I, O>;
/** A stage that gives each item to a synchronous parser or formatter. */
export declare function syncStage<I, O>(machine: SyncTransform<I, O>, options?: object): Stage<I, O>;
/** The same for text or bytes. Chunks come checked and cut to size, in buffers that get reused. */
export declare function chunkStage<O>(machine: SyncTransform<Chunk, O>, options?: object): Stage<Chunk, O>;
