import { isHighSurrogate } from "../encoding/surrogates.ts";
import { HeadraceError } from "../errors.ts";
import type { TextMachine } from "./text-stage.ts";

/**
 * Replaces a RegExp. A RegExp cannot say that more text might change its answer, so it runs over windows. Matches
 * start in a window's middle part, with context behind it, and room ahead for a match and its look-ahead. The windows
 * depend on the text alone, so even a pattern that reaches past them gives one result however the input is cut.
 */
export class PatternReplacer implements TextMachine<string> {
  readonly #pattern: RegExp;
  readonly #byCodePoint: boolean;
  readonly #substitute: (match: readonly string[]) => string;
  readonly #limit: number;
  #text = "";
  /** Where the search goes on in `#text`. What lies before is context, and has been handed over. */
  #start = 0;
  #dropped = 0;

  constructor(pattern: RegExp, substitute: (match: readonly string[]) => string, limit: number) {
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
      const middle = this.#start + 2 * limit;
      const done = this.#replace(
        window,
        isHighSurrogate(window.charCodeAt(middle - 1)) ? middle - 1 : middle,
        out,
      );
      // The spare character keeps `^` and `\b` at the far end of a look-behind from seeing the cut.
      const drop = Math.max(0, done - limit - 1);
      this.#text = this.#text.slice(drop);
      this.#start = done - drop;
      this.#dropped += drop;
    }
  }

  end(out: string[]): void {
    this.#replace(this.#text, Number.POSITIVE_INFINITY, out);
  }

  /** Hands over the text up to `end`, or to the end of a match that starts before it, and returns how far that is. */
  #replace(window: string, end: number, out: string[]): number {
    const pattern = this.#pattern;
    let result = "";
    let done = this.#start;
    pattern.lastIndex = done;
    try {
      for (
        let match = pattern.exec(window);
        match && match.index < end;
        match = pattern.exec(window)
      ) {
        result += window.slice(done, match.index);
        this.#checkLength(match);
        result += this.#substitute(match);
        done = pattern.lastIndex;
        if (match[0] !== "") continue;
        pattern.lastIndex += this.#byCodePoint && (window.codePointAt(done) ?? 0) > 0xffff ? 2 : 1;
      }
      result += window.slice(done, end);
      return Math.max(done, end);
    } finally {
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
