import { describe } from "../../checks/check.ts";
import { type Stage, syncStage } from "../../flow/stage.ts";
import { checkWriterOptions } from "../../text/stage-options.ts";

/**
 * Writes each item as one line of JSON, by the rules of `JSON.stringify`. An item that has no JSON, such as `undefined`,
 * is a `TypeError`.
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
  checkWriterOptions("formatNdjson", Object(options));
  let line = 0;
  function push(item: unknown, out: string[]): void {
    line++;
    const json: string | undefined = JSON.stringify(item);
    if (json !== undefined) return void out.push(`${json}\n`);
    throw new TypeError(
      `The item for line ${line} is ${describe(item)}, which has no JSON. Filter it out, or use null.`,
    );
  }
  return syncStage({ push }, Object(options));
}
