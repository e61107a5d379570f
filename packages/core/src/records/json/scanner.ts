import type { HeadraceError } from "../../errors.ts";
import {
  continueNumber,
  isCompleteNumber,
  type NumberState,
  startNumber,
} from "./number-syntax.ts";
import { cutShort, type Expectation, syntaxError, tooDeep } from "./syntax-errors.ts";
import type { TextCursor } from "./text-cursor.ts";

/** The most arrays and objects that may be open at once. */
export const MAX_DEPTH = 100_000;

/**
 * After a start, the cursor is just past the first character. After an end, it is just past the
 * last.
 */
export type JsonEvent = "keyStart" | "keyEnd" | "valueStart" | "valueEnd";

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const LITERALS = ["true", "false", "null"];
// Joined files have byte-order marks between their values, and `jq --seq` puts a record separator
// there.
const SEQUENCE_SEPARATORS = [0xfeff, 0x1e];
// What may follow a number, besides white space. Any other character is part of a bad number, so
// that `012` or `1.2.3` is not first reported as `0` or `1.2`.
const AFTER_NUMBER = [
  COMMA,
  CLOSE_OBJECT,
  CLOSE_ARRAY,
  OPEN_OBJECT,
  OPEN_ARRAY,
  QUOTE,
  ...SEQUENCE_SEPARATORS,
];

/**
 * Checks JSON that arrives in pieces, and reports where its keys and values start and end. It
 * accepts what `JSON.parse` accepts, builds no values, and keeps nothing but the list of open
 * brackets.
 */
export class JsonScanner {
  /** How many arrays and objects are around the key or value of the latest event. */
  depth = 0;
  readonly #cursor: TextCursor;
  readonly #isSequence: boolean;
  /** The closing bracket of each open array or object. */
  readonly #closers: number[] = [];
  #expected: Expectation = "value";
  #inKey = false;
  #number: NumberState = "zero";
  /** What is still to come of `true`, `false` or `null`. */
  #restOfLiteral = "";
  #hexDigitsLeft = 0;

  /** A document is exactly one value. A sequence is any number of them, one after another. */
  constructor(cursor: TextCursor, input: "document" | "sequence") {
    this.#cursor = cursor;
    this.#isSequence = input === "sequence";
  }

  /**
   * Reads up to the next event that is no deeper than `maxDepth`, and returns it. Returns
   * `undefined` when the cursor's current piece of text is used up.
   */
  next(maxDepth: number): JsonEvent | undefined {
    const cursor = this.#cursor;
    while (cursor.at < cursor.text.length) {
      const event = this.#step(cursor.text.charCodeAt(cursor.at));
      if (event !== undefined && this.depth <= maxDepth) return event;
    }
    return undefined;
  }

  /**
   * Throws unless the input may end here. If the last value is a number, only the end of the input
   * shows that it is complete, so its "valueEnd" is returned from here.
   */
  end(): "valueEnd" | undefined {
    if (this.#closers.length === 0) {
      if (this.#expected === "number" && isCompleteNumber(this.#number)) return this.#endValue();
      if (this.#expected === (this.#isSequence ? "value" : "end")) return undefined;
    }
    const isEmpty = this.#closers.length === 0 && this.#expected === "value";
    throw cutShort(isEmpty, this.#cursor.position());
  }

  /**
   * Reads at least the next character, `code`, unless that character only shows that a number
   * ended.
   */
  #step(code: number): JsonEvent | undefined {
    const expected = this.#expected;
    if (expected === "string") return this.#readString();
    if (expected === "number") return this.#readNumber();
    let event: JsonEvent | undefined;
    if (expected === "literal") event = this.#readLiteral(code);
    else if (expected === "escape" || expected === "hexDigit") this.#readEscape(code);
    else if (!isWhiteSpace(code)) event = this.#readStructure(code);
    this.#cursor.at++;
    return event;
  }

  #readStructure(code: number): JsonEvent | undefined {
    switch (this.#expected) {
      case "value":
        return this.#startValue(code);
      case "key":
        return this.#startKey(code);
      case "colon":
        if (code !== COLON) throw this.#unexpected();
        this.#expected = "value";
        return undefined;
      case "commaOrClose": {
        const closer = this.#closers[this.#closers.length - 1];
        if (code === closer) return this.#close();
        if (code !== COMMA) throw this.#unexpected();
        this.#expected = closer === CLOSE_ARRAY ? "value" : "key";
        return undefined;
      }
      case "valueOrClose":
        return code === CLOSE_ARRAY ? this.#close() : this.#startValue(code);
      case "keyOrClose":
        return code === CLOSE_OBJECT ? this.#close() : this.#startKey(code);
      default:
        throw this.#unexpected();
    }
  }

  #startKey(code: number): JsonEvent {
    if (code !== QUOTE) throw this.#unexpected();
    this.depth = this.#closers.length;
    this.#expected = "string";
    this.#inKey = true;
    return "keyStart";
  }

  #startValue(code: number): JsonEvent | undefined {
    this.depth = this.#closers.length;
    if (code === QUOTE) this.#expected = "string";
    else if (code === OPEN_OBJECT) this.#open(CLOSE_OBJECT, "keyOrClose");
    else if (code === OPEN_ARRAY) this.#open(CLOSE_ARRAY, "valueOrClose");
    else if (!this.#startNumberOrLiteral(code)) {
      if (this.#isSequence && this.depth === 0 && SEQUENCE_SEPARATORS.includes(code)) return;
      throw this.#unexpected();
    }
    return "valueStart";
  }

  #startNumberOrLiteral(code: number): boolean {
    const number = startNumber(code);
    if (number) {
      this.#number = number;
      this.#expected = "number";
      return true;
    }
    const literal = LITERALS.find((word) => word.charCodeAt(0) === code);
    if (!literal) return false;
    this.#restOfLiteral = literal.slice(1);
    this.#expected = "literal";
    return true;
  }

  #open(closer: number, expected: Expectation): void {
    if (this.#closers.length === MAX_DEPTH) throw tooDeep(MAX_DEPTH, this.#cursor.position());
    this.#closers.push(closer);
    this.#expected = expected;
  }

  #close(): JsonEvent {
    this.#closers.pop();
    return this.#endValue();
  }

  #endValue(): "valueEnd" {
    this.depth = this.#closers.length;
    if (this.depth > 0) this.#expected = "commaOrClose";
    else this.#expected = this.#isSequence ? "value" : "end";
    return "valueEnd";
  }

  #readString(): JsonEvent | undefined {
    const cursor = this.#cursor;
    const { text } = cursor;
    for (let at = cursor.at; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== QUOTE && code !== BACKSLASH && code >= SPACE) continue;
      cursor.at = at;
      if (code < SPACE) throw this.#unexpected();
      cursor.at++;
      if (code === QUOTE) return this.#inKey ? this.#endKey() : this.#endValue();
      this.#expected = "escape";
      return undefined;
    }
    cursor.at = text.length;
    return undefined;
  }

  #endKey(): JsonEvent {
    this.#inKey = false;
    this.#expected = "colon";
    return "keyEnd";
  }

  #readEscape(code: number): void {
    const character = String.fromCharCode(code);
    const isHex = this.#expected === "hexDigit";
    const allowed = isHex ? "0123456789abcdefABCDEF" : '"\\/bfnrtu';
    if (!allowed.includes(character)) throw this.#unexpected();
    if (isHex) this.#hexDigitsLeft--;
    else if (character === "u") this.#hexDigitsLeft = 4;
    this.#expected = this.#hexDigitsLeft > 0 ? "hexDigit" : "string";
  }

  #readLiteral(code: number): JsonEvent | undefined {
    if (code !== this.#restOfLiteral.charCodeAt(0)) throw this.#unexpected();
    this.#restOfLiteral = this.#restOfLiteral.slice(1);
    return this.#restOfLiteral === "" ? this.#endValue() : undefined;
  }

  #readNumber(): JsonEvent | undefined {
    const cursor = this.#cursor;
    for (; cursor.at < cursor.text.length; cursor.at++) {
      const code = cursor.text.charCodeAt(cursor.at);
      const state = continueNumber(this.#number, code);
      if (state) this.#number = state;
      else if (isCompleteNumber(this.#number) && mayFollowNumber(code)) return this.#endValue();
      else throw this.#unexpected();
    }
    return undefined;
  }

  #unexpected(): HeadraceError {
    const cursor = this.#cursor;
    const closer = this.#closers.at(-1) === CLOSE_ARRAY ? "]" : "}";
    return syntaxError(cursor.text[cursor.at]!, this.#expected, closer, cursor.position());
  }
}

function isWhiteSpace(code: number): boolean {
  return code <= SPACE && (code === SPACE || code === 0x0a || code === 0x0d || code === 0x09);
}

function mayFollowNumber(code: number): boolean {
  return AFTER_NUMBER.includes(code) || isWhiteSpace(code);
}
