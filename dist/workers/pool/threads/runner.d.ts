// @ts-types="../../protocol/messages.d.ts"
import type { TaskRequest, TaskResponse } from "../../protocol/messages.js";
/**
 * Carries requests to threads and their responses back. start-runner.ts picks one of three kinds.
 */
export interface Runner {
    /**
     * Sends tasks in call order. It rejects with `ERR_WORKER` if the thread fails. Aborting `kill`
     * ends the thread that is running this task, and rejects once that has gone.
     */
    run(request: TaskRequest, kill?: AbortSignal): Promise<TaskResponse>;
    /** Ends the threads, and fails the tasks that they have. */
    destroy(): Promise<void>;
}
/** How a set of threads works. */
export interface ThreadOptions {
    /** The most threads. Each starts when there is work for it. */
    threads: number;
    /** How many tasks a thread is sent at a time. A runner has no queue, so never send it more. */
    tasksPerThread: number;
    /** Milliseconds after which an idle thread stops. */
    idleTimeout: number;
    /** Whether the tasks may run on the main thread if no other can start. User code may not. */
    mayUseMainThread?: boolean;
}
export interface RunnerOptions extends ThreadOptions {
    /** Called with anything but a response that a thread posts to its `parentPort`. */
    onMessage(message: unknown): void;
    /** Called when this runner can take no more tasks, so that the next task starts a new one. */
    onBroken(): void;
}
