// @ts-types="./offer.d.ts"
import { Offer } from "./offer.js";
export declare const bytesOffer: Offer;
/**
 * Tells a feed of text that it may give any of its text as UTF-8, in chunks of any size. Call it
 * only where neither the type nor the number of the items can be seen.
 */
export declare function preferBytes(feed: object): void;
