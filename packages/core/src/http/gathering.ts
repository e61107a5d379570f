import { after } from "../async/promises.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay } from "../flow/engine/relay.ts";
import { type Flow, flowOf } from "../flow/flow.ts";
import type { BytesOptions } from "../flow/sinks/collect.ts";

/** Past this, the consumer gets the bytes, so that it can find out if they are too many for it. */
const MOST_HELD = 256 * 1024 * 1024;

/**
 * `text`, `bytes` and `json` show nothing until they have everything. So for them the body is held
 * back until it is whole, and until then it can be thrown away and fetched again.
 */
export class Gathering {
  /** The chunks so far, for as long as the consumer has had none and has no use for any. */
  #held: Uint8Array[] | undefined;
  #bytes = 0;
  #limit = 0;
  #started = false;

  /** Forgets the bytes so far, if the consumer has not seen any. Tells whether it did. */
  rewind(): boolean {
    if (!this.#held) return false;
    this.#held = [];
    this.#bytes = 0;
    return true;
  }

  /** The flow for callers. */
  flowOf(input: Feed<Uint8Array>): Flow<Uint8Array> {
    const pull = () => {
      if (!this.#started && this.#limit > 0) this.#held = [];
      this.#started = true;
      return this.#held ? after(input.pull(), (batch) => this.#hold(batch, input)) : input.pull();
    };
    const flow = flowOf(relay(input, { pull }));
    // `json` goes through `text`.
    for (const name of ["text", "bytes"] as const) {
      const gather: (options?: BytesOptions) => Promise<unknown> = flow[name];
      const value = (options?: BytesOptions) => this.#during(flow, gather, options);
      Object.defineProperty(flow, name, { value, writable: true, configurable: true });
    }
    return flow;
  }

  async #during(
    flow: Flow<Uint8Array>,
    gather: (options?: BytesOptions) => Promise<unknown>,
    options: BytesOptions | undefined,
  ): Promise<unknown> {
    if (flow.locked) return gather.call(flow, options);
    this.#limit = Math.min(Number(options?.maxBytes ?? Infinity), MOST_HELD);
    try {
      return await gather.call(flow, options);
    } finally {
      // The call may have refused its options, and left the flow to another consumer.
      this.#limit = 0;
    }
  }

  #hold(batch: Uint8Array[] | null, input: Feed<Uint8Array>): Uint8Array[] {
    const held = this.#held!;
    for (const chunk of batch ?? []) {
      held.push(input.keep(chunk));
      this.#bytes += chunk.length;
    }
    if (batch && this.#bytes <= this.#limit) return [];
    this.#held = undefined;
    return held;
  }
}
