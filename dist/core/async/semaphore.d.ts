/** Limits how many tasks run at once. The others wait, and start in call order. */
export declare class Semaphore {
    #private;
    constructor(permits: number);
    /** Runs `work` with a permit. The signal ends the wait for one, and has no effect on `work`. */
    run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T>;
    /**
     * Adds a permit until `work` is over. It is for a holder that may wait for ever, as a write to a
     * pipe waits for a reader, and that would otherwise hold up all who come after it.
     */
    withExtraPermit<T>(work: () => Promise<T>): Promise<T>;
}
