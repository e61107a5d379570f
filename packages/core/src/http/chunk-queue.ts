import { Notifier } from "../async/notifier.ts";
import type { Pulled } from "../flow/engine/producer.ts";

/**
 * Stands between a source that pushes chunks and a consumer that pulls them. Unlike a stream's
 * queue, it hands over all that it holds before it reports a failure.
 */
export class ChunkQueue {
  readonly #resume: () => void;
  readonly #notifier = new Notifier();
  #chunks: Uint8Array[] = [];
  #bytes = 0;
  #outcome: "ended" | { error: unknown } | undefined;

  /** `resume` is called whenever the queue has been emptied. */
  constructor(resume: () => void) {
    this.#resume = resume;
  }

  /** How many bytes are waiting, for the source to pause by. */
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

  /** As a producer's `pull`: an empty batch means "ask again". */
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
