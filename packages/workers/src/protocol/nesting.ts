// A worker has a larger stack than the main thread, so it can send a value that is nested too
// deeply for the main thread to deserialize. On Node that takes a few thousand levels, and piscina
// 5 then never settles the task. A result deeper than this limit is sent as bytes instead.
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
