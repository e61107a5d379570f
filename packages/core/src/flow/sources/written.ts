import { onAbort } from "../../async/abort.ts";
import { Notifier } from "../../async/notifier.ts";
import { type Deferred, deferred } from "../../async/promises.ts";
import { copyBytes, copyItem } from "../../encoding/copy.ts";
import { Feed } from "../engine/feed.ts";
import type { Pulled } from "../engine/producer.ts";

/** The writable side of a stage, and the feed of what is written. A write waits to be taken. */
export function inlet<T>(): { writable: WritableStream<T>; feed: Feed<T> } {
  const notifier = new Notifier();
  let controller: WritableStreamDefaultController;
  let offer: { item: T; taken: Deferred<void> } | undefined;
  let ending: { failed: boolean; error?: unknown } | undefined;
  let stopListening: () => void;

  function end(outcome: typeof ending): void {
    ending ??= outcome;
    notifier.notify();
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
      notifier.notify();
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
    return ending ? null : notifier.wait(out);
  }

  function interrupt(reason: unknown): void {
    controller.error(reason);
    offer?.taken.reject(reason);
    notifier.notify();
  }

  const feed = new Feed({ owned: true, pull, interrupt, release: () => stopListening() });
  return { writable, feed };
}
