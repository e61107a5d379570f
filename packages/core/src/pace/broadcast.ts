import { Notifier } from "../async/notifier.ts";
import { check } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import { copyItem } from "../encoding/copy.ts";
import { HeadraceError } from "../errors.ts";
import { Feed } from "../flow/engine/feed.ts";
import type { Pulled } from "../flow/engine/producer.ts";
import { withSignal } from "../flow/engine/relay.ts";
import { type Flow, flowOf, type ItemOf } from "../flow/flow.ts";
import type { Input } from "../flow/from.ts";
import { type AbortOptions, signalOnly } from "../flow/sinks/consume.ts";
import { toFeed } from "../flow/sources/to-feed.ts";

/** Options of `broadcast`. */
export interface BroadcastOptions extends AbortOptions {
  /**
   * Keeps the source open when the last subscriber leaves, for later subscribers, until `close()`.
   * Default `false`: the source is cancelled.
   */
  keepOpen?: boolean | undefined;
}

/** One source, shared among subscribers. */
export interface Broadcast<T> extends AsyncDisposable {
  /** A flow of the items from now on. Read it or cancel it: until then, it holds up the others. */
  subscribe(): Flow<T>;
  /** Cancels the source. If that had not ended, subscribers fail with `ERR_INCOMPLETE`. */
  close(): Promise<void>;
}

/**
 * Shares a source among subscribers, at the pace of the slowest: none gets more than one item
 * ahead of another. Each gets its own copy of a byte chunk; other items are passed as they are.
 *
 * @example
 * ```ts
 * import { broadcast } from "@headrace/core";
 *
 * const numbers = broadcast([1, 2, 3]);
 * const [all, sum] = await Promise.all([
 *   numbers.subscribe().toArray(),
 *   numbers.subscribe().reduce((total, n) => total + n, 0),
 * ]);
 * console.log(all.join(), sum); // => 1,2,3 6
 * ```
 */
export function broadcast<S extends Input>(
  source: S,
  options: BroadcastOptions = {},
): Broadcast<ItemOf<Awaited<S>>> {
  const signal = signalOnly("broadcast", options);
  const keepOpen = check.boolean("keepOpen", options.keepOpen ?? false);
  const broadcaster = new Broadcaster(
    withSignal(toFeed<ItemOf<Awaited<S>>>(source), signal),
    keepOpen,
  );
  const close = () => broadcaster.close();
  return { subscribe: () => flowOf(broadcaster.subscribe()), close, [Symbol.asyncDispose]: close };
}

interface Subscriber<T> {
  readonly feed: Feed<T>;
  readonly notifier: Notifier;
  /** The item that was sent out and that this subscriber has yet to take. */
  unread: T[] | undefined;
  /** How many more items it will take at most. Unknown until it starts to read. */
  want: number | undefined;
}

/**
 * Reads the source one item at a time and gives that item to every subscriber. The next one is read
 * only when all of them have taken it, which is how the slowest sets the pace.
 */
class Broadcaster<T> {
  readonly #input: Feed<T>;
  readonly #keepOpen: boolean;
  readonly #subscribers = new Set<Subscriber<T>>();
  /** How many subscribers have an unread item. */
  #unreadCount = 0;
  #reading = false;
  /** An item that the source has given and that has not been sent out yet, as a batch of one. */
  #arrived: T[] | undefined;
  /** Set once no more items will come. */
  #ending: { failed: boolean; error?: unknown } | undefined;

  constructor(input: Feed<T>, keepOpen: boolean) {
    this.#input = input;
    this.#keepOpen = keepOpen;
    input.onAborted = (reason) => this.#abortAll(reason);
  }

  subscribe(): Feed<T> {
    const notifier = new Notifier();
    const feed = new Feed<T>({
      owned: true,
      pull: (want, out) => this.#pull(subscriber, want, out),
      interrupt: notifier.notify,
      release: (reason) => this.#unsubscribe(subscriber, reason),
    });
    const subscriber: Subscriber<T> = { feed, notifier, unread: undefined, want: undefined };
    this.#subscribers.add(subscriber);
    return feed;
  }

  close(): Promise<void> {
    if (!this.#ending) this.#abortAll(incomplete("The broadcast was closed before its end."));
    return this.#input.close();
  }

  #pull(subscriber: Subscriber<T>, want: number, out: T[]): Pulled<T> {
    const starting = subscriber.want === undefined;
    subscriber.want = want;
    // The first pull gives nothing. Otherwise a synchronous source, such as an array, would send
    // its first item before the caller's next line had made the second subscriber.
    if (starting) return Promise.resolve(out);
    if (this.#unreadCount === 0 && !this.#ending) this.#sendNext();
    const { unread } = subscriber;
    if (unread) {
      subscriber.want = want - 1;
      this.#markRead(subscriber);
      return unread;
    }
    if (this.#ending?.failed) throw this.#ending.error;
    return this.#ending ? null : subscriber.notifier.wait(out);
  }

  #sendNext(): void {
    if (!this.#arrived && !this.#reading) this.#read();
    if (!this.#arrived) return;
    const item = this.#arrived[0]!;
    this.#arrived = undefined;
    // The first subscriber gets the item itself if it is safe to keep, and the others get copies.
    // Every copy is made now, before any subscriber can change the original.
    for (const subscriber of this.#subscribers) {
      subscriber.unread = [this.#unreadCount++ === 0 ? this.#input.keepItem(item) : copyItem(item)];
      subscriber.notifier.notify();
    }
  }

  #read(): void {
    let want = 1;
    for (const subscriber of this.#subscribers) want = Math.max(want, subscriber.want ?? 1);
    const pulled = this.#input.pull(want, 1);
    if (!is.promise(pulled)) {
      this.#arrived = pulled!;
      return;
    }
    this.#reading = true;
    pulled.then(
      (batch) => {
        this.#reading = false;
        if (batch) this.#arrived = batch;
        else this.#ending ??= { failed: false };
        this.#wakeAll();
      },
      (error: unknown) => {
        this.#ending ??= { failed: true, error };
        this.#wakeAll();
      },
    );
  }

  #markRead(subscriber: Subscriber<T>): void {
    subscriber.unread = undefined;
    if (--this.#unreadCount === 0) this.#wakeAll();
  }

  #wakeAll(): void {
    for (const { notifier } of this.#subscribers) notifier.notify();
  }

  #unsubscribe(subscriber: Subscriber<T>, reason: unknown): Promise<void> | undefined {
    this.#subscribers.delete(subscriber);
    if (subscriber.unread) this.#markRead(subscriber);
    if (this.#subscribers.size === 0 && !this.#keepOpen && !this.#ending) {
      // A later subscriber gets an error, so that it does not mistake the cancelled source for an
      // empty one.
      const error = incomplete(
        "The broadcast's source was cancelled when its last subscriber left. " +
          "Pass keepOpen to let it wait for the next one.",
      );
      this.#ending = { failed: true, error };
    }
    return this.#ending && this.#input.close(reason);
  }

  #abortAll(reason: unknown): void {
    this.#ending ??= { failed: true, error: reason };
    for (const { feed } of this.#subscribers) {
      feed.onAborted?.(reason);
      void feed.abort(reason);
    }
  }
}

function incomplete(message: string): HeadraceError {
  return new HeadraceError("ERR_INCOMPLETE", message);
}
