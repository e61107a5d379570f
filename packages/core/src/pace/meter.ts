import { check } from "../checks/check.ts";

/** How far a transfer has come. The callback that receives it is not awaited. */
export interface Progress {
  /** Bytes so far. */
  bytes: number;
  /** Bytes in all, if that is known. It is never less than `bytes`. */
  total?: number;
  /** From 0 to 1, if the total is known. */
  fraction?: number;
  /** The speed over the last few seconds; in the last report, over the whole transfer. */
  bytesPerSecond: number;
  /** Seconds left at that speed, if the total is known. */
  etaSeconds?: number;
  /** True exactly once, in the last report of a transfer that succeeded. */
  done: boolean;
}

/** Options of `progress`. */
export interface ProgressOptions {
  /** Bytes in all. Default: the size of the file, Blob or download just before, if any. */
  total?: number | undefined;
  /** The least time between reports, in milliseconds. Default 100. */
  interval?: number | undefined;
}

// The speed is a moving average, in which bytes that are this old count for about a third (1/e).
const SMOOTHING_MS = 2000;

/**
 * Counts bytes and makes the reports for the `progress` stage and for every `onProgress` option. It
 * has no timer: `add` reports when the interval has passed.
 */
export class Meter {
  total: number | undefined;
  /** The position that is reported, which `seek` can change. */
  #bytes = 0;
  /** All bytes that were added, for the overall speed in the last report. */
  #transferred = 0;
  readonly #onProgress: (progress: Progress) => void;
  readonly #interval: number;
  #startedAt: number | undefined;
  #reportedAt: number | undefined;
  /** The bytes that were added since the latest report. */
  #unreported = 0;
  // The speed is `#recentBytes / #recentTime`. Both sums fade at each report.
  #recentBytes = 0;
  #recentTime = 0;

  constructor(
    onProgress: (progress: Progress) => void,
    { total, interval = 100 }: ProgressOptions = {},
  ) {
    this.#onProgress = check.function("onProgress", onProgress);
    this.#interval = check.duration("interval", interval);
    this.total = total === undefined ? undefined : check.integer("total", total);
  }

  /** Starts the clock, if it is not running, and returns the time at which it started. */
  start(): number {
    this.#startedAt ??= performance.now();
    return this.#startedAt;
  }

  /** Sets the count without touching the speed, as when a transfer resumes or starts again. */
  seek(bytes: number): void {
    this.#bytes = bytes;
  }

  add(bytes: number): void {
    const since = this.#reportedAt ?? this.start();
    const now = performance.now();
    this.#bytes += bytes;
    this.#transferred += bytes;
    this.#unreported += bytes;
    if (this.#reportedAt !== undefined && now - since < this.#interval) return;
    const decay = Math.exp((since - now) / SMOOTHING_MS);
    this.#recentBytes = this.#recentBytes * decay + this.#unreported;
    this.#recentTime = this.#recentTime * decay + (now - since);
    this.#unreported = 0;
    this.#reportedAt = now;
    this.#report(this.#recentBytes, this.#recentTime, false);
  }

  /** Makes the last report, the only one with `done: true`. */
  finish(): void {
    const startedAt = this.start();
    this.#report(this.#transferred, performance.now() - startedAt, true);
  }

  #report(moved: number, milliseconds: number, done: boolean): void {
    const bytes = this.#bytes;
    const bytesPerSecond = (moved * 1000) / Math.max(milliseconds, 1);
    const progress: Progress = { bytes, bytesPerSecond, done };
    if (this.total !== undefined) {
      const total = Math.max(this.total, bytes);
      progress.total = total;
      progress.fraction = total === 0 ? 1 : bytes / total;
      if (done) progress.etaSeconds = 0;
      else if (bytesPerSecond > 0) progress.etaSeconds = (total - bytes) / bytesPerSecond;
    }
    this.#onProgress(progress);
  }
}
