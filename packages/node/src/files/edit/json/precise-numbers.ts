import type { Literal } from "./parser.ts";

/**
 * Finds the numbers in a file that are more precise than a JavaScript number, such as one with 30
 * decimals or `1e999`, so that `updateJson` keeps their digits even if the callback moves them.
 * Maps each parsed value to its spelling, or to `null` if different numbers parse to that value.
 */
export function preciseNumbersOf(fractions: readonly Literal[]): Map<number, string | null> {
  const precise = new Map<number, string | null>();
  for (const { value, text } of fractions) {
    // Values like 1 are left out, or every 1 that the callback writes would be spelled 1.000…01.
    if (Number.isSafeInteger(value) || digitsOf(text) === digitsOf(String(value))) continue;
    precise.set(value as number, text);
  }
  // A second pass marks each value that the file also spells with other digits.
  for (const { value, text } of precise.size > 0 ? fractions : []) {
    const other = precise.get(value as number);
    if (other && digitsOf(other) !== digitsOf(text)) precise.set(value as number, null);
  }
  return precise;
}

/** The significant digits: "15" for both `1.50` and `0.15e1`. */
function digitsOf(number: string): string {
  return number.replace(/[eE].*|[-.]/g, "").replace(/^0+|0+$/g, "");
}
