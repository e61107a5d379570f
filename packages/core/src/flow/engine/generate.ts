import { Feed } from "./feed.ts";
import type { Producer, Traits } from "./producer.ts";

/**
 * Makes a feed from one of the library's own generators of batches, for work that is best written
 * as a loop. The generator starts at the first pull. Closing the feed waits for the generator, so
 * each wait in it must end when `signal` aborts or an input closes. It frees what it opened in its
 * `finally` blocks.
 */
export function generate<T>(
  run: (signal: AbortSignal) => AsyncGenerator<T[], void>,
  traits: Traits = {},
  inputs: readonly Feed<unknown>[] = [],
): Feed<T> {
  const controller = new AbortController();
  let batches: AsyncGenerator<T[], void> | undefined;
  const producer: Producer<T> = {
    async pull() {
      batches ??= run(controller.signal);
      const next = await batches.next();
      return next.done ? null : next.value;
    },
    interrupt: (reason) => controller.abort(reason),
    release: () => batches?.return(),
  };
  // A trait may be a getter whose value comes later. A spread would read it only once, now.
  return new Feed(
    Object.defineProperties(producer, Object.getOwnPropertyDescriptors(traits)),
    inputs,
  );
}

/** A feed's batches, for a `for await` loop. Leaving the loop does not close the feed. */
export async function* batchesOf<T>(feed: Feed<T>): AsyncGenerator<T[], void> {
  for (let batch = await feed.pull(); batch; batch = await feed.pull()) yield batch;
}
