// The syntax of a JSON number as a state machine, so that the scanner can check a number of any
// length that a chunk border cuts, without keeping its text.
import { isDigit } from "../../json/find-large-integers.ts";

/**
 * What was read last. `-1.5e+3` goes through minus, integer, point, fraction, e, sign and exponent.
 */
export type NumberState =
  "minus" | "zero" | "integer" | "point" | "fraction" | "e" | "sign" | "exponent";

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const UPPER_E = 0x45;
const LOWER_E = 0x65;

/** The state after a number's first character, or `undefined` if no number starts with it. */
export function startNumber(code: number): NumberState | undefined {
  return code === MINUS ? "minus" : continueNumber("minus", code);
}

/** The state after one more character, or `undefined` if the number cannot go on with it. */
export function continueNumber(state: NumberState, code: number): NumberState | undefined {
  if (isDigit(code)) {
    if (state === "integer" || state === "fraction") return state;
    if (state === "minus") return code === ZERO ? "zero" : "integer";
    if (state === "point") return "fraction";
    return state === "zero" ? undefined : "exponent";
  }
  const isWhole = state === "integer" || state === "zero";
  if (code === POINT) return isWhole ? "point" : undefined;
  if (code === LOWER_E || code === UPPER_E)
    return isWhole || state === "fraction" ? "e" : undefined;
  return state === "e" && (code === PLUS || code === MINUS) ? "sign" : undefined;
}

export function isCompleteNumber(state: NumberState): boolean {
  return state === "integer" || state === "fraction" || state === "zero" || state === "exponent";
}
