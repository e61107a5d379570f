import { HeadraceError, tooManyBytes } from "../errors.ts";
import { Feed } from "../flow/engine/feed.ts";
import { redactUrl } from "../flow/sources/status-error.ts";
import { throttleBytes } from "../pace/throttle.ts";
import { isEncoded } from "./codings.ts";
import { contentLength, type Extent, extentOf, rangeHeader, unsatisfiedSize } from "./extent.ts";
import type { FetchSettings } from "./fetch-options.ts";
import { partBody } from "./part-body.ts";
import { refusal } from "./refusal.ts";
import { request, type StartingPoint } from "./request.ts";
import { RetryableFailure } from "./retry.ts";
import { isOk, type Reply } from "./transport.ts";
import { compare, ifRange, isStrong, type Validators, validatorsOf } from "./version.ts";

/** Bytes from the position that was asked for. */
export interface Part {
  body: Feed<Uint8Array>;
  /** Where they end, which may be before or after what was asked for. `Infinity` if unknown. */
  end: number;
  /** Whether the server answered with a range. */
  ranged: boolean;
}

/** The bytes so far cannot be continued, so the only way on is to start again. */
export class CannotResume extends RetryableFailure {}

const NOTHING: Extent = { start: 0, end: 0, size: 0 };

interface Reader {
  /** It can throw its bytes away, which beats reading past them where ranges do not work. */
  rewinds: boolean;
  /** It checks a digest at the end, so it can go on where the server gives no validator. */
  verifies: boolean;
}

/**
 * One resource, read in any number of requests. The first response fixes the version, and no byte
 * of another is let through. Retrying is left to the reader.
 */
export class Remote {
  /** Where the last response came from. */
  url: string;
  validators: Validators | undefined;
  size: number | undefined;
  /** The size to show, which may be known where `size` is not certain. */
  total: number | undefined;
  /** The request headers that the last response, or a redirect before it, named in `Vary`. */
  vary: string[] = [];
  readonly #settings: FetchSettings;
  readonly #reader: Reader;
  readonly #start: StartingPoint;
  #ranges = true;
  #conditional = true;
  #encoded = false;

  constructor(settings: FetchSettings, reader: Reader) {
    this.#settings = settings;
    this.#reader = reader;
    const { url, method, headers, body, init } = settings;
    this.#start = { request: { url, method, headers, body, init } };
    this.url = settings.url.href;
  }

  /** Whether the next request is a GET, as it also is once a POST has been redirected by a 303. */
  get isGet(): boolean {
    return this.#start.request.method === "GET";
  }

  /** Whether a further request can add to the bytes so far. */
  get resumable(): boolean {
    const { validators } = this;
    if (validators === undefined || this.#encoded || !this.isGet) return false;
    if (this.#reader.rewinds && !this.#ranges) return false;
    return isStrong(validators) || this.#reader.verifies;
  }

  /** False once the server has shown that its ranges cannot be used. */
  get servesRanges(): boolean {
    return this.#ranges && this.isGet;
  }

  /** Holds later responses to this version, or with no arguments, accepts any. */
  expect(validators?: Validators, size?: number): void {
    this.validators = validators;
    this.size = size;
    this.total = size;
    this.#encoded = false;
  }

  /** Asks for a range, or with none for everything. Throws a `RetryableFailure` if a retry may help. */
  async open(range: [start: number, end: number] | undefined, signal: AbortSignal): Promise<Part> {
    for (;;) {
      const headers: Record<string, string> = {};
      if (range && this.servesRanges) {
        headers.range = rangeHeader(...range);
        const condition = this.#conditional && this.validators && ifRange(this.validators);
        if (condition) headers["if-range"] = condition;
      }
      const reply = await request(this.#settings, this.#start, headers, signal);
      this.url = reply.url;
      this.vary = reply.vary;
      const isPastEnd = reply.status === 416 && headers.range !== undefined;
      if (!isPastEnd && !isOk(reply.status)) throw await refusal(reply, signal);
      const from = range?.[0] ?? 0;
      let part: Part | undefined;
      try {
        part = isPastEnd ? this.#acceptEnd(reply, from) : this.#accept(reply, from, headers);
      } finally {
        if (!part || isPastEnd) await reply.body.abort(undefined);
      }
      if (part) return part;
    }
  }

  /** Returns nothing if the server has to be asked in a simpler way. */
  #accept(reply: Reply, from: number, sent: Record<string, string>): Part | undefined {
    // The headers of an answer to HEAD describe a body that is not sent.
    const extent = this.#settings.method === "HEAD" ? NOTHING : extentOf(reply);
    const ranged = reply.status === 206;
    if (!extent || (ranged && (extent.start > from || extent.end <= from))) {
      if (sent.range) return this.#giveUpRanges();
      throw new RetryableFailure(this.wrongRange());
    }
    if (this.validators === undefined) {
      this.#learn(reply, extent);
      // The rest of the content could not be shown to belong to this piece of it.
      if (ranged && sent.range && extent.end !== extent.size && !this.resumable) {
        this.expect();
        return this.#giveUpRanges();
      }
    } else if (!this.#continues(reply, extent, sent)) return undefined;

    const { maxBytes, bucket } = this.#settings;
    if ((this.size ?? 0) > maxBytes) throw tooManyBytes(redactUrl(this.url), maxBytes);
    const end = Math.min(extent.end, this.size ?? Infinity);
    const body = partBody(bucket ? throttleBytes(reply.body, bucket) : reply.body, {
      start: extent.start,
      end,
      size: this.size,
      from,
      maxBytes,
      url: this.url,
      overrun: () => {
        this.#ranges = false;
        return new CannotResume(this.wrongRange());
      },
    });
    return { body, end, ranged };
  }

  #learn({ header }: Reply, { size }: Extent): void {
    const encoded = isEncoded(header);
    this.expect(encoded ? {} : validatorsOf(header), size);
    this.#encoded = encoded;
    if (!encoded && !header("content-range")) this.total ??= contentLength(header);
  }

  /** Whether a later response can be used. Throws if it is of another version. */
  #continues({ status, header }: Reply, { size }: Extent, sent: Record<string, string>): boolean {
    const known = this.validators!;
    const verdict = compare(known, header);
    const resized = size !== undefined && size !== (this.size ?? size);
    if (verdict === "different" || resized) throw this.changed();
    if (status === 206) {
      // A server that honours a date in If-Range need not repeat it. A tag it must repeat.
      const vouched = sent["if-range"] !== undefined && known.etag === undefined;
      if (verdict !== "same" && !vouched && isStrong(known)) {
        if (!sent.range) throw this.changed();
        this.#giveUpRanges();
        return false;
      }
    } else {
      if (verdict === "same" && sent["if-range"]) {
        // Some servers answer every If-Range with everything, and yet serve plain ranges.
        this.#conditional = false;
        return false;
      }
      if (verdict !== "same" && isStrong(known)) throw this.changed();
      this.#giveUpRanges();
    }
    this.size ??= size;
    this.total = this.size ?? this.total;
    return true;
  }

  #acceptEnd({ header }: Reply, from: number): Part | undefined {
    if (this.validators === undefined) return this.#giveUpRanges();
    const size = unsatisfiedSize(header);
    const resized = size !== undefined && (size < from || size !== (this.size ?? size));
    if (resized || compare(this.validators, header) === "different") throw this.changed();
    if (size !== from) return this.#giveUpRanges();
    this.size = size;
    return { body: new Feed({ pull: () => null }), end: size, ranged: true };
  }

  #giveUpRanges(): undefined {
    this.#ranges = false;
    if (this.#reader.rewinds && this.validators) throw new CannotResume(this.wrongRange());
    return undefined;
  }

  wrongRange(): HeadraceError {
    const url = redactUrl(this.url);
    const message = `${url} did not send the bytes that were asked for. Try again from the start.`;
    return new HeadraceError("ERR_INCOMPLETE", message, { url });
  }

  changed(): CannotResume {
    const url = redactUrl(this.url);
    const message = `${url} changed while it was being read. Read it again from the start.`;
    return new CannotResume(new HeadraceError("ERR_SOURCE_CHANGED", message, { url }));
  }
}
