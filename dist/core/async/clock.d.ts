/** Tells a loop when to let the event loop run. The faster the loop, the less often it looks. */
export declare class Clock {
    #private;
    /** Never true twice in a row, so every turn gets some work done. */
    due(): boolean;
}
/** Resolves after the event loop has had a turn, with a fresh share of the time slice. */
export declare function nextTurn(): Promise<void>;
