// @ts-types="../../worker/main.d.ts"
import type { Input, Output, TaskName } from "../../worker/main.js";
/**
 * The threads that run our own tasks. No caller's code can end them, so they can hold the state of
 * a hash; and each task is short, so a stream that waits holds up nobody.
 */
export declare class Lanes {
    #private;
    constructor(most: number, idleTimeout: number);
    /** Runs a task on whichever thread has the fewest. */
    run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>>;
    /** A thread that stays until the caller leaves it. */
    join(): Lane;
    close(): Promise<void>;
}
/** One thread, which takes its tasks in call order. Piscina cannot pick a thread, so it has its own. */
export declare class Lane {
    #private;
    streams: number;
    constructor(idleTimeout: number, onRetired: () => void);
    get tasks(): number;
    run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>>;
    leave(): void;
    close(): Promise<void>;
}
