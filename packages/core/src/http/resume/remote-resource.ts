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
  /**
   * Where the body ends, which may be before or after what was asked for. `Infinity` if unknown.
   */
  end: number;
  /** Whether the server answered with a range. */
  ranged: boolean;
}

const NO_CONTENT: ContentRange = { start: 0, end: 0, size: 0 };

/** What the code that reads a resource is able to do. `download` can do more than `fetchStream`. */
interface Reader {
  /**
   * The reader can discard its bytes and start again. For a reader that cannot, a server without
   * working ranges is asked for everything, and the bytes that the reader has are skipped.
   */
  canRestart?: boolean;
  /** The reader checks a digest at the end, so it can resume even without a strong validator. */
  checksDigest?: boolean;
}

/**
 * The content behind one URL, read in any number of requests, by `fetchStream` or `download`. The
 * first response fixes the version, and no byte of another version is let through. Where a server
 * mishandles `If-Range` or `Range`, this class falls back to asking without them.
 *
 * It does not retry. The reader catches a `RetryableFailure`, backs off, and calls `open` again.
 */
export class RemoteResource {
  /** Where the last response came from. */
  url: string;
  /**
   * The ETag and date of the version being read. `undefined` until a response has fixed the
   * version, and empty if that response had none that can be used.
   */
  validators: Validators | undefined;
  /** The size of the whole content, if it is known for certain. */
  size: number | undefined;
  /**
   * The size for progress reports. Unlike `size`, it may come from the `Content-Length` of a
   * cross-origin response in a browser, which may count compressed bytes.
   */
  total: number | undefined;
  /** The request headers that the last response, or a redirect before it, named in `Vary`. */
  vary: string[] = [];
  readonly settings: FetchSettings;
  readonly retries: RetryBudget;
  // Counts the new starts from the first byte. Unlike `retries`, it is never reset by progress, or
  // content that keeps changing would be fetched for ever.
  readonly #restarts: RetryBudget;
  readonly #reader: Reader;
  readonly #requester: Requester;
  #rangesWork = true;
  #ifRangeWorks = true;
  /**
   * Whether the content came compressed. Ranges then count compressed bytes, so we cannot resume.
   */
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

  /**
   * Requires later responses to be of this version. A call with no arguments forgets the version,
   * so that the next response fixes it anew.
   */
  expectVersion(validators?: Validators, size?: number): void {
    this.validators = validators;
    this.size = size;
    this.total = size;
    this.#encoded = false;
  }

  /** Waits before a new start from the first byte, or throws if there have been too many. */
  backOffToRestart(failure: RetryableFailure, signal: AbortSignal): Promise<void> {
    // A request other than GET may have side effects, so its restarts and retries share one budget.
    const budget = this.#requester.isGet ? this.#restarts : this.retries;
    return budget.backOff(failure, { progressed: false, bytes: 0 }, signal);
  }

  /**
   * Requests a range, or else all of the content. Throws a `RetryableFailure` if a retry may help.
   */
  async open(
    range: [start: number, end: number] | undefined,
    signal: AbortSignal,
  ): Promise<RangeResponse> {
    // The request is repeated when a response shows that `If-Range` or `Range` has to be left out.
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
    } else if (!this.#checkLaterResponse(response, content, sent)) return undefined;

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

  /**
   * Checks a later response against the known version, and throws if it is of another. Returns
   * false if the request has to be repeated without `If-Range` or `Range`. It also records what the
   * response shows about the size and about the server's support for those headers.
   */
  #checkLaterResponse(
    { status, header }: HttpResponse,
    { size }: ContentRange,
    sent: RequestHeaders,
  ): boolean {
    const known = this.validators!;
    const verdict = compare(known, header);
    const resized = size !== undefined && size !== (this.size ?? size);
    if (verdict === "different" || resized) throw this.changedFailure();
    if (status === 206) {
      // If `If-Range` held a date, the 206 need not repeat `Last-Modified`, and its status is proof
      // enough. If `If-Range` held an ETag, the 206 has to repeat the ETag.
      const matchedDate = sent["if-range"] !== undefined && known.etag === undefined;
      if (verdict !== "same" && !matchedDate && isStrong(known)) {
        if (!sent.range) throw this.changedFailure();
        this.#disableRanges();
        return false;
      }
    } else {
      if (verdict === "same" && sent["if-range"]) {
        // Some servers answer any request that has `If-Range` with the whole content, and yet
        // honour `Range` alone.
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

  /**
   * Checks a 416 (Range Not Satisfiable), which is a success if the bytes so far turn out to be the
   * whole content. `undefined` means: ask again, now without `Range`.
   */
  #acceptPastEnd({ header }: HttpResponse, from: number): RangeResponse | undefined {
    if (this.validators === undefined) return this.#disableRanges();
    const size = unsatisfiedSize(header);
    const resized = size !== undefined && (size < from || size !== (this.size ?? size));
    if (resized || compare(this.validators, header) === "different") throw this.changedFailure();
    if (size !== from) return this.#disableRanges();
    this.size = size;
    return { body: emptyBody(), end: size, ranged: true };
  }

  /**
   * Stops asking for ranges. If a version is fixed and the reader can restart, this throws to make
   * it restart. Otherwise it returns `undefined`, which its callers pass on to mean "ask again".
   */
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
