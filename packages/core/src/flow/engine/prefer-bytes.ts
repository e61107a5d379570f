// A formatter gives one string for each record. A consumer that only wants the UTF-8 of them all,
// as a file does, would join and encode those strings, which takes as long as making them. So it
// may ask the formatter to make the bytes directly.

import { Offer } from "./offer.ts";

export const bytesOffer: Offer = /* @__PURE__ */ new Offer();

/**
 * Tells a feed of text that it may give any of its text as UTF-8, in chunks of any size. Call it
 * only where neither the type nor the number of the items can be seen.
 */
export function preferBytes(feed: object): void {
  bytesOffer.accept(feed);
}
