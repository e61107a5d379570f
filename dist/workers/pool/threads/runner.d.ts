// @ts-types="../../worker/tasks/perform.d.ts"
import type { Reply, Request } from "../../worker/tasks/perform.js";
/** Takes tasks to threads and their replies back. */
export interface Runner {
    /**
     * Sends tasks in call order. It rejects with `ERR_WORKER` if the thread fails. Aborting `kill`
     * ends the thread that is running this task, and rejects once that has gone.
     */
    run(request: Request, kill?: AbortSignal): Promise<Reply>;
    /** Ends the threads, and fails the tasks that they have. */
    destroy(): Promise<void>;
}
/** How a set of threads works. */
export interface ThreadOptions {
    /** The most threads. Each starts when there is work for it. */
    threads: number;
    /** How many tasks one thread is sent at a time. Senders never have more than all threads take. */
    tasksEach: number;
    /** Milliseconds after which an idle thread stops. */
    idleTimeout: number;
    /** Whether the tasks can do without a thread. Those that run a caller's module cannot. */
    mayRunHere?: boolean;
}
export interface RunnerOptions extends ThreadOptions {
    /** Hears what a thread posts to its `parentPort`. */
    onMessage(message: unknown): void;
    /** Says that this runner takes no more tasks, so that the next one can try a new runner. */
    onBroken(): void;
}
