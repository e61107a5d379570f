/** For each feed, what to call when one of its offers is accepted. */
const offersOf = new WeakMap<object, Map<object, (terms: never) => void>>();

/**
 * A quicker form of a feed's items, which it gives only if its consumer asks. An offer reaches that
 * consumer and no further, so that a `take` or a `map` in between still gets the usual items.
 */
export class Offer<Terms = void> {
  make(feed: object, onAccept: (terms: Terms) => void): void {
    offersOf.set(feed, new Map(offersOf.get(feed)).set(this, onAccept));
  }

  /** Returns whether `feed` had made this offer. */
  accept(feed: object, terms: Terms): boolean {
    const onAccept = offersOf.get(feed)?.get(this);
    onAccept?.(terms as never);
    return onAccept !== undefined;
  }
}

/** Repeats the offers of `input` for a feed that neither looks at its items nor counts them. */
export function passOffers<F extends object>(input: object, feed: F): F {
  const offers = offersOf.get(input);
  if (offers) offersOf.set(feed, offers);
  return feed;
}
