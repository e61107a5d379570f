import { type AbortOptions, type Flow } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
/** Options of {@link follow}. */
export interface FollowOptions extends AbortOptions {
    /**
     * Where to begin: at the start, at the end that the file has when `follow` is called, or at a
     * byte offset. A file that is shorter than that at the call, or not there, is read from its
     * start. Default: `"end"`.
     */
    from?: "start" | "end" | number | undefined;
    /** The longest pause between two looks at a quiet file, in milliseconds. Default: 100. */
    interval?: number | undefined;
}
/**
 * Yields what is added to a file, for as long as it is read, as `tail -F` does. It waits for a file
 * that does not exist, starts again when the file is truncated, and moves on when it is rotated.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { append, follow } from "@headrace/node";
 *
 * const added = follow("server.log").pipeThrough(lines());
 * await append("server.log", "ready\n");
 * console.log(await added.first()); // => ready
 * ```
 */
export declare function follow(path: PathLike, options?: FollowOptions): Flow<Uint8Array>;
