// @ts-types="./engine/feed.d.ts"
import { Feed } from "./engine/feed.js";
/** Any standard transform: a `TransformStream`, a `CompressionStream`, a stage. */
export interface Pair<I, O> {
    /** Takes the input. */
    readonly writable: WritableStream<I>;
    /** Gives the output. */
    readonly readable: ReadableStream<O>;
}
/** Builds a stage's work onto its input. */
export type Connect<I, O> = (input: Feed<I>) => Feed<O>;
/** For each of the library's stages: takes its direct joint, unless it is in use as a pair. */
export declare const joints: WeakMap<object, () => unknown>;
/** Reads each side of a pair once, since a getter may build a new stream each time, as zip.js's do. */
export declare function readPair<I, O>(pair: Pair<I, O>): Pair<I, O>;
/** Checks what `readPair` gave, before the flow is locked, and returns the way to join it. */
export declare function jointOf<I, O>(pair: Pair<I, O>): Connect<I, O>;
