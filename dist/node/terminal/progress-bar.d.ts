import type { Progress } from "../../core/index.js";
/**
 * Makes an `onProgress` callback that draws a bar on stderr. If stderr is no terminal, it prints a
 * plain line at most once a second, and one at the end.
 *
 * @example
 * ```ts
 * import { progressBar, write } from "@headrace/node";
 *
 * await write("zeros.bin", new Uint8Array(1_000_000), { onProgress: progressBar("Saving") });
 * ```
 */
export declare function progressBar(label?: string): (progress: Progress) => void;
