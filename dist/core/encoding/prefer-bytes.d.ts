/** Calls `onAccept` if the consumer of `feed` prefers bytes. */
export declare function offerBytes(feed: object, onAccept: () => void): void;
/**
 * Tells a feed of text that it may give any of its text as UTF-8, in chunks of any size. Call it
 * only where neither the type nor the number of the items can be seen. It reaches no further than
 * this one feed, so that a `take` or a `map` in between still gets a string for each record.
 */
export declare function preferBytes(feed: object): void;
