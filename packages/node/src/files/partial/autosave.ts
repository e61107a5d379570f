import { ignore, settled } from "@headrace/core/internal";

/** A save that is put off takes place at this tick at the latest. */
const MAX_TICKS = 4;
/**
 * A save syncs all new bytes to the disk. More unsaved bytes than this mean a fast writer, which a
 * sync would slow down and which may soon be done, so the save is put off.
 */
const SMALL_SAVE = 32 * 1024 * 1024;

export interface AutosaveOptions {
  /** The milliseconds between ticks. Each tick saves, if anything has changed and no save is put off. */
  interval?: number;
  /** Hears of a failed save of the timer's. Without it, the next tick just tries again. */
  onFailure?: (error: unknown) => void;
}

/**
 * Saves a partial file's state or a job's checkpoint from time to time, so that a crash loses only
 * seconds of work. It runs one save at a time, and its timer keeps no process alive.
 */
export class Autosave {
  readonly #save: () => Promise<void>;
  readonly #interval: number;
  readonly #onFailure: (error: unknown) => void;
  #last: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setInterval> | undefined;
  /** How much has changed since the last save began. */
  #unsaved = 0;
  /** For how many ticks those changes have been waiting. */
  #ticks = 0;
  #isSaveQueued = false;

  constructor(
    save: () => Promise<void>,
    { interval = 1000, onFailure = ignore }: AutosaveOptions = {},
  ) {
    this.#save = save;
    this.#interval = interval;
    this.#onFailure = onFailure;
  }

  /** Counts more bytes, or items, as unsaved, and starts the timer if it is not running. */
  changed(count: number): void {
    this.#unsaved += count;
    this.#timer ??= setInterval(() => this.#tick(), this.#interval).unref();
  }

  /** Resolves once every change so far is saved. */
  flush(): Promise<void> {
    const saved = this.#last.then(() => this.#saveChanges());
    this.#last = settled(saved);
    return saved;
  }

  /** Waits for a save under way, and starts no other until the next change or flush. */
  pause(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    return this.#last;
  }

  #tick(): void {
    if (this.#unsaved === 0) return;
    this.#ticks++;
    if (this.#isSaveQueued || (this.#unsaved > SMALL_SAVE && this.#ticks < MAX_TICKS)) return;
    this.#isSaveQueued = true;
    this.flush().catch(this.#onFailure);
  }

  async #saveChanges(): Promise<void> {
    const unsaved = this.#unsaved;
    this.#unsaved = 0;
    this.#ticks = 0;
    this.#isSaveQueued = false;
    try {
      if (unsaved > 0) await this.#save();
    } catch (error) {
      this.#unsaved += unsaved;
      throw error;
    }
  }
}
