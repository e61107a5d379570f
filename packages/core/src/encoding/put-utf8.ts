// Puts short texts and numbers into bytes as UTF-8, for formatters that would otherwise make a
// string of each record only for it to be encoded. Each function takes the position to start at, and
// returns the position after what it put. A typed array ignores what is put past its end, so the
// caller need compare the position with the length only once, after a whole record.
import { toThousandths } from "./number-text.ts";

/** Returned in place of a position, for a value that must go the usual way, as a string. */
export const REFUSED = -1;

/** For each ASCII character: 0 to keep it, `REFUSED`, or the two bytes that stand for it. */
export type Escapes = Int16Array;

/** `replace` gives what stands for a character. With more than two characters, it is refused. */
export function escapesOf(replace: (character: string) => string): Escapes {
  return Int16Array.from({ length: 0x80 }, (_, code) => {
    const text = replace(String.fromCharCode(code));
    if (text.length === 1) return 0;
    return text.length === 2 ? (text.charCodeAt(0) << 8) | text.charCodeAt(1) : REFUSED;
  });
}

export const NO_ESCAPES: Escapes = new Int16Array(0x80);
/** The runtime encodes longer text faster than a loop in JavaScript does. */
const MAX_TEXT_LENGTH = 128;

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Refuses text that is long, or has a character that `escapes` refuses or half a surrogate pair. */
export function putText(text: string, escapes: Escapes, bytes: Uint8Array, at: number): number {
  const count = text.length;
  if (count > MAX_TEXT_LENGTH) return REFUSED;
  for (let index = 0; index < count; index++) {
    const unit = text.charCodeAt(index);
    // Most text never leaves this loop, which is quicker for being small.
    if (unit >= 0x80 || escapes[unit] !== 0)
      return putRest(text, index, escapes, bytes, at + index);
    bytes[at + index] = unit;
  }
  return at + count;
}

function putRest(text: string, start: number, escapes: Escapes, bytes: Uint8Array, at: number) {
  for (let index = start; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    if (code >= 0x80) {
      if (code >= 0xd800 && code <= 0xdfff) return REFUSED;
      if (code > 0xffff) index++;
      at = putCodePoint(code, bytes, at);
      continue;
    }
    const pair = escapes[code]!;
    if (pair === REFUSED) return REFUSED;
    if (pair !== 0) bytes[at++] = pair >> 8;
    bytes[at++] = pair === 0 ? code : pair & 0xff;
  }
  return at;
}

/** For a code point outside ASCII. */
function putCodePoint(code: number, bytes: Uint8Array, at: number): number {
  const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  // The first byte begins with as many ones as the sequence has bytes.
  bytes[at++] = ((0xff80 >> following) & 0xff) | (code >> (6 * following));
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) {
    bytes[at++] = 0x80 | ((code >> shift) & 0x3f);
  }
  return at;
}

/** Puts `String(value)`, and refuses nothing. */
export function putNumber(value: number, bytes: Uint8Array, at: number): number {
  const size = Math.abs(value);
  const thousandths = toThousandths(size);
  if (thousandths === -1) return putText(String(value), NO_ESCAPES, bytes, at);
  if (value < 0) bytes[at++] = MINUS;
  const whole = size | 0;
  at = putWhole(whole, bytes, at);
  let decimals = (thousandths - whole * 1000) | 0;
  if (decimals > 0) bytes[at++] = POINT;
  for (; decimals > 0; decimals = (decimals % 100) * 10)
    bytes[at++] = ZERO + ((decimals / 100) | 0);
  return at;
}

function putWhole(whole: number, bytes: Uint8Array, start: number): number {
  let end = start + 1;
  for (let power = 10; power <= whole; power *= 10) end++;
  for (let at = end - 1, rest = whole; at >= start; at--, rest = (rest / 10) | 0) {
    bytes[at] = ZERO + (rest % 10);
  }
  return end;
}

/** UTF-8 that is put again and again, as a key is: `length` bytes, four in each of `words`. */
export type Literal = { length: number; words: number[] };

/** The bytes from `start` to `end`. The view must have three more after them. */
export function literalIn(view: DataView, start: number, end: number): Literal {
  const words: number[] = [];
  for (let at = start; at < end; at += 4) words.push(view.getInt32(at, true));
  return { length: end - start, words };
}

/** Overwrites up to three bytes after the literal. The caller must check for room, or this throws. */
export function putLiteral({ length, words }: Literal, view: DataView, at: number): number {
  for (let index = 0; index < words.length; index++) {
    view.setInt32(at + 4 * index, words[index]!, true);
  }
  return at + length;
}
