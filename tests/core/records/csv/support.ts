import { from, parseCsv } from "@headrace/core";
import { failsAfter, gives } from "../../../support/cuts.ts";
import { assert } from "../../../support/index.ts";

export const reads = (input, rows, options?) => gives(input, () => parseCsv(options), rows);
export const stops = (input, rows, options?) => failsAfter(input, () => parseCsv(options), rows);
export const parse = (text, options?) => from(text).pipeThrough(parseCsv(options)).toArray();
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));

/** Every set of options in an error's message, as a caller would copy them. */
export function allAdvised({ message }) {
  const texts = message.match(/\{ \w+: .*? \}/g) ?? [];
  return texts.map((text) => new Function(`return ${text}`)());
}

/** The first of them that has the option `name`. */
export function advised(error, name) {
  return allAdvised(error).find((options) => name in options) ?? assert.fail(error.message);
}
