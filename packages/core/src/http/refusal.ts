import type { HeadraceError } from "../errors.ts";
import { errorText } from "../flow/sources/error-text.ts";
import { statusError } from "../flow/sources/status-error.ts";
import type { FinalReply } from "./request.ts";
import { isRetryableStatus, RetryableFailure, retryAfter } from "./retry.ts";

/** What to throw for a response that is not ok. Its body is closed. */
export async function refusal(
  { status, url, header, body }: FinalReply,
  signal: AbortSignal,
): Promise<HeadraceError | RetryableFailure> {
  const error = statusError(status, url, await errorText(body, header("content-type")));
  signal.throwIfAborted();
  return isRetryableStatus(status) ? new RetryableFailure(error, retryAfter(header)) : error;
}
