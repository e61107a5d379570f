import { is } from "../../checks/kinds.ts";
import { HeadraceError, tooManyBytes } from "../../errors.ts";
import type { Feed } from "../../flow/engine/feed.ts";
import { relay } from "../../flow/engine/relay.ts";
import { redactUrl } from "../../flow/sources/status-error.ts";
import { redactCause } from "../request/errors.ts";
import { RetryableFailure } from "../request/retry.ts";
import { UploadFailure } from "../request/upload.ts";
import type { ContentRange } from "./content-range.ts";

/** What the headers of a response have promised, and which part of that is wanted. */
interface Expected extends ContentRange {
  url: string;
  /** The first byte that is wanted. A server that ignores `Range` sends earlier ones too. */
  from: number;
  maxBytes: number;
  /** Gives what to throw when the body is longer than its headers said. */
  overrun(): unknown;
}

/**
 * The wanted bytes of a response body. It ends without an error only if the body was as long as its
 * headers said. A body that breaks off is a `RetryableFailure`.
 */
export function rangeBody(input: Feed<Uint8Array>, expected: Expected): Feed<Uint8Array> {
  const { url, from, end, size, maxBytes } = expected;
  // The position in the whole content of the next byte to arrive.
  let at = expected.start;

  /**
   * Adds the bytes of `batch` that lie between `from` and `maxBytes` to `out`. The feed delivers
   * what is in `out` even if this goes on to throw.
   */
  function take(batch: Uint8Array[] | null, out: Uint8Array[]): Uint8Array[] | null {
    if (batch === null) {
      // A body of unknown length must at least reach the first byte that is wanted.
      if (at < (end === Infinity ? from : end)) throw incomplete(undefined);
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
    // A connection that breaks after the last byte has lost nothing.
    if (at === end) return null;
    throw failure instanceof RetryableFailure ? failure : incomplete(failure);
  }

  function incomplete(failure: unknown): RetryableFailure {
    const shown = redactUrl(url);
    const count = size === undefined ? `${at} bytes` : `${at} of ${size} bytes`;
    // A HeadraceError here comes from the decoder of a content coding, and says what was wrong.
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
