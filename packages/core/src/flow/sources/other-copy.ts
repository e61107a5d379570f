/** Every flow has this key, whichever copy of Headrace made it. */
export const FLOW_MARK: unique symbol = Symbol.for("headrace.flow");

let hasWarned = false;

/**
 * For a stream that is none of our own flows. One from a second copy of Headrace works as any
 * standard stream does, and so would lose speed and guarantees with nothing to show why.
 */
export function warnIfOfOtherCopy(stream: object): void {
  if (hasWarned || !(FLOW_MARK in stream)) return;
  hasWarned = true;
  console.warn(
    "Headrace is loaded twice, and a flow has passed from one copy to the other as a foreign " +
      "stream. Find the copies with `npm ls @headrace/core headrace`, and keep one.",
  );
}
