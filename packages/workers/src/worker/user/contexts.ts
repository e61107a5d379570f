// A thread's cache of the `context` option of each running `pool.map` or `pool.mapLines`.
/** The `context` option, on its way to a thread. */
export interface Context {
  value: unknown;
  /** For a flow: shared memory, which the main thread sets to 1 when the flow has ended. */
  ended?: Int32Array | undefined;
}

// A function may count or cache in its context, so a copy must last for as long as its flow does.
const contexts = new Map<number, Context>();

/**
 * Returns the cached context of a flow, or else caches the one that was `sent`. A single call has
 * no `flowId`, and caches nothing. The contexts of flows that have ended are dropped on the way.
 */
export function contextOf(flowId: number | undefined, sent: Context | undefined) {
  for (const [other, { ended }] of contexts) if (Atomics.load(ended!, 0)) contexts.delete(other);
  if (flowId === undefined) return sent;
  if (sent && !contexts.has(flowId)) contexts.set(flowId, sent);
  return contexts.get(flowId);
}
