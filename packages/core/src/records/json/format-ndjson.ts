import type { Stage } from "../../flow/stage.ts";
import { checkWriterOptions } from "../../text/stage-options.ts";
import { formatStage } from "../format/format-stage.ts";
import { JsonFormatter, type JsonLayout } from "./formatter.ts";

/**
 * Writes each item as one line of JSON, by the rules of `JSON.stringify`, and a `bigint` as its
 * digits. An item that has no JSON, such as `undefined`, is a `TypeError`.
 *
 * @example
 * ```ts
 * import { formatNdjson, from } from "@headrace/core";
 *
 * console.log(await from([{ id: 1 }, { id: 2 }]).pipeThrough(formatNdjson()).text());
 * // => {"id":1}
 * // => {"id":2}
 * ```
 */
export function formatNdjson(): Stage<unknown, string>;
export function formatNdjson(options?: unknown): Stage<unknown, string> {
  // The public signature has no options, but a `signal` that is passed anyway still applies.
  checkWriterOptions("formatNdjson", Object(options));
  const layout: JsonLayout = {
    before: () => "",
    after: "\n",
    nameOf: (index) => `The item for line ${index + 1}`,
  };
  return formatStage(new JsonFormatter(layout), Object(options));
}
