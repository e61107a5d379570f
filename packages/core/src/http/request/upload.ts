import { deferred } from "../../async/promises.ts";
import { HeadraceError } from "../../errors.ts";
import { Feed } from "../../flow/engine/feed.ts";
import type { HttpRequest } from "../message.ts";
import { urlError } from "./errors.ts";
import type { IdleTimer } from "./idle-timer.ts";

/**
 * Wraps an error from the source of a request's body, so that it is not taken for a failure of the
 * network and retried. Callers only ever see its `error`.
 */
export class UploadFailure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

export interface Upload {
  /** The body for the transport to send. The transport closes it if it gives up. */
  feed: Feed<Uint8Array>;
  /** Resolves when the transport has taken all of the body, or else with a failure. */
  outcome: Promise<UploadFailure | undefined>;
}

/**
 * Passes a streamed request body to the transport, and checks it against its `Content-Length`. If
 * the source fails or has the wrong length, `stop` is called. It has to break the connection, so
 * that the server does not take a part of the body for the whole.
 */
export function watchUpload(
  source: Feed<Uint8Array>,
  { url, headers }: HttpRequest,
  timer: IdleTimer,
  stop: (failure: UploadFailure) => void,
): Upload {
  const outcome = deferred<UploadFailure | undefined>();
  // Without a `Content-Length` this is NaN, and every comparison with it below is false.
  const expected = Number(headers["content-length"]);
  let actual = 0;

  async function take(): Promise<Uint8Array[] | null> {
    const batch = await source.pull();
    const chunks = batch?.map((chunk) => source.keep(chunk)) ?? null;
    for (const chunk of chunks ?? []) actual += chunk.length;
    if (actual > expected || (!chunks && actual < expected)) throw wrongLength(expected, actual);
    if (!chunks) outcome.resolve(undefined);
    // These bytes would complete the request, so hold them until the source has ended without
    // error.
    else if (actual === expected) await take();
    return chunks;
  }

  const feed: Feed<Uint8Array> = new Feed({
    owned: true,
    pull: () =>
      timer.waitForCaller(take()).catch((error: unknown) => {
        if (!feed.stopped) stop(new UploadFailure(error));
        throw error;
      }),
    interrupt(reason) {
      outcome.resolve(reason instanceof UploadFailure ? reason : answeredEarly(url, actual));
      void source.abort(undefined);
    },
  });
  return { feed, outcome: outcome.promise };
}

function wrongLength(expected: number, actual: number): HeadraceError {
  const message = `The request's body is ${actual < expected ? "shorter" : "longer"} than its Content-Length of ${expected} bytes. Correct that header, or leave it out.`;
  return new HeadraceError("ERR_INCOMPLETE", message, { expected, actual });
}

function answeredEarly(url: URL, actual: number): UploadFailure {
  const text =
    "ended its answer before it had been sent the whole body. Check what the server has received.";
  return new UploadFailure(urlError("ERR_INCOMPLETE", url, text, { actual }));
}
