import { Feed } from "./feed.ts";
import type { Producer } from "./producer.ts";

/** A feed that hands on its input's own items, and so shares its traits unless it says otherwise. */
export function relay<T>(input: Feed<T>, own: Partial<Producer<T>> = {}): Feed<T> {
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
      ...own,
    },
    [input],
  );
}

/** The same items, from a chain that stops when `signal` aborts. */
export function watched<T>(feed: Feed<T>, signal: AbortSignal | undefined): Feed<T> {
  return signal ? relay(feed, { signal }) : feed;
}
