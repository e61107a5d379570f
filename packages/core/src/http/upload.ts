import { deferred } from "../async/promises.ts";
import { HeadraceError } from "../errors.ts";
import { Feed } from "../flow/engine/feed.ts";
import { redactUrl } from "../flow/sources/status-error.ts";
import type { IdleTimer } from "./idle-timer.ts";
import type { OutgoingRequest } from "./transport.ts";

/**
 * The failure of a request's own body, on its way past the code that would take it for a failure
 * of the network. Callers only ever see its `error`.
 */
export class UploadFailure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

export interface Upload {
  /** For the transport, which closes it if it gives up. */
  feed: Feed<Uint8Array>;
  /** Resolves when the transport has taken all of the body, or else with a failure. */
  outcome: Promise<UploadFailure | undefined>;
}

/** Watches over a body that is a stream. `stop` has to break the connection. */
export function upload(
  source: Feed<Uint8Array>,
  { url, headers }: OutgoingRequest,
  timer: IdleTimer,
  stop: (failure: UploadFailure) => void,
): Upload {
  const outcome = deferred<UploadFailure | undefined>();
  const expected = Number(headers["content-length"]);
  let actual = 0;

  async function take(): Promise<Uint8Array[] | null> {
    const batch = await source.pull();
    const chunks = batch?.map((chunk) => source.keep(chunk)) ?? null;
    for (const chunk of chunks ?? []) actual += chunk.length;
    if (actual > expected || (!chunks && actual < expected)) throw wrongLength(expected, actual);
    if (!chunks) outcome.resolve(undefined);
    // With these bytes the server has a whole request, so they wait until the source has ended well.
    else if (actual === expected) await take();
    return chunks;
  }

  const feed: Feed<Uint8Array> = new Feed({
    owned: true,
    pull: () =>
      timer.onCaller(take()).catch((error: unknown) => {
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
  const shown = redactUrl(url);
  const message = `${shown} ended its answer before it had been sent the whole body. Check what the server has received.`;
  return new UploadFailure(new HeadraceError("ERR_INCOMPLETE", message, { url: shown, actual }));
}
