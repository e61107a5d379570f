import { copyBytes, copyItem } from "./copy.ts";
import { Feed } from "./feed.ts";
import type { Pulled } from "./producer.ts";
import { Bell, type Deferred, deferred, onAbort } from "./wait.ts";

/** The writable side of a stage, and the feed of what is written. A write waits to be taken. */
export function inlet<T>(): { writable: WritableStream<T>; feed: Feed<T> } {
  const bell = new Bell();
  let controller: WritableStreamDefaultController;
  let offer: { item: T; taken: Deferred<void> } | undefined;
  let ending: { failed: boolean; error?: unknown } | undefined;
  let stopListening: () => void;

  function end(outcome: typeof ending): void {
    ending ??= outcome;
    bell.ring();
  }

  function abort(error: unknown): void {
    // The standard holds an abort back until the write under way is done.
    offer?.taken.resolve();
    end({ failed: true, error });
  }

  const writable = new WritableStream<T>({
    start(given) {
      controller = given;
      stopListening = onAbort(given.signal, abort);
    },
    write(item) {
      offer = { item: feed.lent ? copyBytes(item) : copyItem(item), taken: deferred() };
      bell.ring();
      return offer.taken.promise;
    },
    close: () => end({ failed: false }),
    abort,
  });

  function pull(_want: number, out: T[]): Pulled<T> {
    if (offer) {
      out.push(offer.item);
      offer.taken.resolve();
      offer = undefined;
      return out;
    }
    if (ending?.failed) throw ending.error;
    return ending ? null : bell.wait(out);
  }

  function interrupt(reason: unknown): void {
    controller.error(reason);
    offer?.taken.reject(reason);
    bell.ring();
  }

  const feed = new Feed({ owned: true, pull, interrupt, release: () => stopListening() });
  return { writable, feed };
}
