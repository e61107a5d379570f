/** A stretch of text, from `start` up to but not including `end`. */
export type Span = { start: number; end: number };

// 2⁵³ has 16 digits.
const MIN_DIGITS = 16;
/** Digits next to one of these are part of a longer number, or of a string. */
const NOT_BESIDE_INTEGER = /[.eE+"]/;

/**
 * Finds the whole numbers in valid JSON that are not safe integers. A number with a fraction or an
 * exponent, such as `1e21`, is not meant to be exact and does not count.
 */
export function findLargeIntegers(json: string): Span[] {
  const spans: Span[] = [];
  // Digits inside a JSON string do not count. This is the first string that does not end before the
  // latest run of digits. Strings are searched for only once a large integer has been found.
  let string: Span = { start: 0, end: 0 };
  // Only every 16th character is tested, since any run of 16 digits must include one of those.
  for (let probe = MIN_DIGITS - 1; probe < json.length; probe += MIN_DIGITS) {
    if (!isDigit(json.charCodeAt(probe))) continue;
    let start = probe;
    while (start > 0 && isDigit(json.charCodeAt(start - 1))) start--;
    while (probe < json.length && isDigit(json.charCodeAt(probe))) probe++;
    const end = probe;
    if (end - start < MIN_DIGITS) continue;
    if (json[start - 1] === "-") start--;
    if (NOT_BESIDE_INTEGER.test(json.charAt(start - 1) + json.charAt(end))) continue;
    if (Number.isSafeInteger(Number(json.slice(start, end)))) continue;
    while (string.end <= start) string = nextString(json, string.end);
    if (string.start > start) spans.push({ start, end });
  }
  return spans;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/**
 * The first string at or after `from`, with its quotes. If there is none, an empty span at the end.
 */
function nextString(json: string, from: number): Span {
  const start = json.indexOf('"', from);
  if (start === -1) return { start: json.length, end: json.length };
  let end = start + 1;
  while (json[end] !== '"') end += json[end] === "\\" ? 2 : 1;
  return { start, end: end + 1 };
}
