import type { Stage } from "../../flow/stage.ts";
import { checkWriterOptions } from "../../text/stage-options.ts";
import { formatStage } from "../format/format-stage.ts";
import { CsvFormatter } from "./format/formatter.ts";
import type { FormatCsvOptions } from "./format/options.ts";

/**
 * Writes objects or arrays as CSV text. Dates are ISO 8601, `null` and `undefined` are empty, and
 * nested data is JSON. Text that a spreadsheet would run as a formula gets a leading `'`. A key
 * that the header lacks is a `TypeError`.
 *
 * @example
 * ```ts
 * import { formatCsv, from } from "@headrace/core";
 *
 * const rows = [{ id: 7, name: "Bolt, M6", note: "=1+1" }];
 * console.log(await from(rows).pipeThrough(formatCsv()).text());
 * // => id,name,note
 * // => 7,"Bolt, M6",'=1+1
 * ```
 */
export function formatCsv(options: FormatCsvOptions = {}): Stage<object, string> {
  checkFormatCsvOptions(options);
  return formatStage(new CsvFormatter(options), options);
}

/** Refuses the options that belong to other calls. */
export function checkFormatCsvOptions(options: FormatCsvOptions): void {
  checkWriterOptions("formatCsv", options);
  // `parseCsv` has this option, so a caller may expect it here, and would get points unawares.
  if (((options as { decimal?: unknown }).decimal ?? ".") !== ".") {
    throw new TypeError(
      'formatCsv has no decimal option. For decimal commas, turn the numbers into text first, as in String(price).replace(".", ",").',
    );
  }
}
