import { type Literal, literalIn, putLiteral, REFUSED } from "../../../encoding/put-utf8.ts";
import { JSON_ESCAPES } from "../../../json/json-writer.ts";
import { Preformatted, type RowTemplate } from "../../format/preformat.ts";
import type { Shortcut } from "../scan/scanner.ts";
import { EncodedLines } from "./encoded-lines.ts";

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const DELETE = 0x7f;
// The most output for one batch. Long keys can make it many times as large as its input.
const OUTPUT_SIZE = 1024 * 1024;

/**
 * Turns CSV text straight into the bytes of JSON objects: see `format/preformat.ts`. It knows only the
 * usual row, which is one line with a field for each column, each of them plain or wholly in double
 * quotes. It stops at any other, so all that is odd or wrong is left to the `Scanner`.
 */
export class JsonTranscoder implements Shortcut {
  readonly #input = new EncodedLines();
  readonly #output = new DataView(new ArrayBuffer(OUTPUT_SIZE));
  readonly #literals: Literal[];
  readonly #literalsLength: number;
  readonly #delimiter: number;
  readonly #maxLength: number;
  #filled = 0;
  /** The batch that holds the filled bytes. */
  #batch: unknown[] | undefined;

  /** `delimiter` must be ASCII. */
  constructor(template: RowTemplate, delimiter: string, maxLength: number) {
    this.#literals = template.map(toLiteral);
    this.#literalsLength = this.#literals.reduce((sum, { length }) => sum + length, 0);
    this.#delimiter = delimiter.charCodeAt(0);
    this.#maxLength = maxLength;
  }

  get end(): number {
    return this.#input.textPosition;
  }

  take(text: string, start: number, out: unknown[]): number {
    const input = this.#input;
    if (!input.seek(text, start)) return 0;
    // A new batch shows that the consumer is done with the last one.
    if (out !== this.#batch) this.#filled = 0;
    this.#batch = out;
    const first = this.#filled;
    let count = 0;
    let position = input.bytePosition;
    for (let next = this.#putRow(position); next !== REFUSED; next = this.#putRow(position)) {
      position = next;
      count++;
    }
    if (count === 0) return 0;
    input.advance(count, position);
    const bytes = new Uint8Array(this.#output.buffer, first, this.#filled - first);
    out.push(new Preformatted(bytes, count));
    return count;
  }

  /** Puts the row at `start` of the input's bytes, and returns the position after its line break. */
  #putRow(start: number): number {
    const { view: input, length } = this.#input;
    const output = this.#output;
    const delimiter = this.#delimiter;
    const delimiters = Math.imul(delimiter, EACH_BYTE);
    const last = this.#literals.length - 2;
    let at = this.#filled;
    // An escape takes two bytes, and the last word may reach four past the end.
    if (at + this.#literalsLength + 2 * (length - start) + 4 > OUTPUT_SIZE) return REFUSED;
    let index = start;
    let byte = 0;
    for (let column = 0; column <= last; column++) {
      at = putLiteral(this.#literals[column]!, output, at);
      let inQuotes = input.getUint8(index) === QUOTE;
      if (inQuotes) index++;
      for (;;) {
        const word = input.getInt32(index, true);
        output.setInt32(at, word, true);
        const count = countPlainBytes(word, delimiters);
        index += count;
        at += count;
        if (count === 4) continue;
        byte = input.getUint8(index++);
        if (byte === QUOTE) {
          if (!inQuotes) return REFUSED;
          // Either the quote is doubled, or the field ends with it.
          byte = input.getUint8(index++);
          inQuotes = byte === QUOTE;
          if (!inQuotes) break;
        } else if (byte === LF || byte === CR || (byte === delimiter && !inQuotes)) {
          break;
        }
        const pair = JSON_ESCAPES[byte]!;
        if (pair === REFUSED) return REFUSED;
        // Only a delimiter in quotes needs no escape, and it came with its word.
        if (pair !== 0) output.setUint16(at++, pair);
        at++;
      }
      if (inQuotes || index > length || (column < last && byte !== delimiter)) return REFUSED;
    }
    if (byte === CR) byte = input.getUint8(index++);
    if (byte !== LF || index - start > this.#maxLength || this.#mayBeEmpty(start, index)) {
      return REFUSED;
    }
    this.#filled = putLiteral(this.#literals[last + 1]!, output, at);
    return index;
  }

  /** Whether a row may be nothing but delimiters and white space, some of which is not ASCII. */
  #mayBeEmpty(start: number, end: number): boolean {
    for (let index = start; index < end; index++) {
      const byte = this.#input.bytes[index]!;
      if (byte > SPACE && byte < DELETE && byte !== this.#delimiter) return false;
    }
    return true;
  }
}

/** A byte times this is a word that has it four times. */
const EACH_BYTE = 0x01010101;

/**
 * How many of a word's bytes come before its first delimiter, quote, backslash or control character.
 * Testing four bytes at once takes half as long as a loop over them.
 */
function countPlainBytes(word: number, delimiters: number): number {
  const found =
    below(word, SPACE) |
    below(word ^ delimiters, 1) |
    below(word ^ (QUOTE * EACH_BYTE), 1) |
    below(word ^ (BACKSLASH * EACH_BYTE), 1);
  // `found & -found` leaves only the lowest bit.
  return found === 0 ? 4 : (31 - Math.clz32(found & (-found | 0))) >> 3;
}

/** Sets the top bit of the lowest byte that is below `limit`, if any, and of no byte under that. */
function below(word: number, limit: number): number {
  return ((word - limit * EACH_BYTE) | 0) & ~word & 0x80808080;
}

function toLiteral(text: string): Literal {
  const padded = new DataView(new TextEncoder().encode(`${text}\0\0\0`).buffer);
  return literalIn(padded, 0, padded.byteLength - 3);
}
