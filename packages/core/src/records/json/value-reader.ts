import { check } from "../../checks/check.ts";
import { HeadraceError } from "../../errors.ts";
import { type LargeIntegers, parseJson } from "../../json/parse.ts";
import { MAX_LENGTH } from "../../text/line-splitter.ts";
import { where } from "./syntax-errors.ts";
import type { Position, TextCursor } from "./text-cursor.ts";

/**
 * Collects the text of one value between the scanner's start and end events, up to a limit, and
 * parses it.
 */
export class ValueReader {
  readonly maxLength: number;
  readonly largeIntegers: LargeIntegers;
  readonly #cursor: TextCursor;
  /** Where the value that is being read began. */
  #start: Position | undefined;

  constructor(cursor: TextCursor, largeIntegers: LargeIntegers, maxLength = MAX_LENGTH) {
    this.#cursor = cursor;
    this.largeIntegers = largeIntegers;
    this.maxLength = check.limit("maxLength", maxLength);
  }

  /** Call this at a start event, when the cursor is one character into the value. */
  start(): void {
    this.#start = this.#cursor.position(1);
    this.#cursor.startCapture(this.maxLength);
  }

  /** Call this at the matching end event. Returns the parsed value. */
  end(): unknown {
    this.checkLength();
    const start = this.#start!;
    this.#start = undefined;
    try {
      return parseJson(this.#cursor.endCapture(), this.largeIntegers);
    } catch (error) {
      if (!(error instanceof HeadraceError)) throw error;
      throw withPlace(error, `The value ${where(start)}`, start);
    }
  }

  /**
   * Throws if the value that is being read is too long. Call this after each piece of text, even if
   * the scanner threw. That way a value that passes the limit and has a syntax error after that
   * point always gives `ERR_LIMIT`, however the input was cut into chunks.
   */
  checkLength(): void {
    const limit = this.maxLength;
    if (!this.#start || this.#cursor.captureLength <= limit) return;
    throw new HeadraceError(
      "ERR_LIMIT",
      `The value ${where(this.#start)} is longer than ${limit} characters. Raise maxLength, or read an array inside it with the path option of parseJsonArray().`,
      { ...this.#start, limit },
    );
  }
}

/**
 * Adds to an error which record it is about: a label such as "Line 3", and fields such as `line`.
 * It is for the error of `largeIntegers`, which is thrown by code that does not know the record.
 */
export function withPlace(error: HeadraceError, record: string, place: object): HeadraceError {
  const message = `${record} cannot be read. ${error.message}`;
  return new HeadraceError(error.code, message, { ...error, ...place });
}
