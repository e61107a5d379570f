/** Limits how many tasks run at once. The others wait, and start in call order. */
export declare class Semaphore {
    #private;
    constructor(permits: number);
    /** Runs `work` with a permit. The signal ends the wait for one, and has no effect on `work`. */
    run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T>;
    /**
     * Adds a permit until `work` is over. A task that already holds a permit calls this before a wait
     * that may never end, as when a write to a pipe waits for a reader. Without the extra permit,
     * that task could hold up all the tasks after it.
     */
    withExtraPermit<T>(work: () => Promise<T>): Promise<T>;
}
