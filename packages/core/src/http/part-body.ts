import { is } from "../checks/kinds.ts";
import { HeadraceError, tooManyBytes } from "../errors.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay } from "../flow/engine/relay.ts";
import { redactUrl } from "../flow/sources/status-error.ts";
import type { Extent } from "./extent.ts";
import { redactCause } from "./network-error.ts";
import { RetryableFailure } from "./retry.ts";
import { UploadFailure } from "./upload.ts";

interface Expectation extends Extent {
  url: string;
  /** The bytes before this position are dropped. */
  from: number;
  maxBytes: number;
  /** Gives what to throw when the body is longer than its headers said. */
  overrun(): unknown;
}

/** The wanted bytes of a response. It ends without an error only if all of them came. */
export function partBody(input: Feed<Uint8Array>, expected: Expectation): Feed<Uint8Array> {
  const { url, from, end, size, maxBytes } = expected;
  let at = expected.start;

  function take(batch: Uint8Array[] | null, out: Uint8Array[]): Uint8Array[] | null {
    if (batch === null) {
      if (at < (end === Infinity ? from : end)) throw cutShort(undefined);
      return null;
    }
    for (const chunk of batch) {
      const start = at;
      at += chunk.length;
      if (at > end) throw expected.overrun();
      const wanted =
        start >= from && at <= maxBytes
          ? chunk
          : chunk.subarray(Math.max(from - start, 0), maxBytes - start);
      if (wanted.length > 0) out.push(wanted);
      if (at > maxBytes) throw tooManyBytes(redactUrl(url), maxBytes);
    }
    return out;
  }

  function fail(failure: unknown): null {
    if (failure instanceof UploadFailure) throw failure.error;
    if (at === end) return null;
    throw failure instanceof RetryableFailure ? failure : cutShort(failure);
  }

  function cutShort(failure: unknown): RetryableFailure {
    const shown = redactUrl(url);
    const count = size === undefined ? `${at} bytes` : `${at} of ${size} bytes`;
    // An error of our own comes from the decoder of a content coding, and knows more.
    const more = failure instanceof HeadraceError ? failure.message : "Try again.";
    const message = `The response from ${shown} broke off after ${count}. ${more}`;
    const cause = failure === undefined ? undefined : redactCause(failure, new URL(url));
    const details = { url: shown, expected: size, actual: at, cause };
    return new RetryableFailure(new HeadraceError("ERR_INCOMPLETE", message, details));
  }

  return relay(input, {
    pull(_want, out) {
      const pulled = input.pull();
      if (!is.promise(pulled)) return take(pulled, out);
      return pulled.then((batch) => take(batch, out), fail);
    },
  });
}
