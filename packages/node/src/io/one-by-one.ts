/** Calls `step` for each item in order, and returns a promise only if one of the calls did. */
export function oneByOne<T>(
  items: readonly T[],
  step: (item: T) => void | Promise<void>,
  from = 0,
): void | Promise<void> {
  for (let i = from; i < items.length; i++) {
    const waiting = step(items[i]!);
    if (!waiting) continue;
    return i + 1 < items.length ? waiting.then(() => oneByOne(items, step, i + 1)) : waiting;
  }
}
