// Which one-shot sources have been given to a call. Most of them answer a second reader with a
// clean end, or with only what the first one left. A retried `write` would then succeed with an
// empty or a short file, so a second use is refused.

export const usedSources = new WeakSet<object>();

/** Takes a one-shot source for one reader, or refuses it. `kind` is its name in the message. */
export function useOnce(source: object, kind: string): void {
  if (usedSources.has(source)) throw usedError(kind);
  usedSources.add(source);
}

export function usedError(kind: string, more = ""): TypeError {
  return new TypeError(
    `This ${kind} has been consumed, or given to another call. It is read once: ` +
      `make a new one for each call, or keep its data with toArray() or spool().${more}`,
  );
}
