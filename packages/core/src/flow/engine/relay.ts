import { Feed } from "./feed.ts";
import { passOffers } from "./offer.ts";
import type { Producer } from "./producer.ts";

/** A pass-through feed, with its input's items and traits. `overrides` changes what differs. */
export function relay<T>(input: Feed<T>, overrides: Partial<Producer<T>> = {}): Feed<T> {
  return new Feed<T>(
    {
      forwards: true,
      get owned() {
        return input.owned;
      },
      get size() {
        return input.size;
      },
      pull: (want) => input.pull(want),
      ...overrides,
    },
    [input],
  );
}

/** The same items, from a chain that stops when `signal` aborts. */
export function withSignal<T>(feed: Feed<T>, signal: AbortSignal | undefined): Feed<T> {
  return signal ? passOffers(feed, relay(feed, { signal })) : feed;
}
