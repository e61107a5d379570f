import { Notifier } from "../../async/notifier.ts";
import type { Pulled } from "../../flow/engine/producer.ts";

/**
 * A buffer between a source that pushes chunks, such as a socket or zlib, and a feed that pulls
 * them. Unlike a stream's queue, it hands over all that it holds before it reports a failure, so
 * that a download keeps every byte that arrived before its connection broke.
 */
export class ChunkQueue {
  readonly #resume: () => void;
  readonly #notifier = new Notifier();
  #chunks: Uint8Array[] = [];
  #bytes = 0;
  /** How the source finished, or `undefined` while it is still running. */
  #outcome: "ended" | { error: unknown } | undefined;

  /** `resume` is called each time `pull` empties the queue, so that a paused source can go on. */
  constructor(resume: () => void) {
    this.#resume = resume;
  }

  /** How many bytes are buffered. It is up to the source to pause when they are too many. */
  get bytes(): number {
    return this.#bytes;
  }

  /** Whether the source has ended or failed. Whatever it does after that is ignored. */
  get isClosed(): boolean {
    return this.#outcome !== undefined;
  }

  /** With `moreMayFollow`, a waiting pull is answered in the next turn of the event loop. */
  push(chunk: Uint8Array, moreMayFollow = false): void {
    if (this.#outcome || chunk.length === 0) return;
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    if (moreMayFollow) this.#notifier.notifySoon();
    else this.#notifier.notify();
  }

  readonly end = (): void => {
    this.#outcome ??= "ended";
    this.#notifier.notify();
  };

  readonly fail = (error: unknown): void => {
    this.#outcome ??= { error };
    this.#notifier.notify();
  };

  /**
   * Takes all the buffered chunks. If there are none, the result depends on the source. If it has
   * failed, this throws its error, synchronously. If it has ended, this returns `null`. If it is
   * still running, this returns a promise that resolves at the next push, end or failure. The
   * promise's value is an empty batch, which tells the feed to pull again.
   */
  readonly pull = (): Pulled<Uint8Array> => {
    if (this.#chunks.length === 0) {
      if (typeof this.#outcome === "object") throw this.#outcome.error;
      return this.#outcome ? null : this.#notifier.wait([]);
    }
    const batch = this.#chunks;
    this.#chunks = [];
    this.#bytes = 0;
    if (!this.#outcome) this.#resume();
    return batch;
  };
}
