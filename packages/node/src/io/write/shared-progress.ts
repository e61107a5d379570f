import type { Progress } from "@headrace/core";
import type { Meter } from "@headrace/core/internal";

/**
 * Makes the `onProgress` callback for one file among many, as in `copyTree` or the extraction of an
 * archive. It adds that file's bytes to `meter`, which counts the bytes of all the files.
 */
export function reportTo(meter: Meter): (progress: Progress) => void {
  let counted = 0;
  return ({ bytes }) => {
    meter.add(bytes - counted);
    counted = bytes;
  };
}
