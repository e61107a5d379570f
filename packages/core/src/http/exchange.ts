import { onAbort } from "../async/abort.ts";
import { after } from "../async/promises.ts";
import { is } from "../checks/kinds.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay } from "../flow/engine/relay.ts";
import type { FetchSettings } from "./fetch-options.ts";
import { IdleTimer } from "./idle-timer.ts";
import { isCertificateProblem, networkError, timeoutError } from "./network-error.ts";
import { isStreamed } from "./request-body.ts";
import { RetryableFailure } from "./retry.ts";
import { isOk, type OutgoingRequest, type Reply } from "./transport.ts";
import { UploadFailure, upload } from "./upload.ts";

/** One request and its response, which end on abort or when the server keeps us waiting too long. */
export async function exchange(
  { client, idleTimeout }: FetchSettings,
  request: OutgoingRequest,
  signal: AbortSignal,
): Promise<Reply> {
  signal.throwIfAborted();
  const { url } = request;
  const controller = new AbortController();
  const timer = new IdleTimer(idleTimeout, () =>
    stop(new RetryableFailure(timeoutError(url, idleTimeout))),
  );
  const sending = isStreamed(request.body) ? upload(request.body, request, timer, stop) : undefined;
  let body: Feed<Uint8Array> | undefined;

  function stop(reason: unknown): void {
    void body?.abort(reason);
    controller.abort(reason);
    void sending?.feed.abort(reason);
  }

  /** A server may answer before it has read the request, which is not finished until it has. */
  async function sent(): Promise<null> {
    const failure = await timer.onServer(sending!.outcome);
    controller.signal.throwIfAborted();
    if (failure) throw failure;
    return null;
  }

  const stopListening = onAbort(signal, stop);
  try {
    const outgoing = sending ? { ...request, body: sending.feed } : request;
    const reply = await timer.onServer(
      client.transport(outgoing, controller.signal, timer.restart),
    );
    const input = reply.body;
    body = input;
    if (controller.signal.aborted) void input.abort(controller.signal.reason);
    if (reply.status === 101) {
      await input.abort(undefined);
      throw new Error("the server switched protocols");
    }
    const awaitsUpload = sending && isOk(reply.status);
    const watched = relay(input, {
      pull() {
        const pulled = input.pull();
        const timed = is.promise(pulled) ? timer.onServer(pulled) : pulled;
        return awaitsUpload ? after(timed, (batch) => batch ?? sent()) : timed;
      },
      // An abort also has to reach what is held further down, such as a chunk that is being paced.
      signal,
      interrupt: stop,
      release() {
        stopListening();
        if (sending && !awaitsUpload) stop(undefined);
      },
    });
    return { ...reply, body: watched };
  } catch (failure) {
    stopListening();
    void sending?.feed.abort(undefined);
    const { aborted, reason } = controller.signal;
    if (aborted) throw reason instanceof UploadFailure ? reason.error : reason;
    const error = networkError(url, failure);
    throw isCertificateProblem(error.cause) ? error : new RetryableFailure(error);
  }
}
