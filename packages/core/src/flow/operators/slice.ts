import { after } from "../../async/promises.ts";
import type { Feed } from "../engine/feed.ts";
import { relay } from "../engine/relay.ts";

/** The first `count` items. The input is closed before the last of them goes out. */
export function take<T>(input: Feed<T>, count: number): Feed<T> {
  let left = count;
  return relay(input.asPortion(), {
    size: undefined,
    pull(want, out) {
      if (left === 0) return null;
      return after(input.pull(Math.min(want, left)), (batch) => {
        left -= batch?.length ?? 0;
        if (batch === null || left > 0) return batch;
        // These are the last items. They must outlive the input, and its buffers.
        for (const item of batch) out.push(input.keepItem(item));
        return input.close().then(() => null);
      });
    },
  });
}

/** All but the first `count` items. */
export function drop<T>(input: Feed<T>, count: number): Feed<T> {
  let left = count;
  return relay(input, {
    size: undefined,
    pull: (want) =>
      after(input.pull(want + left), (batch) => {
        if (batch === null || left === 0) return batch;
        const rest = batch.slice(left);
        left -= batch.length - rest.length;
        return rest;
      }),
  });
}
