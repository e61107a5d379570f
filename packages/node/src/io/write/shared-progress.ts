import type { Progress } from "@headrace/core";
import type { Meter } from "@headrace/core/internal";

/** An `onProgress` for one file among many, which adds that file's bytes to the meter of them all. */
export function reportTo(meter: Meter): (progress: Progress) => void {
  let counted = 0;
  return ({ bytes }) => {
    meter.add(bytes - counted);
    counted = bytes;
  };
}
