/** The `context` option, on its way to a thread. */
export interface Context {
  value: unknown;
  /** For a flow: shared with the sender, who sets it to 1 when the flow has ended. */
  ended?: Int32Array | undefined;
}

// A function may count or cache in its context, so a copy must last for as long as its flow does.
const contexts = new Map<number, Context>();

/** This thread's copy of a flow's context: the one that it has, or else the one that was sent. */
export function contextOf(flow: number | undefined, sent: Context | undefined) {
  for (const [other, { ended }] of contexts) if (Atomics.load(ended!, 0)) contexts.delete(other);
  if (flow === undefined) return sent;
  if (sent && !contexts.has(flow)) contexts.set(flow, sent);
  return contexts.get(flow);
}
