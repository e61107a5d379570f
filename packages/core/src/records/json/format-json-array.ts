import { badType } from "../../checks/check.ts";
import type { Stage } from "../../flow/stage.ts";
import { checkWriterOptions } from "../../text/stage-options.ts";
import { formatStage } from "../format/format-stage.ts";
import { JsonFormatter, type JsonLayout } from "./formatter.ts";

/** Options of {@link formatJsonArray}. */
export type FormatJsonArrayOptions = {
  /**
   * One level of indentation: up to 10 spaces as a number, or a string such as `"\t"`. Default: all
   * on one line.
   */
  indent?: number | string | undefined;
};

/**
 * Writes the items as one JSON array, just as `JSON.stringify` would write an array of them, and a
 * `bigint` as its digits. An item that has no JSON, such as `undefined`, is a `TypeError`. If the
 * source fails, the array is left open, so that no reader takes it for whole.
 *
 * @example
 * ```ts
 * import { formatJsonArray, from } from "@headrace/core";
 *
 * console.log(await from([{ id: 1 }, { id: 2n }]).pipeThrough(formatJsonArray()).text());
 * // => [{"id":1},{"id":2}]
 * ```
 */
export function formatJsonArray(options: FormatJsonArrayOptions = {}): Stage<unknown, string> {
  checkWriterOptions("formatJsonArray", options);
  const indent = indentOf(options.indent ?? 0);
  const newline = indent && `\n${indent}`;
  const layout: JsonLayout = {
    indent,
    before: (index) => (index === 0 ? "[" : ",") + newline,
    after: "",
    close(count) {
      if (count === 0) return "[]";
      return indent ? "\n]" : "]";
    },
    nameOf: (index) => `The item at index ${index}`,
  };
  return formatStage(new JsonFormatter(layout), options);
}

// `JSON.stringify` cuts a longer indentation down to this.
const MAX_INDENT = 10;

function indentOf(indent: unknown): string {
  if (typeof indent === "string" && /^[ \t]*$/.test(indent) && indent.length <= MAX_INDENT) {
    return indent;
  }
  const expected = `a whole number from 0 to ${MAX_INDENT}, or a string of so many spaces and tabs`;
  if (typeof indent !== "number") throw badType("indent", expected, indent);
  if (Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT) return " ".repeat(indent);
  throw new RangeError(`indent must be ${expected}, but it is ${indent}.`);
}
