// Which one-shot sources have been given to a call. Most of them answer a second reader with a
// clean end, or with only what the first one left, and that would pass for the whole.

const used = new WeakSet<object>();

export function isUsed(source: object): boolean {
  return used.has(source);
}

export function setUsed(source: object, value: boolean): void {
  if (value) used.add(source);
  else used.delete(source);
}

/** Takes a one-shot source for one reader, or refuses it. `kind` is its name in the message. */
export function useOnce(source: object, kind: string): void {
  if (used.has(source)) throw usedError(kind);
  used.add(source);
}

export function usedError(kind: string, more = ""): TypeError {
  return new TypeError(
    `This ${kind} has been consumed, or given to another call. It is read once: ` +
      `make a new one for each call, or keep its data with toArray() or spool().${more}`,
  );
}
