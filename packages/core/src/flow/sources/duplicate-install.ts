/** Every flow has this key, whichever copy of Headrace made it. */
export const FLOW_MARK: unique symbol = Symbol.for("headrace.flow");

let hasWarned = false;

/**
 * Warns, once, if `stream` is a flow made by another copy of Headrace. The caller has already ruled
 * out this copy's flows. Such a flow is read as a foreign stream, and without the warning it would
 * lose speed and guarantees with nothing to show why.
 */
export function warnOfDuplicateInstall(stream: object): void {
  if (hasWarned || !(FLOW_MARK in stream)) return;
  hasWarned = true;
  console.warn(
    "Headrace is loaded twice, and a flow has passed from one copy to the other as a foreign " +
      "stream. Find the copies with `npm ls @headrace/core headrace`, and keep one.",
  );
}
