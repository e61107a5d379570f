import { cutPoint } from "../encoding/chunk.ts";
import { HeadraceError } from "../errors.ts";
import type { TextMachine } from "./text-stage.ts";

/**
 * Replaces the matches of a RegExp in text that arrives in pieces. A RegExp cannot say that more
 * text might change its answer, so it runs over a moving window, measured in units of `limit`
 * (`maxMatchLength`):
 *
 *     | 1: for look-behind | 2: a match may start here | 2: for the match and its look-ahead |
 *
 * The windows depend on the text alone, so a pattern that reaches past them still gives the same
 * result wherever the chunk borders fall.
 */
export class PatternReplacer implements TextMachine<string> {
  readonly #pattern: RegExp;
  /**
   * Whether the pattern has the `u` or `v` flag, and so treats a surrogate pair as one character.
   */
  readonly #byCodePoint: boolean;
  readonly #substitute: (match: readonly string[]) => string;
  readonly #limit: number;
  #text = "";
  /** Where the search goes on in `#text`. What lies before is context, and has been output. */
  #start = 0;
  /** How many characters of the input lie before `#text`. */
  #dropped = 0;

  constructor(pattern: RegExp, substitute: (match: readonly string[]) => string, limit: number) {
    // A copy with the `g` flag, so that `lastIndex` works and the caller's RegExp stays unchanged.
    this.#pattern = new RegExp(pattern, pattern.global ? pattern.flags : `${pattern.flags}g`);
    this.#byCodePoint = /[uv]/.test(pattern.flags);
    this.#substitute = substitute;
    this.#limit = limit;
  }

  push(piece: string, out: string[]): void {
    this.#text += piece;
    const limit = this.#limit;
    while (this.#text.length > this.#start + 4 * limit) {
      const window = this.#text.slice(0, this.#start + 4 * limit + 1);
      const done = this.#replace(window, cutPoint(window, this.#start + 2 * limit), out);
      // One more character is kept, or `^` and `\b` in a look-behind would take the cut for the
      // start.
      const drop = Math.max(0, done - limit - 1);
      this.#text = this.#text.slice(drop);
      this.#start = done - drop;
      this.#dropped += drop;
    }
  }

  end(out: string[]): void {
    // No more text will come, so a match may start anywhere in what is left.
    this.#replace(this.#text, Infinity, out);
  }

  /**
   * Outputs the text up to `end`, or to the end of a match that starts before it, and returns how
   * far that is.
   */
  #replace(window: string, end: number, out: string[]): number {
    const pattern = this.#pattern;
    let result = "";
    let done = this.#start;
    pattern.lastIndex = done;
    try {
      for (let match = pattern.exec(window); match; match = pattern.exec(window)) {
        if (match.index >= end) break;
        result += window.slice(done, match.index);
        this.#checkLength(match);
        result += this.#substitute(match);
        done = pattern.lastIndex;
        if (match[0] !== "") continue;
        // An empty match would be found again for ever, so the search moves on by one character.
        pattern.lastIndex += this.#byCodePoint && (window.codePointAt(done) ?? 0) > 0xffff ? 2 : 1;
      }
      result += window.slice(done, end);
      return Math.max(done, end);
    } finally {
      // The text before a match that fails is delivered before the error.
      if (result !== "") out.push(result);
    }
  }

  #checkLength(match: RegExpExecArray): void {
    const limit = this.#limit;
    if (match[0].length <= limit) return;
    const offset = this.#dropped + match.index;
    throw new HeadraceError(
      "ERR_LIMIT",
      `The match at character ${offset} is longer than ${limit} characters. Raise maxMatchLength, or narrow the pattern.`,
      { offset, limit },
    );
  }
}
