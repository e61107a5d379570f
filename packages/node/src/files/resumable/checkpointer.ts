import { ignore } from "@headrace/core/internal";
import { Autosave } from "../partial/autosave.ts";

// With a save that takes a while too, this keeps a checkpoint under a second old.
const INTERVAL_MS = 500;
// When the last save is older than this, the job waits for one.
const OVERDUE_MS = 750;
// A job works for at least this many times as long as it last waited, so a slow disk cannot stall it.
const WORK_PER_WAIT = 10;
// Reading the clock costs as much as a quick item, so after quick items it is read less often.
const MAX_STRIDE = 32;

/**
 * Decides when a job saves its checkpoint. A timer does that in the background. But a callback that
 * blocks the event loop, as `execSync` does, holds up the timer and each step of a save. So when a
 * save is overdue, the job waits for one between two items.
 */
export class Checkpointer {
  readonly #autosave: Autosave;
  #savedAt = performance.now();
  #overdueAfter = OVERDUE_MS;
  #checkedAt = 0;
  #stride = 1;
  #itemsUntilCheck = 1;

  /** `onFailure` hears of a save in the background that has failed. */
  constructor(save: () => Promise<void>, onFailure: (error: unknown) => void) {
    const saveAndNote = async () => {
      await save();
      this.#savedAt = performance.now();
    };
    this.#autosave = new Autosave(saveAndNote, { interval: INTERVAL_MS, onFailure });
  }

  /** Counts more items as done. */
  count(items: number): void {
    this.#autosave.changed(items);
    this.#itemsUntilCheck -= items;
  }

  /** Returns a promise if the job must wait for a save. */
  saveIfOverdue(): void | Promise<void> {
    if (this.#itemsUntilCheck > 0) return;
    const now = performance.now();
    this.#stride = now - this.#checkedAt < 1 ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
    this.#itemsUntilCheck = this.#stride;
    this.#checkedAt = now;
    if (now - this.#savedAt > this.#overdueAfter) return this.#waitForSave(now);
  }

  /** Stops the timer, and waits for a save that is under way. */
  stop(): Promise<void> {
    return this.#autosave.pause();
  }

  /** Stops, and saves what is unsaved. If that fails, the last checkpoint stands. */
  async stopAndSave(): Promise<void> {
    await this.stop();
    await this.#autosave.flush().catch(ignore);
  }

  async #waitForSave(since: number): Promise<void> {
    await this.#autosave.flush();
    this.#overdueAfter = Math.max(OVERDUE_MS, WORK_PER_WAIT * (performance.now() - since));
  }
}
