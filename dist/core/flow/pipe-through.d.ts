// @ts-types="./engine/feed.d.ts"
import { Feed } from "./engine/feed.js";
// @ts-types="./sinks/pipe.d.ts"
import { type PipeOptions } from "./sinks/pipe.js";
/** Any standard transform: a `TransformStream`, a `CompressionStream`, a stage. */
export interface Pair<I, O> {
    /** Takes the input. */
    readonly writable: WritableStream<I>;
    /** Gives the output. */
    readonly readable: ReadableStream<O>;
}
/** Makes a stage's output feed from its input feed. */
export type Connect<I, O> = (input: Feed<I>) => Feed<O>;
/**
 * Maps each of our stages to a function that returns its `Connect` and marks the stage as used. The
 * function returns `undefined` if other code has asked for the stage's `writable` or `readable`.
 */
export declare const directConnectors: WeakMap<object, () => unknown>;
/** Reads each side of a pair once, since a getter may build a new stream each time, as zip.js's do. */
export declare function readPair<I, O>(pair: Pair<I, O>): Pair<I, O>;
/**
 * Checks a pair that came from `readPair`, and returns its `Connect`. It is called before the flow
 * is locked, so that a bad pair leaves the flow usable.
 */
export declare function connectorFor<I, O>(pair: Pair<I, O>): Connect<I, O>;
/**
 * For the `prevent` options, with which the flow and the pair may outlive each other. As in the
 * standard, the result hears of the flow only through the pair.
 */
export declare function pipeThroughDetached<I, O>(flow: ReadableStream<I>, { writable, readable }: Pair<I, O>, options: PipeOptions): Feed<O>;
