/**
 * Tells a busy loop when its time slice is over: `if (timeSlice.due()) await nextTurn()`. Reading the
 * time costs more than a fast loop's step, so it is read once in `#stride` calls, and the stride
 * grows while the loop is fast.
 */
export declare class TimeSlice {
    #private;
    /** Whether to yield now. Never true twice in a row, so every turn gets some work done. */
    due(): boolean;
}
/** Yields to the event loop. The loops that yield in one turn divide the next time slice. */
export declare function nextTurn(): Promise<void>;
