import { after } from "../../async/promises.ts";
import type { Feed } from "../../flow/engine/feed.ts";
import { relay } from "../../flow/engine/relay.ts";
import { type Flow, flowOf } from "../../flow/flow.ts";
import type { BytesOptions } from "../../flow/sinks/collect.ts";

/**
 * Past this many bytes the buffering stops and the chunks are handed on, so that `text` or `bytes`
 * can apply its own size limit.
 */
const MAX_BUFFERED = 256 * 1024 * 1024;

/**
 * Lets `fetchStream(url).text()` start again from the first byte when a body cannot be resumed.
 *
 * `text`, `bytes` and `json` show their caller nothing until they have everything. So for them the
 * body is buffered here until it is whole, and until then it can be discarded. Every other consumer
 * gets each chunk at once, and cannot be rewound.
 */
export class RewindBuffer {
  /** The chunks so far, or `undefined` if chunks go straight to the consumer. */
  #chunks: Uint8Array[] | undefined;
  #bytes = 0;
  /** How many bytes to buffer. It is 0 except during a call of `text` or `bytes`. */
  #limit = 0;
  /** Whether the first pull has happened. Buffering can begin only with that pull. */
  #started = false;

  /**
   * Discards the bytes so far and returns true, or returns false if they are not being buffered.
   */
  rewind(): boolean {
    if (!this.#chunks) return false;
    this.#chunks = [];
    this.#bytes = 0;
    return true;
  }

  /** A flow of `input`, whose `text` and `bytes` methods turn the buffering on. */
  flowOf(input: Feed<Uint8Array>): Flow<Uint8Array> {
    const pull = () => {
      if (!this.#started && this.#limit > 0) this.#chunks = [];
      this.#started = true;
      return this.#chunks ? after(input.pull(), (batch) => this.#add(batch, input)) : input.pull();
    };
    const flow = flowOf(relay(input, { pull }));
    // Override the two methods on this one flow. `json` calls `text`, so it needs no override.
    for (const name of ["text", "bytes"] as const) {
      const collect: (options?: BytesOptions) => Promise<unknown> = flow[name];
      const value = (options?: BytesOptions) => this.#collectBuffered(flow, collect, options);
      Object.defineProperty(flow, name, { value, writable: true, configurable: true });
    }
    return flow;
  }

  async #collectBuffered(
    flow: Flow<Uint8Array>,
    collect: (options?: BytesOptions) => Promise<unknown>,
    options: BytesOptions | undefined,
  ): Promise<unknown> {
    // The flow has a consumer already, whose limit must not change. `collect` reports the error.
    if (flow.locked) return collect.call(flow, options);
    this.#limit = Math.min(Number(options?.maxBytes ?? Infinity), MAX_BUFFERED);
    try {
      return await collect.call(flow, options);
    } finally {
      // The call may have refused its options, and left the flow to another consumer.
      this.#limit = 0;
    }
  }

  /**
   * Buffers a batch and returns `[]`, which means "pull again". At the end of the body, or past the
   * limit, it returns all the buffered chunks and stops buffering.
   */
  #add(batch: Uint8Array[] | null, input: Feed<Uint8Array>): Uint8Array[] {
    const chunks = this.#chunks!;
    for (const chunk of batch ?? []) {
      chunks.push(input.keep(chunk));
      this.#bytes += chunk.length;
    }
    if (batch && this.#bytes <= this.#limit) return [];
    this.#chunks = undefined;
    return chunks;
  }
}
