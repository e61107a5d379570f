import { type HeadraceError, tooManyBytes } from "../../errors.ts";
import type { Feed } from "../../flow/engine/feed.ts";
import { redactUrl } from "../../flow/sources/status-error.ts";
import { throttleBytes } from "../../pace/throttle.ts";
import { isEncoded } from "../codings/content-encoding.ts";
import { contentLength, type RequestHeaders } from "../headers.ts";
import { emptyBody, type HttpResponse, isOk } from "../message.ts";
import { urlError } from "../request/errors.ts";
import type { FetchSettings } from "../request/fetch-options.ts";
import { Requester } from "../request/requester.ts";
import { RetryableFailure, RetryBudget, statusFailure } from "../request/retry.ts";
import {
  type ContentRange,
  contentRangeOf,
  rangeHeader,
  unsatisfiedSize,
} from "./content-range.ts";
import { rangeBody } from "./range-body.ts";
import { compare, ifRange, isStrong, type Validators, validatorsOf } from "./validators.ts";

/** A checked response, whose body starts exactly at the position that was asked for. */
export interface RangeResponse {
  body: Feed<Uint8Array>;
  /** Where the body ends, which may be before or after what was asked for. `Infinity` if unknown. */
  end: number;
  /** Whether the server answered with a range. */
  ranged: boolean;
}

const NO_CONTENT: ContentRange = { start: 0, end: 0, size: 0 };

/** What the code that reads a resource is able to do. `download` can do more than `fetchStream`. */
interface Reader {
  /** It can discard its bytes and start again. Otherwise, where ranges fail, old bytes are skipped. */
  canRestart?: boolean;
  /** It checks a digest at the end, so it can resume even where the server gives no validator. */
  checksDigest?: boolean;
}

/**
 * The content behind one URL, read in any number of requests, by `fetchStream` or `download`. The
 * first response fixes the version, and no byte of another version is let through. Where a server
 * mishandles `If-Range` or `Range`, it falls back to asking without them.
 *
 * It does not retry. The reader catches a `RetryableFailure`, backs off, and calls `open` again.
 */
export class RemoteResource {
  /** Where the last response came from. */
  url: string;
  validators: Validators | undefined;
  size: number | undefined;
  /** The size for progress reports. It may come from a `Content-Length` that `size` cannot trust. */
  total: number | undefined;
  /** The request headers that the last response, or a redirect before it, named in `Vary`. */
  vary: string[] = [];
  readonly settings: FetchSettings;
  readonly retries: RetryBudget;
  // Progress never resets this budget, or content that keeps changing would be fetched for ever.
  readonly #restarts: RetryBudget;
  readonly #reader: Reader;
  readonly #requester: Requester;
  #rangesWork = true;
  #ifRangeWorks = true;
  #encoded = false;

  constructor(settings: FetchSettings, reader: Reader = {}) {
    this.url = settings.url.href;
    this.settings = settings;
    this.retries = new RetryBudget(settings);
    this.#restarts = new RetryBudget(settings);
    this.#reader = reader;
    this.#requester = new Requester(settings);
  }

  /** Whether the validators alone show that bytes from two responses belong together. */
  get hasStrongValidator(): boolean {
    return isStrong(this.validators ?? {});
  }

  /** Whether a further request can add to the bytes so far. */
  get resumable(): boolean {
    if (this.validators === undefined || this.#encoded || !this.#requester.isGet) return false;
    if (this.#reader.canRestart && !this.#rangesWork) return false;
    return this.hasStrongValidator || this.#reader.checksDigest === true;
  }

  /** False once the server has shown that its ranges cannot be used. */
  get servesRanges(): boolean {
    return this.#rangesWork && this.#requester.isGet;
  }

  /** Requires later responses to be of this version. With no arguments, the next one may be of any. */
  expectVersion(validators?: Validators, size?: number): void {
    this.validators = validators;
    this.size = size;
    this.total = size;
    this.#encoded = false;
  }

  /** Waits before a new start from the first byte, or throws if there have been too many. */
  backOffToRestart(failure: RetryableFailure, signal: AbortSignal): Promise<void> {
    // A request that may have effects is sent again `retries` times in all, for whatever reason.
    const budget = this.#requester.isGet ? this.#restarts : this.retries;
    return budget.backOff(failure, { progressed: false, bytes: 0 }, signal);
  }

  /** Requests a range, or else all of the content. Throws a `RetryableFailure` if a retry may help. */
  async open(
    range: [start: number, end: number] | undefined,
    signal: AbortSignal,
  ): Promise<RangeResponse> {
    for (;;) {
      const headers: RequestHeaders = {};
      if (range && this.servesRanges) {
        headers.range = rangeHeader(...range);
        const condition = this.#ifRangeWorks && this.validators && ifRange(this.validators);
        if (condition) headers["if-range"] = condition;
      }
      const response = await this.#requester.send(headers, signal);
      this.url = response.url;
      this.vary = response.vary;
      const isPastEnd = response.status === 416 && headers.range !== undefined;
      if (!isPastEnd && !isOk(response.status)) throw await statusFailure(response, signal);
      const from = range?.[0] ?? 0;
      let accepted: RangeResponse | undefined;
      try {
        accepted = isPastEnd
          ? this.#acceptPastEnd(response, from)
          : this.#accept(response, from, headers);
      } finally {
        if (!accepted || isPastEnd) await response.body.abort(undefined);
      }
      if (accepted) return accepted;
    }
  }

  /** Checks a 2xx response. `undefined` means: ask again, now without `If-Range` or `Range`. */
  #accept(response: HttpResponse, from: number, sent: RequestHeaders): RangeResponse | undefined {
    // The headers of an answer to HEAD describe a body that is not sent.
    const content = this.settings.method === "HEAD" ? NO_CONTENT : contentRangeOf(response);
    const ranged = response.status === 206;
    if (!content || (ranged && (content.start > from || content.end <= from))) {
      if (sent.range) return this.#disableRanges();
      throw new RetryableFailure(this.wrongRangeError());
    }
    if (this.validators === undefined) {
      this.#recordVersion(response, content);
      // This is only a part, and with no validator the other parts could not be matched to it.
      if (ranged && sent.range && content.end !== content.size && !this.resumable) {
        this.expectVersion();
        return this.#disableRanges();
      }
    } else if (!this.#canContinueWith(response, content, sent)) return undefined;

    const { maxBytes, bucket } = this.settings;
    if ((this.size ?? 0) > maxBytes) throw tooManyBytes(redactUrl(this.url), maxBytes);
    const end = Math.min(content.end, this.size ?? Infinity);
    const body = rangeBody(bucket ? throttleBytes(response.body, bucket) : response.body, {
      start: content.start,
      end,
      size: this.size,
      from,
      maxBytes,
      url: this.url,
      overrun: () => {
        this.#rangesWork = false;
        return new RetryableFailure(this.wrongRangeError(), { needsRestart: true });
      },
    });
    return { body, end, ranged };
  }

  #recordVersion({ header }: HttpResponse, { size }: ContentRange): void {
    const encoded = isEncoded(header);
    this.expectVersion(encoded ? {} : validatorsOf(header), size);
    this.#encoded = encoded;
    if (!encoded && !header("content-range")) this.total ??= contentLength(header);
  }

  /** Whether a later response can be used. Throws if it is of another version. */
  #canContinueWith(
    { status, header }: HttpResponse,
    { size }: ContentRange,
    sent: RequestHeaders,
  ): boolean {
    const known = this.validators!;
    const verdict = compare(known, header);
    const resized = size !== undefined && size !== (this.size ?? size);
    if (verdict === "different" || resized) throw this.changedFailure();
    if (status === 206) {
      // A 206 to an If-Range with a date need not repeat the date. With an ETag, it must repeat that.
      const matchedDate = sent["if-range"] !== undefined && known.etag === undefined;
      if (verdict !== "same" && !matchedDate && isStrong(known)) {
        if (!sent.range) throw this.changedFailure();
        this.#disableRanges();
        return false;
      }
    } else {
      if (verdict === "same" && sent["if-range"]) {
        // Some servers answer every If-Range with everything, and yet serve plain ranges.
        this.#ifRangeWorks = false;
        return false;
      }
      if (verdict !== "same" && isStrong(known)) throw this.changedFailure();
      this.#disableRanges();
    }
    this.size ??= size;
    this.total = this.size ?? this.total;
    return true;
  }

  /** Checks a 416, which is good news if the bytes so far turn out to be the whole content. */
  #acceptPastEnd({ header }: HttpResponse, from: number): RangeResponse | undefined {
    if (this.validators === undefined) return this.#disableRanges();
    const size = unsatisfiedSize(header);
    const resized = size !== undefined && (size < from || size !== (this.size ?? size));
    if (resized || compare(this.validators, header) === "different") throw this.changedFailure();
    if (size !== from) return this.#disableRanges();
    this.size = size;
    return { body: emptyBody(), end: size, ranged: true };
  }

  #disableRanges(): undefined {
    this.#rangesWork = false;
    if (!this.#reader.canRestart || !this.validators) return undefined;
    throw new RetryableFailure(this.wrongRangeError(), { needsRestart: true });
  }

  wrongRangeError(): HeadraceError {
    const text = "did not send the bytes that were asked for. Try again from the start.";
    return urlError("ERR_INCOMPLETE", this.url, text);
  }

  changedFailure(): RetryableFailure {
    const text = "changed while it was being read. Read it again from the start.";
    const error = urlError("ERR_SOURCE_CHANGED", this.url, text);
    return new RetryableFailure(error, { needsRestart: true });
  }
}
