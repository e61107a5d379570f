import type { Chunk, Stage } from "../../core/index.js";
import { Feed } from "../../core/internal/index.js";
/**
 * A Node transform or socket as a stage, with backpressure both ways. Its writable side is ended
 * when the input ends. If the flow fails or stops early, it is destroyed. For a stream in object
 * mode, name the types of its items: `fromNodeDuplex<Uint8Array, Row>(parser)`.
 *
 * @example
 * ```ts
 * import { createHash } from "node:crypto";
 * import { from } from "@headrace/core";
 * import { fromNodeDuplex } from "@headrace/node";
 *
 * const digest = await from("some text").pipeThrough(fromNodeDuplex(createHash("sha256"))).bytes();
 * console.log(digest.length); // => 32
 * ```
 */
export declare function fromNodeDuplex<I = Chunk, O = Uint8Array>(duplex: NodeJS.ReadWriteStream): Stage<I, O>;
/**
 * Starts listening for a duplex's errors at once, and returns a function that sends a feed through
 * it. `fromNodeDuplex` and the gzip stage are built on this.
 */
export declare function joinDuplex<O>(duplex: NodeJS.ReadWriteStream): (input: Feed<unknown>) => Feed<O>;
