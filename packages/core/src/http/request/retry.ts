// Which failures of a request are retryable, how often, and how long to wait in between.
import { backoffDelay } from "../../async/backoff.ts";
import { delay as pause } from "../../async/wait.ts";
import type { HeadraceError } from "../../errors.ts";
import { errorText } from "../../flow/sources/error-text.ts";
import { statusError } from "../../flow/sources/status-error.ts";
import { type HeaderLookup, serverTime } from "../headers.ts";
import type { HttpResponse } from "../message.ts";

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
  /** The wait that the server asked for in `Retry-After`, in milliseconds. */
  readonly retryAfter: number;
  /**
   * Whether the bytes so far cannot be continued, so the retry has to start from the first byte.
   */
  readonly needsRestart: boolean;

  constructor(error: HeadraceError, { retryAfter = 0, needsRestart = false } = {}) {
    this.error = error;
    this.retryAfter = retryAfter;
    this.needsRestart = needsRestart;
  }
}

/** The longest wait, in milliseconds, that a server can get by sending `Retry-After`. */
const MAX_RETRY_AFTER = 60_000;

/** Counts the failures in a row against `retries`, and waits before each retry. */
export class RetryBudget {
  readonly #settings: RetrySettings;
  #attempt = 0;

  constructor(settings: RetrySettings) {
    this.#settings = settings;
  }

  /**
   * Waits until it is time to try again, or throws the failure's error if no retry is left.
   * `progressed` means that the failed request brought new bytes. The count then starts afresh, and
   * the only wait is one that the server asked for. `bytes` is only reported to `onRetry`.
   */
  async backOff(
    { error, retryAfter }: RetryableFailure,
    { progressed, bytes }: { progressed: boolean; bytes: number },
    signal: AbortSignal,
  ): Promise<void> {
    const { retries, retryDelay, onRetry } = this.#settings;
    if (progressed) this.reset();
    const attempt = ++this.#attempt;
    if (attempt > retries) throw error;
    const backoff = progressed ? 0 : backoffDelay(attempt, retryDelay);
    const delay = Math.max(backoff, Math.min(retryAfter, MAX_RETRY_AFTER));
    await onRetry?.({ error, attempt, delay, bytes });
    await pause(delay, signal);
  }

  reset(): void {
    this.#attempt = 0;
  }
}

// 521 to 524 are what Cloudflare answers while it cannot reach the server behind it.
const RETRYABLE_STATUSES = new Set([408, 425, 429, 500, 502, 503, 504, 521, 522, 523, 524]);

/**
 * Returns what to throw for a response whose status is not 2xx. It reads the start of the body for
 * the error, and closes the body.
 */
export async function statusFailure(
  { status, url, header, body }: HttpResponse & { url: string },
  signal: AbortSignal,
): Promise<HeadraceError | RetryableFailure> {
  const error = statusError(status, url, await errorText(body, header("content-type")));
  signal.throwIfAborted();
  if (!RETRYABLE_STATUSES.has(status)) return error;
  return new RetryableFailure(error, { retryAfter: parseRetryAfter(header) });
}

/**
 * The wait that `Retry-After` asks for, in milliseconds, or 0 if the header is absent or invalid.
 * The header holds a number of seconds or a date.
 */
function parseRetryAfter(header: HeaderLookup): number {
  const value = header("retry-after") ?? "";
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  return Math.max(Date.parse(value) - serverTime(header), 0) || 0;
}
