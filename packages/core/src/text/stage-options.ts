import { check } from "../checks/check.ts";
import type { CommonOption } from "../checks/options.ts";

/**
 * Checks the options of a stage that reads text. `call` is the stage's name, for errors. Options
 * that many calls share, such as `onError`, are refused unless every reader takes them or `own`
 * lists them.
 */
export function checkReaderOptions(call: string, options: object, ...own: CommonOption[]): void {
  check.supported(call, options, ["signal", "encoding", "fallbackEncoding", ...own]);
}

/**
 * Checks the options of a stage that writes text. The output is always UTF-8, so `encoding` is
 * accepted only if it names UTF-8.
 */
export function checkWriterOptions(call: string, options: object): void {
  const { encoding } = check.options(options) as { encoding?: unknown };
  const isUtf8 = /^utf-?8$/i.test(String(encoding));
  check.supported(call, options, isUtf8 ? ["signal", "encoding"] : ["signal"]);
}
