import type { Chunk } from "../../core/index.js";
// @ts-types="./writer-object.d.ts"
import { type WriterObject } from "./writer-object.js";
/**
 * A Node writable as a `WritableStream`, with its backpressure. Closing ends it and waits until it
 * has finished; aborting destroys it. `process.stdout` and `process.stderr` are flushed and left
 * open. For a stream in object mode, name the type of its items: `fromNodeWritable<Row>(stream)`.
 *
 * @example
 * ```ts
 * import process from "node:process";
 * import { from } from "@headrace/core";
 * import { fromNodeWritable } from "@headrace/node";
 *
 * await from(["hello ", "world\n"]).pipeTo(fromNodeWritable(process.stdout)); // => hello world
 * ```
 */
export declare function fromNodeWritable<T = Chunk>(writable: NodeJS.WritableStream): WritableStream<T>;
/** The same for Bun's `FileSink`, and for a writer of `node:stream/iter`. */
export declare function fromNodeWritable(writable: WriterObject): WritableStream<Chunk>;
