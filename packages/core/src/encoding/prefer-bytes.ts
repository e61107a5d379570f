// A formatter gives one string for each record. A consumer that only wants the UTF-8 of them all,
// as a file does, would join and encode those strings, which takes as long as making them. So it
// may ask the formatter to make the bytes directly.

const offers = new WeakMap<object, () => void>();

/** Calls `onAccept` if the consumer of `feed` prefers bytes. */
export function offerBytes(feed: object, onAccept: () => void): void {
  offers.set(feed, onAccept);
}

/**
 * Tells a feed of text that it may give any of its text as UTF-8, in chunks of any size. Call it
 * only where neither the type nor the number of the items can be seen. It reaches no further than
 * this one feed, so that a `take` or a `map` in between still gets a string for each record.
 */
export function preferBytes(feed: object): void {
  offers.get(feed)?.();
}
