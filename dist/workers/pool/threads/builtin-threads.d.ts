// @ts-types="../../worker/main.d.ts"
import type { Input, Output, TaskName } from "../../worker/main.js";
/**
 * The threads that hash and compress. They run no user code, so nothing ends them unexpectedly and
 * they can hold the state of a hash between tasks. Every task is short, so many streams can share a
 * thread, and one that stalls holds up no other.
 */
export declare class BuiltinThreads {
    #private;
    constructor(maxThreads: number, idleTimeout: number);
    /** Runs a task on whichever thread has the fewest. */
    run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>>;
    /** Picks a thread for a series of tasks that share state. It stays alive until its `unpin()`. */
    pin(): BuiltinThread;
    close(): Promise<void>;
}
/**
 * One thread, which takes its tasks in call order. Piscina cannot send a task to a chosen thread,
 * so each of these is a group of one.
 */
export declare class BuiltinThread {
    #private;
    /** How many hashes keep their state on this thread. */
    pins: number;
    constructor(idleTimeout: number, onIdleTimeout: (thread: BuiltinThread) => void);
    get tasks(): number;
    run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>>;
    unpin(): void;
    close(): Promise<void>;
}
