import type { Feed } from "../../flow/engine/feed.ts";
import { generate } from "../../flow/engine/generate.ts";
import type { Meter } from "../../pace/meter.ts";
import { metered } from "../../pace/progress.ts";
import { RetryableFailure } from "../request/retry.ts";
import { isStreamed } from "../request-body.ts";
import type { RangeResponse, RemoteResource } from "./remote-resource.ts";

interface Consumer {
  meter?: Meter | undefined;
  /**
   * Called when the content cannot be resumed. Returns true if the consumer has discarded the bytes
   * so far, so that the read can start again from the first byte.
   */
  rewind?(): boolean;
}

/** All of a resource's bytes, in order and each once. It retries and resumes by itself. */
export function resourceFeed(resource: RemoteResource, consumer: Consumer = {}): Feed<Uint8Array> {
  const { body, signal } = resource.settings;
  const traits = {
    owned: true,
    signal,
    get size() {
      return resource.total;
    },
  };
  const inputs = isStreamed(body) ? [body] : [];
  const feed = generate((stop) => readWithRetries(resource, consumer, stop), traits, inputs);
  return consumer.meter ? metered(feed, consumer.meter) : feed;
}

async function* readWithRetries(
  resource: RemoteResource,
  { meter, rewind }: Consumer,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  for (let bytes = 0; ; ) {
    const before = bytes;
    let response: RangeResponse | undefined;
    try {
      // While the consumer holds no bytes, any version of the content will do.
      if (bytes === 0) resource.expectVersion();
      response = await resource.open(bytes === 0 ? undefined : [bytes, Infinity], signal);
      for (let batch = await response.body.pull(); batch; batch = await response.body.pull()) {
        for (const chunk of batch) bytes += chunk.length;
        yield batch;
      }
      if (response.end === Infinity || bytes === resource.size) return;
      // The server caps the size of a range, so there is more to ask for.
      if (!resource.resumable) throw resource.wrongRangeError();
      resource.retries.reset();
    } catch (failure) {
      signal.throwIfAborted();
      if (!(failure instanceof RetryableFailure)) throw failure;
      if (bytes === 0 || (resource.resumable && !failure.needsRestart)) {
        await resource.retries.backOff(failure, { progressed: bytes > before, bytes }, signal);
        continue;
      }
      if (!rewind?.()) throw failure.error;
      bytes = 0;
      meter?.seek(0);
      if (meter) meter.total = undefined;
      await resource.backOffToRestart(failure, signal);
    } finally {
      await response?.body.abort(undefined);
    }
  }
}
