import { deferred, onAbort } from "@headrace/core/internal";

/** Lets so many pieces of work run at once, and the others follow in call order. */
export class Gate {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(width: number) {
    this.#free = width;
  }

  async pass<R>(signal: AbortSignal | undefined, work: () => Promise<R>): Promise<R> {
    signal?.throwIfAborted();
    if (this.#free > 0) this.#free--;
    else await this.#wait(signal);
    try {
      return await work();
    } finally {
      this.#admitNext();
    }
  }

  #wait(signal: AbortSignal | undefined): Promise<void> {
    const { promise, resolve, reject } = deferred();
    this.#waiting.add(resolve);
    const stopListening = onAbort(signal, (reason) => {
      if (this.#waiting.delete(resolve)) reject(reason);
    });
    return promise.finally(stopListening);
  }

  #admitNext(): void {
    const [admit] = this.#waiting;
    if (!admit) return void this.#free++;
    this.#waiting.delete(admit);
    admit();
  }
}
