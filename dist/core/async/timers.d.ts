/** Cancels a timer. Harmless once it has fired. */
export type Cancel = () => void;
/** Calls back in the next turn of the event loop, after timers and I/O have had theirs. */
export declare function onNextTurn(callback: () => void): Cancel;
/** A `setTimeout` that fires after `milliseconds` of real time even if that function is a fake. */
export declare function afterRealTime(milliseconds: number, callback: () => void): Cancel;
