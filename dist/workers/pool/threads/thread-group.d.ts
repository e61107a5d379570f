// @ts-types="../../worker/main.d.ts"
import type { Input, Output, TaskName } from "../../worker/main.js";
// @ts-types="./runner.d.ts"
import type { ThreadOptions } from "./runner.js";
/**
 * Runs tasks by name on a group of threads, with typed inputs and outputs and with errors rebuilt.
 * It starts a `Runner` at the first task, and a new one if that breaks. Every task settles.
 */
export declare class ThreadGroup {
    #private;
    /**
     * The results that threads sent as they died, by call id. Only ids that are already in the map
     * are recorded: whoever sends a call adds its id, and deletes it afterwards.
     */
    readonly partialResults: Map<number, unknown[]>;
    constructor(options: ThreadOptions);
    /** Tasks are sent in call order. Aborting `kill` ends the thread that is running this one. */
    run<N extends TaskName>(name: N, input: Input<N>, kill?: AbortSignal): Promise<Output<N>>;
    /** Ends the threads, and fails the tasks that they have. */
    close(): Promise<void>;
}
