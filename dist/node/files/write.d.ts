import type { Data } from "../../core/index.js";
import { type Feed } from "../../core/internal/index.js";
// @ts-types="../io/descriptor.d.ts"
import type { Descriptor } from "../io/descriptor.js";
// @ts-types="../io/path.d.ts"
import { type PathLike } from "../io/path.js";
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
export interface Steps extends SourceTraits {
    /** `"held"` is for a caller that is in its turn for this path already. Default `"at commit"`. */
    turn?: "at commit" | "held" | undefined;
    /**
     * For a caller that holds no slot, because its data may keep it waiting. The write then queues
     * for one if the data turns out to be in memory: by this test, or by being small and quick.
     */
    hasArrived?(): boolean;
    /** Runs when every byte is written and the file is still open. */
    beforeSeal?(handle: Descriptor): unknown;
    /** The last chance to call the commit off, by throwing. */
    beforeCommit?(): unknown;
}
/** Takes the place in line at once, unless it is an atomic write of a stream. */
export declare function writeData(path: string, data: unknown, settings: WriteSettings, { position }?: Pick<Steps, "position">): Promise<Written>;
/** Writes all of a feed, and closes it whatever happens. */
export declare function writeFeed(path: string, feed: Feed<unknown>, settings: WriteSettings, steps?: Steps): Promise<Written>;
