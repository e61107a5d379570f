// @ts-types="./engine/feed.d.ts"
import { Feed } from "./engine/feed.js";
/** Any standard transform: a `TransformStream`, a `CompressionStream`, a stage. */
export interface Pair<I, O> {
    /** Takes the input. */
    readonly writable: WritableStream<I>;
    /** Gives the output. */
    readonly readable: ReadableStream<O>;
}
/** Makes a stage's output feed from its input feed. */
export type Connect<I, O> = (input: Feed<I>) => Feed<O>;
/** Gives the `Connect` of each of our stages, or `undefined` if its native streams are in use. */
export declare const directConnectors: WeakMap<object, () => unknown>;
/** Reads each side of a pair once, since a getter may build a new stream each time, as zip.js's do. */
export declare function readPair<I, O>(pair: Pair<I, O>): Pair<I, O>;
/** Checks what `readPair` gave, before the flow is locked, and returns its `Connect`. */
export declare function connectorFor<I, O>(pair: Pair<I, O>): Connect<I, O>;
