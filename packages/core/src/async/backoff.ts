/** The default of every `retryDelay` option, in milliseconds. */
export const FIRST_DELAY = 250;
const MAX_DELAY = 30_000;

/**
 * How many milliseconds to wait before retry number `attempt`, counted from 1: exponential backoff
 * with jitter. The ceiling starts at `firstDelay` and doubles each time, up to `maxDelay`. The wait
 * is between half and all of it, so that clients which failed together do not retry together.
 */
export function backoffDelay(attempt: number, firstDelay: number, maxDelay = MAX_DELAY): number {
  // The exponent is capped because a `firstDelay` of 0 times Infinity would be NaN.
  const ceiling = Math.min(firstDelay * 2 ** Math.min(attempt - 1, 30), maxDelay);
  return Math.round(ceiling * (0.5 + Math.random() / 2));
}
