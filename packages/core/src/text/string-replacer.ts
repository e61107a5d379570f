import type { TextMachine } from "./text-stage.ts";

/**
 * Replaces a fixed string in text that arrives in pieces, for `replace`. It holds back only an
 * ending that could be the start of a match.
 */
export class StringReplacer implements TextMachine<string> {
  readonly #search: string;
  readonly #substitute: (match: readonly string[]) => string;
  #partialMatch = "";

  /** `search` must not be empty, or `push` would never end. `replace` rejects an empty one. */
  constructor(search: string, substitute: (match: readonly string[]) => string) {
    this.#search = search;
    this.#substitute = substitute;
  }

  push(piece: string, out: string[]): void {
    const search = this.#search;
    // `substitute` also serves RegExp searches, so it takes an array of the matched text and the
    // capture groups. A string has no groups.
    const match = [search];
    const text = this.#partialMatch + piece;
    let result = "";
    let start = 0;
    try {
      for (let at = text.indexOf(search); at !== -1; at = text.indexOf(search, start)) {
        result += text.slice(start, at);
        result += this.#substitute(match);
        start = at + search.length;
      }
      const end = this.#startOfPartialMatch(text, start);
      result += text.slice(start, end);
      this.#partialMatch = text.slice(end);
    } finally {
      // If the caller's function throws, the text before that match is delivered before the error.
      if (result !== "") out.push(result);
    }
  }

  end(out: string[]): void {
    if (this.#partialMatch !== "") out.push(this.#partialMatch);
  }

  /**
   * Where the longest ending of `text` begins that more text could make a match, or `text.length`.
   */
  #startOfPartialMatch(text: string, from: number): number {
    const search = this.#search;
    const first = search.charAt(0);
    let at = text.indexOf(first, Math.max(from, text.length - search.length + 1));
    while (at !== -1 && !search.startsWith(text.slice(at))) at = text.indexOf(first, at + 1);
    return at === -1 ? text.length : at;
  }
}
