import { Notifier } from "../../async/notifier.ts";
import type { Pulled } from "../../flow/engine/producer.ts";

/**
 * A buffer between a source that pushes chunks, such as a socket or zlib, and a feed that pulls
 * them. Unlike a stream's queue, it hands over all that it holds before it reports a failure.
 */
export class ChunkQueue {
  readonly #resume: () => void;
  readonly #notifier = new Notifier();
  #chunks: Uint8Array[] = [];
  #bytes = 0;
  #outcome: "ended" | { error: unknown } | undefined;

  /** `resume` is called whenever the queue has been drained, for a source that has paused. */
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

  push(chunk: Uint8Array): void {
    if (this.#outcome || chunk.length === 0) return;
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    this.#notifier.notify();
  }

  readonly end = (): void => {
    this.#outcome ??= "ended";
    this.#notifier.notify();
  };

  readonly fail = (error: unknown): void => {
    this.#outcome ??= { error };
    this.#notifier.notify();
  };

  /** All the buffered chunks, or `null` at the end. After a wait it gives `[]`: pull again. */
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
