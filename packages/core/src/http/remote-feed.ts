import type { Feed } from "../flow/engine/feed.ts";
import { generate } from "../flow/engine/generate.ts";
import { metered } from "../pace/progress.ts";
import type { FetchSettings } from "./fetch-options.ts";
import { CannotResume, type Part, type Remote } from "./remote.ts";
import { isStreamed } from "./request-body.ts";
import { Retry, RetryableFailure } from "./retry.ts";

/**
 * The whole of a resource, in order. Where it cannot be resumed, `rewind` is asked to throw away
 * the bytes so far, and tells whether it could.
 */
export function remoteFeed(
  remote: Remote,
  settings: FetchSettings,
  rewind: () => boolean = () => false,
): Feed<Uint8Array> {
  const { body, meter, signal } = settings;
  const traits = {
    owned: true,
    signal,
    get size() {
      return remote.total;
    },
  };
  const read = (stop: AbortSignal) => readThrough(remote, settings, rewind, stop);
  const feed = generate(read, traits, isStreamed(body) ? [body] : []);
  return meter ? metered(feed, meter) : feed;
}

async function* readThrough(
  remote: Remote,
  settings: FetchSettings,
  rewind: () => boolean,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  const { meter } = settings;
  const retry = new Retry(settings);
  // Progress never renews this budget, or content that keeps changing would be fetched for ever.
  const restarts = new Retry(settings);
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
      if (!(failure instanceof RetryableFailure)) throw failure;
      if (bytes === 0 || (remote.resumable && !(failure instanceof CannotResume))) {
        await retry.after(failure, { progressed: bytes > before, bytes }, signal);
        continue;
      }
      if (!rewind()) throw failure.error;
      bytes = 0;
      meter?.seek(0);
      if (meter) meter.total = undefined;
      await (remote.isGet ? restarts : retry).after(failure, { progressed: false, bytes }, signal);
    } finally {
      await part?.body.abort(undefined);
    }
  }
}
