import { delay as pause } from "../async/wait.ts";
import type { HeadraceError } from "../errors.ts";

/** What `onRetry` gets. */
export interface RetryEvent {
  /** What went wrong. */
  error: HeadraceError;
  /** Which retry this is since the last progress, from 1. */
  attempt: number;
  /** How long the wait before it is, in milliseconds. */
  delay: number;
  /** The byte count that the transfer goes on from. */
  bytes: number;
}

export interface RetrySettings {
  retries: number;
  retryDelay: number;
  onRetry: ((retry: RetryEvent) => unknown) | undefined;
}

/**
 * A failure that another request may get past. It has a class of its own so that a callback's
 * error or an abort reason is never taken for one. Callers only ever see its `error`.
 */
export class RetryableFailure {
  readonly error: HeadraceError;
  /** The wait that the server asked for, in milliseconds. */
  readonly wait: number;

  constructor(error: HeadraceError, wait = 0) {
    this.error = error;
    this.wait = wait;
  }
}

const LONGEST_BACKOFF = 30_000;
const LONGEST_RETRY_AFTER = 60_000;

/** The one retry policy: exponential backoff with jitter, on a budget that progress renews. */
export class Retry {
  readonly #settings: RetrySettings;
  #attempt = 0;

  constructor(settings: RetrySettings) {
    this.#settings = settings;
  }

  /** Waits until it is time to try again, or throws the setback's error if the budget is spent. */
  async after(
    { error, wait }: RetryableFailure,
    { progressed, bytes }: { progressed: boolean; bytes: number },
    signal: AbortSignal,
  ): Promise<void> {
    const { retries, retryDelay, onRetry } = this.#settings;
    if (progressed) this.renew();
    const attempt = ++this.#attempt;
    if (attempt > retries) throw error;
    const doubled = retryDelay * 2 ** Math.min(attempt - 1, 30);
    const ceiling = progressed ? 0 : Math.min(doubled, LONGEST_BACKOFF);
    const backoff = Math.round(ceiling * (0.5 + Math.random() / 2));
    const delay = Math.max(backoff, Math.min(wait, LONGEST_RETRY_AFTER));
    await onRetry?.({ error, attempt, delay, bytes });
    await pause(delay, signal);
  }

  renew(): void {
    this.#attempt = 0;
  }
}

// 521 to 524 are what Cloudflare answers while it cannot reach the server behind it.
const RETRYABLE_STATUSES = new Set([408, 425, 429, 500, 502, 503, 504, 521, 522, 523, 524]);

export function isRetryableStatus(status: number): boolean {
  return RETRYABLE_STATUSES.has(status);
}

/** `Retry-After` in milliseconds. A date is read by the server's clock, since ours may be off. */
export function retryAfter(header: (name: string) => string | null): number {
  const value = header("retry-after") ?? "";
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  const now = Date.parse(header("date") ?? "") || Date.now();
  return Math.max(Date.parse(value) - now, 0) || 0;
}
