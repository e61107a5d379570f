/**
 * Lets one waiter sleep until an event handler has news for it, as a condition variable does. A
 * notification that nobody waits for is lost, so the waiter checks its condition first.
 */
export declare class Notifier {
    #private;
    /** Resolves with `value` at the next notification. */
    wait<T>(value: T): Promise<T>;
    readonly notify: () => void;
    /**
     * Notifies in the next turn of the event loop. A socket gives many chunks in one turn, and the
     * waiter then takes them as one batch.
     */
    notifySoon(): void;
}
