import type { AbortOptions, Chunk, Flow, Stage } from "../../core/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
/** Options of `command` and `commandOutput`. */
export interface CommandOptions extends AbortOptions {
    /** The folder that the program runs in. Default: the current one. */
    cwd?: PathLike | undefined;
    /** Variables to add to this process's environment. `undefined` removes one. */
    env?: Readonly<Record<string, string | undefined>> | undefined;
    /** Milliseconds from SIGTERM to SIGKILL, when the flow stops early. Default 1000. */
    killTimeout?: number | undefined;
}
/**
 * Sends the input to a program's stdin and gives its stdout. No shell is involved, so arguments
 * need no quoting. A program that fails or cannot start is `ERR_COMMAND`, with its `exitCode` and
 * the end of its `stderr`. It starts at the first read, and is stopped if the flow stops.
 *
 * @example
 * ```ts
 * import { from } from "@headrace/core";
 * import { command } from "@headrace/node";
 *
 * const shouted = from("hello").pipeThrough(command("tr", ["a-z", "A-Z"]));
 * console.log(await shouted.text()); // => HELLO
 * ```
 */
export declare function command(file: PathLike, args?: readonly string[], options?: CommandOptions): Stage<Chunk, Uint8Array>;
/**
 * The stdout of a program that takes no input. In all else it is like `command`.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { commandOutput } from "@headrace/node";
 *
 * const numbers = commandOutput("seq", ["1000000000"]).pipeThrough(lines());
 * console.log((await numbers.take(3).toArray()).join()); // => 1,2,3
 * ```
 */
export declare function commandOutput(file: PathLike, args?: readonly string[], options?: CommandOptions): Flow<Uint8Array>;
