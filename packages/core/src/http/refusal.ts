import type { HeadraceError } from "../errors.ts";
import { errorText } from "./error-text.ts";
import type { FinalReply } from "./request.ts";
import { isPassingStatus, retryAfter, Setback } from "./retry.ts";
import { statusError } from "./status-error.ts";

/** What to throw for a response that is not ok. Its body is closed. */
export async function refusal(
  { status, url, header, body }: FinalReply,
  signal: AbortSignal,
): Promise<HeadraceError | Setback> {
  const error = statusError(status, url, await errorText(body, header("content-type")));
  signal.throwIfAborted();
  return isPassingStatus(status) ? new Setback(error, retryAfter(header)) : error;
}
