const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/**
 * Given a `start` between two elements of a JSON array, finds the last comma of that same array
 * before `end`, or returns `start`. It only counts brackets and skips strings, which is several
 * times faster than `JsonScanner`, and leaves it to the caller to check the text.
 */
export function findLastComma(text: string, start: number, end: number): number {
  const limit = Math.min(end, text.length);
  let last = start;
  for (let at = start, depth = 0; at < limit && depth >= 0; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = closingQuote(text, at + 1, limit);
    else if (code === OPEN_OBJECT || code === OPEN_ARRAY) depth++;
    else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) depth--;
    else if (code === COMMA && depth === 0) last = at;
  }
  return last;
}

function closingQuote(text: string, from: number, limit: number): number {
  for (let at = from; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === BACKSLASH) at++;
  }
  return limit;
}
