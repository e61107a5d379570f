import type { Literal } from "./json-source.ts";

/**
 * The spellings that say more than their JavaScript number does, such as 30 decimals or `1e999`,
 * by that number. `null` stands for different ones that it cannot tell apart.
 */
export function longNumbersOf(fractions: readonly Literal[]): Map<number, string | null> {
  const long = new Map<number, string | null>();
  for (const { value, text } of fractions) {
    // Whole numbers are common, and most that the callback writes have nothing to do with this one.
    if (Number.isSafeInteger(value) || digitsOf(text) === digitsOf(String(value))) continue;
    long.set(value as number, text);
  }
  for (const { value, text } of long.size > 0 ? fractions : []) {
    const other = long.get(value as number);
    if (other && digitsOf(other) !== digitsOf(text)) long.set(value as number, null);
  }
  return long;
}

function digitsOf(number: string): string {
  return number.replace(/[eE].*|[-.]/g, "").replace(/^0+|0+$/g, "");
}
