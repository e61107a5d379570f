import { onAbort } from "../../async/abort.ts";
import { Notifier } from "../../async/notifier.ts";
import { type Deferred, deferred } from "../../async/promises.ts";
import { copyBytes, copyItem } from "../../encoding/copy.ts";
import { Feed } from "../engine/feed.ts";
import type { Pulled } from "../engine/producer.ts";

/**
 * The `writable` of a stage that is used as a standard pair, and the feed of what is written to it.
 * A write resolves when the feed's consumer has taken its item, which gives backpressure.
 */
export function writableSide<T>(): { writable: WritableStream<T>; feed: Feed<T> } {
  const notifier = new Notifier();
  let controller: WritableStreamDefaultController;
  let pendingWrite: { item: T; taken: Deferred<void> } | undefined;
  let ending: { failed: boolean; error?: unknown } | undefined;
  let stopListening: () => void;

  function end(outcome: typeof ending): void {
    ending ??= outcome;
    notifier.notify();
  }

  function abort(error: unknown): void {
    // The standard holds an abort back until the write under way is done, so that write is resolved
    // here. This is also why `start` listens to the controller's signal, which aborts at once.
    pendingWrite?.taken.resolve();
    end({ failed: true, error });
  }

  const writable = new WritableStream<T>({
    start(given) {
      controller = given;
      stopListening = onAbort(given.signal, abort);
    },
    write(item) {
      // The item is copied, since the writer may refill its buffer once the write has resolved.
      pendingWrite = { item: feed.borrowed ? copyBytes(item) : copyItem(item), taken: deferred() };
      notifier.notify();
      return pendingWrite.taken.promise;
    },
    close: () => end({ failed: false }),
    abort,
  });

  function pull(_want: number, out: T[]): Pulled<T> {
    if (pendingWrite) {
      out.push(pendingWrite.item);
      pendingWrite.taken.resolve();
      pendingWrite = undefined;
      return out;
    }
    if (ending?.failed) throw ending.error;
    return ending ? null : notifier.wait(out);
  }

  function interrupt(reason: unknown): void {
    controller.error(reason);
    pendingWrite?.taken.reject(reason);
    notifier.notify();
  }

  const feed = new Feed({ owned: true, pull, interrupt, release: () => stopListening() });
  return { writable, feed };
}
