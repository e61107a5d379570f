import type { Data } from "../../core/index.js";
import { type Feed } from "../../core/internal/index.js";
// @ts-types="../io/handles/descriptor.d.ts"
import type { Descriptor } from "../io/handles/descriptor.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write/output.d.ts"
import { type Output } from "../io/write/output.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions, type WriteSettings, type Written } from "../io/write-options.js";
// @ts-types="./safe-source.d.ts"
import { type SourceTraits } from "./safe-source.js";
/**
 * Writes data to a file, which appears whole or not at all. When the promise resolves, the file is
 * closed and in place; when it rejects, the old one is untouched. Missing folders are created.
 *
 * Writes to one path take effect in call order, but a stream takes its turn only when it has ended.
 *
 * @example
 * ```ts
 * import { write } from "@headrace/node";
 *
 * const { bytes, hash } = await write("out/greeting.txt", ["Hello, ", "world"], { hash: "md5" });
 * console.log(bytes, hash); // => 12 bc6e6f16b8a077ef5fbc8d59d0b931b9
 * ```
 */
export declare function write(path: PathLike, data: Data | PromiseLike<Data>, options?: WriteOptions): Promise<Written>;
export interface WriteFeedOptions extends SourceTraits {
    /**
     * Writes to one path take turns (see io/locks/turns.ts). By default a write takes its turn for
     * the commit alone. `"held"` is for a caller that has the turn already.
     */
    turn?: "held" | undefined;
    /**
     * Tells whether data that was given as a promise has resolved to data in memory by now. A caller
     * passes this when it holds no permit from `descriptorLimit`, as for any stream or promise. The
     * write then takes a permit itself if all the data turns out to be in memory: because this
     * returns `true`, or because the source is small and quick.
     */
    hasArrived?: (() => boolean) | undefined;
    /** Called when the file is open, before any byte is written. */
    onOpen?(output: Output): void;
    /** Runs when every byte is written and the file is still open. */
    beforeSeal?(handle: Descriptor): unknown;
    /** The last chance to call the commit off, by throwing. */
    beforeCommit?(): unknown;
}
/**
 * `write`, after its arguments are checked. It joins the queue for the path at once, which keeps
 * call order. Only an atomic write of a stream joins later, so that a slow source holds nobody up.
 */
export declare function writeData(path: string, data: unknown, settings: WriteSettings, { position }?: Pick<WriteFeedOptions, "position">): Promise<Written>;
/**
 * Writes all of a feed to `path`, and closes the feed whatever happens. This decides when the file
 * may be opened and committed. The writing itself is `saveFeed`.
 */
export declare function writeFeed(path: string, feed: Feed<unknown>, settings: WriteSettings, options?: WriteFeedOptions): Promise<Written>;
