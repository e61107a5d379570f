import { onAbort } from "../../async/abort.ts";
import { after } from "../../async/promises.ts";
import { is } from "../../checks/kinds.ts";
import type { Feed } from "../../flow/engine/feed.ts";
import { relay } from "../../flow/engine/relay.ts";
import { type HttpRequest, type HttpResponse, isOk } from "../message.ts";
import { isStreamed } from "../request-body.ts";
import { isCertificateProblem, networkError, urlError } from "./errors.ts";
import type { FetchSettings } from "./fetch-options.ts";
import { IdleTimer } from "./idle-timer.ts";
import { RetryableFailure } from "./retry.ts";
import { UploadFailure, watchUpload } from "./upload.ts";

/**
 * Sends one request, with no redirects or retries, and returns its response. The connection is
 * broken on abort or after `idleTimeout`, also later, while the body is being read. A failure of
 * the network is thrown as a `RetryableFailure`.
 */
export async function exchange(
  { transport, idleTimeout }: FetchSettings,
  request: HttpRequest,
  signal: AbortSignal,
): Promise<HttpResponse> {
  signal.throwIfAborted();
  const { url } = request;
  const controller = new AbortController();
  const timer = new IdleTimer(idleTimeout, () => {
    const text = `sent nothing for ${idleTimeout} ms. Raise idleTimeout or retries to wait longer.`;
    stop(new RetryableFailure(urlError("ERR_TIMEOUT", url, text, { limit: idleTimeout })));
  });
  const upload = isStreamed(request.body)
    ? watchUpload(request.body, request, timer, stop)
    : undefined;
  let body: Feed<Uint8Array> | undefined;

  /** Breaks the connection, and stops both the response's body and the request's. */
  function stop(reason: unknown): void {
    void body?.abort(reason);
    controller.abort(reason);
    void upload?.feed.abort(reason);
  }

  /**
   * Delays the end of the response's body until the request's body has been sent, and throws if
   * sending failed. A server may answer 200 before it has read the whole request.
   */
  async function uploadEnded(): Promise<null> {
    const failure = await timer.waitForServer(upload!.outcome);
    controller.signal.throwIfAborted();
    if (failure) throw failure;
    return null;
  }

  const stopListening = onAbort(signal, stop);
  try {
    const outgoing = upload ? { ...request, body: upload.feed } : request;
    const response = await timer.waitForServer(
      transport(outgoing, controller.signal, timer.restart),
    );
    const input = response.body;
    body = input;
    // If `stop` ran while the response was on its way, it had no body to abort yet.
    if (controller.signal.aborted) void input.abort(controller.signal.reason);
    if (response.status === 101) {
      await input.abort(undefined);
      throw new Error("the server switched protocols");
    }
    const awaitsUpload = upload && isOk(response.status);
    const watched = relay(input, {
      pull() {
        const pulled = input.pull();
        const timed = is.promise(pulled) ? timer.waitForServer(pulled) : pulled;
        return awaitsUpload ? after(timed, (batch) => batch ?? uploadEnded()) : timed;
      },
      // An abort also has to stop the stages after this one, such as the wait for `bytesPerSecond`.
      signal,
      interrupt: stop,
      release() {
        stopListening();
        // After a redirect or an error status, the rest of the upload is of no use.
        if (upload && !awaitsUpload) stop(undefined);
      },
    });
    return { ...response, body: watched };
  } catch (failure) {
    stopListening();
    void upload?.feed.abort(undefined);
    const { aborted, reason } = controller.signal;
    if (aborted) throw reason instanceof UploadFailure ? reason.error : reason;
    const error = networkError(url, failure);
    throw isCertificateProblem(error.cause) ? error : new RetryableFailure(error);
  }
}
