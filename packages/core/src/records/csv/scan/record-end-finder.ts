import { isPadding } from "./dialect.ts";

type State = "fieldStart" | "unquoted" | "quoted" | "afterQuote" | "skippedLine";

const LF = 0x0a;
const CR = 0x0d;

/**
 * Follows the quotes of a record that spans chunks, only to see where it ends. The record is then split into fields once,
 * so its cost is linear however many chunks it spans.
 */
export class RecordEndFinder {
  #state: State;

  constructor(isSkipped: boolean) {
    this.#state = isSkipped ? "skippedLine" : "fieldStart";
  }

  /** The index of the line break in `text` that ends the record, or -1 if the record goes on. */
  find(text: string, delimiter: string, quote: string): number {
    const delimiterCode = delimiter.charCodeAt(0);
    const quoteCode = quote === "" ? -1 : quote.charCodeAt(0);
    let state = this.#state;
    for (let index = 0; index < text.length; index++) {
      if (state === "quoted") {
        index = text.indexOf(quote, index);
        if (index === -1) break;
        state = "afterQuote";
        continue;
      }
      const code = text.charCodeAt(index);
      if (code === LF || code === CR) return index;
      if (state === "skippedLine") continue;
      if (code === delimiterCode) state = "fieldStart";
      else if (code === quoteCode && state !== "unquoted") state = "quoted";
      else if (state !== "fieldStart" || !isPadding(code)) state = "unquoted";
    }
    this.#state = state;
    return -1;
  }
}
