import { ignore, settled } from "@headrace/core/internal";

// A save waits for the disk to take all new bytes. Where that is little it is done every second.
// A fast writer is given longer, since it may well be finished by then.
const TICK = 1000;
const MOST_TICKS = 4;
const LITTLE = 32 * 1024 * 1024;

/** Decides when to save, and runs one save at a time. Its timer keeps no process alive. */
export class Autosave {
  readonly #save: () => Promise<void>;
  #last: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setInterval> | undefined;
  #unsaved = 0;
  #ticks = 0;
  #due = false;

  constructor(save: () => Promise<void>) {
    this.#save = save;
  }

  /** Notes that so many bytes have changed. */
  changed(bytes: number): void {
    this.#unsaved += bytes;
    this.#timer ??= setInterval(() => this.#tick(), TICK).unref();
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
    if (this.#due || (this.#unsaved > LITTLE && this.#ticks < MOST_TICKS)) return;
    this.#due = true;
    // After a failure the changes are still unsaved: the next tick tries again, and a flush tells.
    this.flush().catch(ignore);
  }

  async #saveChanges(): Promise<void> {
    const unsaved = this.#unsaved;
    this.#unsaved = 0;
    this.#ticks = 0;
    this.#due = false;
    try {
      if (unsaved > 0) await this.#save();
    } catch (error) {
      this.#unsaved += unsaved;
      throw error;
    }
  }
}
