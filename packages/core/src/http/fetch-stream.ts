import type { Feed } from "../flow/feed.ts";
import { type Flow, flowOf } from "../flow/flow.ts";
import { generate } from "../flow/generate.ts";
import { metered } from "../pace/progress.ts";
import { checkFetchOptions, type FetchOptions, type FetchSettings } from "./fetch-options.ts";
import { DeadEnd, type Part, Remote } from "./remote.ts";
import { Retry, Setback } from "./retry.ts";

/**
 * The body of a GET request, as a flow that resumes by itself after a dropped or stalled
 * connection. Each byte is delivered once, and two versions of the content are never mixed.
 * A status other than 2xx is `ERR_HTTP_STATUS`. Nothing is requested before the first read.
 *
 * @example
 * ```ts
 * import { fetchStream, lines } from "@headrace/core";
 *
 * const first = await fetchStream("https://example.com/orders.csv").pipeThrough(lines()).first();
 * console.log(first); // => id,total
 * ```
 */
export function fetchStream(url: string | URL, options: FetchOptions = {}): Flow<Uint8Array> {
  const settings = checkFetchOptions(url, options);
  const remote = new Remote(settings, { rewinds: false, verifies: false });
  return flowOf(remoteFeed(remote, settings));
}

/** The whole of a resource, in order, for a consumer that cannot take bytes back. */
export function remoteFeed(remote: Remote, settings: FetchSettings): Feed<Uint8Array> {
  const feed = generate((signal) => readThrough(remote, new Retry(settings), signal), {
    owned: true,
    signal: settings.signal,
    get size() {
      return remote.total;
    },
  });
  return settings.meter ? metered(feed, settings.meter) : feed;
}

async function* readThrough(
  remote: Remote,
  retry: Retry,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  let bytes = 0;
  for (;;) {
    const before = bytes;
    let part: Part | undefined;
    try {
      if (bytes === 0) remote.expect();
      part = await remote.open(bytes === 0 ? undefined : [bytes, Infinity], signal);
      for (let batch = await part.body.pull(); batch; batch = await part.body.pull()) {
        for (const chunk of batch) bytes += chunk.length;
        yield batch;
      }
      if (part.end === Infinity || bytes === remote.size) return;
      // The server caps the size of a range, so there is more to ask for.
      if (!remote.resumable) throw remote.wrongRange();
      retry.renew();
    } catch (failure) {
      signal.throwIfAborted();
      if (!(failure instanceof Setback)) throw failure;
      if (bytes > 0 && (failure instanceof DeadEnd || !remote.resumable)) throw failure.error;
      await retry.after(failure, { progressed: bytes > before, bytes }, signal);
    } finally {
      await part?.body.abort(undefined);
    }
  }
}
