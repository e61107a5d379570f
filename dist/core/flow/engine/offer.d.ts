/**
 * A quicker form of a feed's items, which it gives only if its consumer asks. An offer reaches that
 * consumer and no further, so that a `take` or a `map` in between still gets the usual items.
 */
export declare class Offer<Terms = void> {
    make(feed: object, onAccept: (terms: Terms) => void): void;
    /** Returns whether `feed` had made this offer. */
    accept(feed: object, terms: Terms): boolean;
}
/** Repeats the offers of `input` for a feed that neither looks at its items nor counts them. */
export declare function passOffers<F extends object>(input: object, feed: F): F;
