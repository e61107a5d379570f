import { check } from "../checks/check.ts";
import { joinBytes } from "../encoding/chunk.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay, withSignal } from "../flow/engine/relay.ts";
import { type Flow, flowOf } from "../flow/flow.ts";
import { toBytes } from "../flow/operators/to-bytes.ts";
import { type AbortOptions, signalOnly } from "../flow/sinks/consume.ts";
import { type Data, toFeed } from "../flow/sources/to-feed.ts";

/**
 * Looks at the first `count` bytes of some data without using them up. `head` is shorter only if
 * the data is, and `flow` is all of the data, from byte 0. The source stays open until you read or
 * cancel `flow`, or until `signal` aborts.
 *
 * @example
 * ```ts
 * import { peek } from "@headrace/core";
 *
 * const { head, flow } = await peek(["%P", "DF-1.7"], 4);
 * console.log(new TextDecoder().decode(head), await flow.text()); // => %PDF %PDF-1.7
 * ```
 */
export async function peek(
  data: Data,
  count: number,
  options: AbortOptions = {},
): Promise<{
  /** The first `count` bytes, or all of them if there are fewer. */
  head: Uint8Array;
  /** All the bytes, from the first. */
  flow: Flow<Uint8Array>;
}> {
  check.integer("count", count);
  const signal = signalOnly("peek", options);
  const input = withSignal(toBytes(toFeed(data, "data")), signal);
  let peeked: Uint8Array[] = [];
  // This feed gives the peeked chunks and then the rest. It is made before the first read, so that
  // it hears of an abort even if the input has ended by then.
  const whole = relay(input, {
    onlyBytes: true,
    pull: (want) => (peeked.length > 0 ? peeked.splice(0) : input.pull(want)),
  });
  try {
    signal?.throwIfAborted();
    peeked = await readAtLeast(input, count);
    if (whole.stopped) throw whole.reason;
  } catch (error) {
    await whole.abort(error);
    throw error;
  }
  const head = joinBytes(peeked.map((chunk) => chunk.subarray(0, count))).slice(0, count);
  return { head, flow: flowOf(whole) };
}

/**
 * Reads chunks until they hold `count` bytes or the input ends. The chunk that reaches `count` is
 * not copied, so it is valid only until the next pull.
 */
async function readAtLeast(input: Feed<Uint8Array>, count: number): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  for (let missing = count; missing > 0; ) {
    const chunk = (await input.pull(missing, 1))?.[0];
    if (!chunk) break;
    missing -= chunk.length;
    chunks.push(missing > 0 ? input.keep(chunk) : chunk);
  }
  return chunks;
}
