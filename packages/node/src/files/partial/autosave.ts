import { ignore, settled } from "@headrace/core/internal";

// A save syncs all new bytes to the disk. Up to SMALL_SAVE bytes are saved at every tick. More than
// that means a fast writer, which a sync would slow down and which may soon be done, so its save
// is put off for up to MAX_TICKS.
const TICK_MS = 1000;
const MAX_TICKS = 4;
const SMALL_SAVE = 32 * 1024 * 1024;

/**
 * Saves a partial file's state from time to time, so that a crash loses only seconds of work. It
 * runs one save at a time, and its timer keeps no process alive.
 */
export class Autosave {
  readonly #save: () => Promise<void>;
  #last: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setInterval> | undefined;
  #unsaved = 0;
  #ticks = 0;
  #isSaveQueued = false;

  constructor(save: () => Promise<void>) {
    this.#save = save;
  }

  /** Notes that so many bytes have changed. */
  changed(bytes: number): void {
    this.#unsaved += bytes;
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS).unref();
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
    // After a failure the changes are still unsaved: the next tick tries again, and `flush` rejects.
    this.flush().catch(ignore);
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
