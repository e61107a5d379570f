// @ts-types="../../flow/engine/offer.d.ts"
import { Offer } from "../../flow/engine/offer.js";
/**
 * How a formatter writes a row other than its first: the output before each value, and last the
 * output after the row. The values are all text, and are escaped as in a JSON string.
 */
export type RowTemplate = readonly string[];
/** The template for rows with these keys in this order, unless the formatter has none. */
export type TemplateOf = (keys: readonly string[]) => RowTemplate | undefined;
/** An item that stands for `count` rows. Its bytes are valid until the parser's next pull. */
export declare class Preformatted {
    readonly bytes: Uint8Array;
    readonly count: number;
    constructor(bytes: Uint8Array, count: number);
}
/** A feed may give `Preformatted` items once its consumer has accepted this. */
export declare const preformatOffer: Offer<TemplateOf>;
