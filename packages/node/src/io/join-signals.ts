import { onAbort } from "@headrace/core/internal";

/**
 * Makes a controller that aborts when any of the signals does. `AbortSignal.any` is not used, since
 * it would keep a record on a long-lived signal for each call.
 */
export function joinSignals(signals: (AbortSignal | undefined)[]) {
  const controller = new AbortController();
  const stops = signals.map((signal) => onAbort(signal, (reason) => controller.abort(reason)));
  function stopListening(): void {
    for (const stop of stops) stop();
  }
  return { controller, signal: controller.signal, stopListening };
}
