/** The `context` option, on its way to a thread. */
export interface Context {
    value: unknown;
    /** For a flow: shared with the sender, who sets it to 1 when the flow has ended. */
    ended?: Int32Array | undefined;
}
/** This thread's copy of a flow's context: the one that it has, or else the one that was sent. */
export declare function contextOf(flow: number | undefined, sent: Context | undefined): Context | undefined;
