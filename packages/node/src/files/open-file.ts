import { ignore, onAbort, settled, withinGrace } from "@headrace/core/internal";
import type { BlockWriter } from "../io/block-writer.ts";
import { noPositions, Output } from "../io/output.ts";
import { inTurn } from "../io/turns.ts";
import type { WriteSettings, Written } from "../io/write-options.ts";

/** The life of a `FileWriter`'s file. Its first failure releases it, whether anyone closes it or not. */
export class OpenFile {
  readonly writer: BlockWriter;
  result: Written | undefined;
  /** Whether a commit or an abort has begun. */
  ending = false;
  /** Hears of a failure once everything is released. */
  onReleased: ((error: unknown) => void) | undefined;

  readonly #path: string;
  readonly #output: Output;
  readonly #stop: AbortController;
  readonly #stopListening: () => void;
  readonly #unheard = new Set<unknown>();
  #callsWaiting = 0;
  #committing: Promise<void> | undefined;
  #publishing: Promise<Written> | undefined;
  #aborting: Promise<void> | undefined;

  static async open(path: string, settings: WriteSettings): Promise<OpenFile> {
    const stop = new AbortController();
    const stopListening = onAbort(settings.signal, (reason) => stop.abort(reason));
    const open = () =>
      Output.open(path, { ...settings, signal: stop.signal }, { callerDriven: true });
    try {
      const output = await (settings.atomic ? open() : inTurn(path, stop.signal, open));
      const file = new OpenFile(path, output, stop, settings.signal);
      if (stop.signal.aborted) await file.commit();
      return file;
    } finally {
      stopListening();
    }
  }

  private constructor(path: string, output: Output, stop: AbortController, signal?: AbortSignal) {
    this.writer = output.writer;
    this.#path = path;
    this.#output = output;
    this.#stop = stop;
    output.onFailure = (error) => void this.abort(error);
    this.#stopListening = onAbort(signal, output.onFailure);
  }

  positional(): BlockWriter {
    if (this.#output.sequential) throw noPositions(this.#path);
    return this.writer;
  }

  /** Runs a step whose failure, of any kind, ends the file. */
  attempt(step: () => void | Promise<void>): void | Promise<void> {
    try {
      const waiting = step();
      return waiting && this.watch(waiting);
    } catch (error) {
      return this.watch(Promise.reject(error));
    }
  }

  /** Rejects only after the release. Nobody need await it, since `commit` rejects as well. */
  watch(step: Promise<void>): Promise<void> {
    this.#callsWaiting++;
    const watched = step
      .finally(() => this.#callsWaiting--)
      .catch((error) => this.#failWith(error));
    watched.catch(ignore);
    return watched;
  }

  /** Rejects one mistaken call. The file goes on, but fails to commit if nobody looks at the answer. */
  refuse(error: unknown): Promise<never> {
    if (this.ending) return Promise.reject(error);
    this.#unheard.add(error);
    return Refusal.of(error, () => this.#unheard.delete(error));
  }

  commit(): Promise<void> {
    this.ending = true;
    this.#committing ??= this.#commit().catch((error) => this.#failWith(error));
    return this.#committing;
  }

  /** Never rejects, and does nothing to a file that is committed. */
  abort(reason?: unknown): Promise<void> {
    this.ending = true;
    this.#aborting ??= this.#abort(reason);
    return this.#aborting;
  }

  async #commit(): Promise<void> {
    const { signal } = this.#stop;
    for (const error of this.#unheard) throw error;
    signal.throwIfAborted();
    await this.#output.seal();
    await inTurn(this.#path, signal, async () => {
      this.#publishing = this.#output.commit();
      this.result = await this.#publishing;
    });
    this.#stopListening();
  }

  async #abort(reason: unknown): Promise<void> {
    if (this.result) return;
    this.#stop.abort(reason);
    // It is too late for a rename that is under way, and its temp file must not go meanwhile.
    if (this.#publishing && (await this.#publishing.catch(ignore))) return;
    if (this.#output.inPlace) await this.#keepGathered();
    await this.#output.abort(this.#stop.signal.reason);
    this.#stopListening();
    this.onReleased?.(this.#stop.signal.reason);
  }

  /** In place, a write that has resolved stays. A huge chunk or a pipe must not hold the abort up. */
  #keepGathered(): Promise<void> {
    const flushed = this.writer.flush(true);
    const mayTakeLong = this.#callsWaiting > 0 || this.#output.sequential;
    return mayTakeLong ? withinGrace(flushed) : settled(flushed);
  }

  async #failWith(error: unknown): Promise<never> {
    await this.abort(error);
    throw this.#stop.signal.reason;
  }
}

/** A rejected promise that tells when somebody waits on it. */
class Refusal extends Promise<never> {
  #onHeard: (() => void) | undefined;

  static of(error: unknown, onHeard: () => void): Refusal {
    const refusal = new Refusal((_, reject) => reject(error));
    refusal.catch(ignore);
    refusal.#onHeard = onHeard;
    return refusal;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = never, B = never>(
    onValue?: ((value: never) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#onHeard?.();
    return super.then(onValue, onError);
  }
}
