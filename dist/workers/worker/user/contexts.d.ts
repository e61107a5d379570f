/** The `context` option, on its way to a thread. */
export interface Context {
    value: unknown;
    /** For a flow: shared memory, which the main thread sets to 1 when the flow has ended. */
    ended?: Int32Array | undefined;
}
/**
 * Returns the cached context of a flow, or else caches the one that was `sent`. A single call has
 * no `flowId`, and caches nothing. The contexts of flows that have ended are dropped on the way.
 */
export declare function contextOf(flowId: number | undefined, sent: Context | undefined): Context | undefined;
