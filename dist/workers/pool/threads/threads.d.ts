// @ts-types="../../worker/main.d.ts"
import type { Input, Output, TaskName } from "../../worker/main.js";
// @ts-types="./runner.d.ts"
import type { ThreadOptions } from "./runner.js";
/** A set of threads, which starts with the first task. Every task settles. */
export declare class Threads {
    #private;
    /** What dying threads had finished, by call. A sender adds its call, and removes it again. */
    readonly lastWords: Map<number, unknown[]>;
    constructor(options: ThreadOptions);
    /** Tasks are sent in call order. Aborting `kill` ends the thread that is running this one. */
    run<N extends TaskName>(name: N, input: Input<N>, kill?: AbortSignal): Promise<Output<N>>;
    /** Ends the threads, and fails the tasks that they have. */
    close(): Promise<void>;
}
