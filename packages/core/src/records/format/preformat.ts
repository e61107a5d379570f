// Converting CSV to JSON spends most of its time on making an object of each row, and on taking that
// apart again. So a formatter that comes straight after a parser gives it a template, and the parser
// formats the usual rows itself. No code of the user's is in between to see the difference.

import { Offer } from "../../flow/engine/offer.ts";

/**
 * How a formatter writes a row other than its first: the output before each value, and last the
 * output after the row. The values are all text, and are escaped as in a JSON string.
 */
export type RowTemplate = readonly string[];

/** The template for rows with these keys in this order, unless the formatter has none. */
export type TemplateOf = (keys: readonly string[]) => RowTemplate | undefined;

/** An item that stands for `count` rows. Its bytes are valid until the parser's next pull. */
export class Preformatted {
  readonly bytes: Uint8Array;
  readonly count: number;

  constructor(bytes: Uint8Array, count: number) {
    this.bytes = bytes;
    this.count = count;
  }
}

/** A feed may give `Preformatted` items once its consumer has accepted this. */
export const preformatOffer: Offer<TemplateOf> = /* @__PURE__ */ new Offer();
