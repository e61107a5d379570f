import { fail } from "node:assert/strict";
import { inspect } from "node:util";

/** Asserts that `part` is somewhere in `text`. For a pattern there is `assert.match`. */
export function contains(text: string, part: string): void {
  if (!text.includes(part)) fail(`Expected ${inspect(part)} in ${inspect(text)}`);
}

/** Asserts that `part` is nowhere in `text`. */
export function lacks(text: string, part: string): void {
  if (text.includes(part)) fail(`Expected no ${inspect(part)} in ${inspect(text)}`);
}
