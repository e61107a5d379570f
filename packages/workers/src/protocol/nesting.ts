// A worker has a larger stack than the main thread. So it can send a value that the main thread
// cannot deserialize, at a few thousand levels on Node, and piscina 5 then never settles the task.
const SAFE_DEPTH = 500;

/** Whether a value is nested so deeply that a message which holds it might be lost. */
export function isDeeplyNested(value: unknown, depth = 0, seen?: Set<object>): boolean {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  if (depth > SAFE_DEPTH) return true;
  if (seen?.has(value)) return false;
  for (const member of membersOf(value)) {
    if (typeof member !== "object" || member === null) continue;
    seen ??= new Set();
    if (isDeeplyNested(member, depth + 1, seen.add(value))) return true;
  }
  return false;
}

function membersOf(value: object): Iterable<unknown> {
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (value instanceof Set) return value;
  return value instanceof Error ? [value.cause] : Object.values(value);
}
