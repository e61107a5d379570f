import { type Dialect, isPadding } from "./dialect.ts";

type State = "fieldStart" | "unquoted" | "quoted" | "afterQuote" | "skippedLine";

const LF = 0x0a;
const CR = 0x0d;

/**
 * Follows the quotes of a CSV record that spans chunks, only to see where it ends. `Scanner` then
 * splits the record into fields once, so the cost is linear however many chunks it spans.
 */
export class RecordEndFinder {
  #state: State;
  /** Whether the last character was an escape, which takes away the meaning of the next one. */
  #isEscaped = false;

  /** `isSkipped` is for a comment or a line of `skipRows`, in which quotes mean nothing. */
  constructor(isSkipped: boolean) {
    this.#state = isSkipped ? "skippedLine" : "fieldStart";
  }

  /** The index of the line break in `text` that ends the record, or -1 if the record goes on. */
  find(text: string, delimiter: string, { quote, escape: escapeCharacter }: Dialect): number {
    const delimiterCode = delimiter.charCodeAt(0);
    // -1 equals no character code, so it stands for a quote or escape that is turned off.
    const quoteCode = quote === "" ? -1 : quote.charCodeAt(0);
    const escapeCode = escapeCharacter === "" ? -1 : escapeCharacter.charCodeAt(0);
    let state = this.#state;
    for (let index = 0; index < text.length; index++) {
      if (state === "quoted" && escapeCode === -1) {
        index = text.indexOf(quote, index);
        if (index === -1) break;
        state = "afterQuote";
        continue;
      }
      const code = text.charCodeAt(index);
      if ((code === LF || code === CR) && state !== "quoted") return index;
      if (state === "skippedLine") continue;
      if (this.#isEscaped || code === escapeCode) {
        this.#isEscaped = !this.#isEscaped;
        if (state !== "quoted") state = "unquoted";
      } else if (state === "quoted") {
        if (code === quoteCode) state = "afterQuote";
      } else if (code === delimiterCode) state = "fieldStart";
      else if (code === quoteCode && state !== "unquoted") state = "quoted";
      else if (state !== "fieldStart" || !isPadding(code)) state = "unquoted";
    }
    this.#state = state;
    return -1;
  }
}
