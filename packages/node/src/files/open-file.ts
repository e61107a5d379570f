import { ignore, onAbort, settled, withinGrace } from "@headrace/core/internal";
import { closeIfDropped, disown } from "../io/handles/dropped.ts";
import { inTurn } from "../io/locks/turns.ts";
import { findTarget } from "../io/paths/target.ts";
import type { BlockWriter } from "../io/write/block-writer.ts";
import { noPositions } from "../io/write/in-place.ts";
import { Output, openDestination } from "../io/write/output.ts";
import type { WriteSettings, Written } from "../io/write-options.ts";

/**
 * The file behind a `FileWriter`. Nobody has to await a writer's calls, so this class sees to it
 * that no failure is lost: the first one releases the file at once, and makes `commit` reject.
 */
export class OpenFile {
  readonly writer: BlockWriter;
  result: Written | undefined;
  /** Whether a commit or an abort has begun. */
  ending = false;
  /** Is called with the reason after a failure or an abort, once the file has been released. */
  onReleased: ((error: unknown) => void) | undefined;

  readonly #output: Output;
  readonly #stop: AbortController;
  readonly #stopListening: () => void;
  /** The errors of mistaken calls whose promises nobody has awaited or caught. */
  readonly #unhandled = new Set<unknown>();
  #pendingCalls = 0;
  /** The whole commit: sealing the file, waiting for the path's turn, and publishing. */
  #committing: Promise<void> | undefined;
  /** The commit's last step, which gives the file its name and cannot be aborted. */
  #publishing: Promise<Written> | undefined;
  #aborting: Promise<void> | undefined;

  static async open(path: string, settings: WriteSettings): Promise<OpenFile> {
    const stop = new AbortController();
    const stopListening = onAbort(settings.signal, (reason) => stop.abort(reason));
    const stoppable = { ...settings, signal: stop.signal };
    const open = () =>
      Output.open(path, stoppable, async () => {
        const target = await findTarget(path, settings.exists, !settings.atomic);
        return openDestination(target, stoppable, { callerDriven: true });
      });
    try {
      // An atomic writer opens only a temp file. One in place opens the target, so it takes a turn.
      const output = await (settings.atomic ? open() : inTurn(path, stop.signal, open));
      const file = new OpenFile(output, stop, settings.signal);
      // After an abort during the opening, this releases the file and throws the reason.
      if (stop.signal.aborted) await file.commit();
      return file;
    } finally {
      stopListening();
    }
  }

  private constructor(output: Output, stop: AbortController, signal?: AbortSignal) {
    this.writer = output.writer;
    this.#output = output;
    this.#stop = stop;
    const abort = (error: unknown) => void this.abort(error);
    this.writer.queue.onFailure = abort;
    this.#stopListening = onAbort(signal, abort);
    closeIfDropped(this, output.destination.handle);
  }

  /**
   * Returns the writer for a call that names a position. Throws for a pipe, which has no positions.
   */
  positional(): BlockWriter {
    if (this.#output.destination.sequential) throw noPositions(this.#output.destination.path);
    return this.writer;
  }

  /** Runs a step whose failure, of any kind, aborts the file. */
  attempt(step: () => void | Promise<void>): void | Promise<void> {
    try {
      const waiting = step();
      return waiting && this.watch(waiting);
    } catch (error) {
      return this.watch(Promise.reject(error));
    }
  }

  /**
   * If `step` fails, aborts the file and then rejects. Nobody need await it: `commit` rejects too.
   */
  watch(step: Promise<void>): Promise<void> {
    this.#pendingCalls++;
    const watched = step
      .finally(() => this.#pendingCalls--)
      .catch((error) => this.#failWith(error));
    watched.catch(ignore);
    return watched;
  }

  /** Rejects one mistaken call, such as `write(42)`. If the caller never looks, `commit` fails. */
  refuse(error: unknown): Promise<never> {
    if (this.ending) return Promise.reject(error);
    this.#unhandled.add(error);
    return ObservedRejection.of(error, () => this.#unhandled.delete(error));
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
    // This throws the first such error, if there is one.
    for (const error of this.#unhandled) throw error;
    signal.throwIfAborted();
    await this.#output.seal();
    disown(this.#output.destination.handle);
    await inTurn(this.#output.destination.path, signal, async () => {
      this.#publishing = this.#output.commit();
      this.result = await this.#publishing;
    });
    this.#stopListening();
  }

  async #abort(reason: unknown): Promise<void> {
    disown(this.#output.destination.handle);
    if (this.result) return;
    this.#stop.abort(reason);
    // A rename that is under way cannot be stopped, so its temp file is only removed if it fails.
    if (this.#publishing && (await this.#publishing.catch(ignore))) return;
    if (this.#output.destination.inPlace) await this.#flushBuffered();
    await this.#output.abort(this.#stop.signal.reason);
    this.#stopListening();
    this.onReleased?.(this.#stop.signal.reason);
  }

  /**
   * When a writer in place is aborted, a write that has resolved must still reach the file, even if
   * its bytes are in a buffer. Where a huge chunk or a full pipe could hold the abort up, the flush
   * gets only the grace period.
   */
  #flushBuffered(): Promise<void> {
    // `true` marks the last flush, which no longer holds back half of a surrogate pair.
    const flushed = this.writer.flush(true);
    const mayTakeLong = this.#pendingCalls > 0 || this.#output.destination.sequential;
    return mayTakeLong ? withinGrace(flushed) : settled(flushed);
  }

  async #failWith(error: unknown): Promise<never> {
    await this.abort(error);
    throw this.#stop.signal.reason;
  }
}

/** A rejected promise that tells when somebody awaits it or attaches a handler. */
class ObservedRejection extends Promise<never> {
  #onHandled: (() => void) | undefined;

  static of(error: unknown, onHandled: () => void): ObservedRejection {
    const rejection = new ObservedRejection((_, reject) => reject(error));
    rejection.catch(ignore);
    rejection.#onHandled = onHandled;
    return rejection;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = never, B = never>(
    onValue?: ((value: never) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#onHandled?.();
    return super.then(onValue, onError);
  }
}
