import { checkOptions } from "../check.ts";
import { allBut, refuseOptions } from "../options.ts";

/** Checks the options of a stage that reads text. `own` are those that it honours beside the usual ones. */
export function checkReaderOptions(
  call: string,
  options: object,
  ...own: Parameters<typeof allBut>
): void {
  refuseOptions(
    call,
    checkOptions(options),
    allBut("signal", "encoding", "fallbackEncoding", ...own),
  );
}

/** Checks the options of a stage that takes no encoding, since all text is written as UTF-8. */
export function checkWriterOptions(call: string, options: object): void {
  const { encoding } = checkOptions(options) as { encoding?: unknown };
  refuseOptions(
    call,
    options,
    /^utf-?8$/i.test(String(encoding)) ? allBut("signal", "encoding") : allBut("signal"),
  );
}
