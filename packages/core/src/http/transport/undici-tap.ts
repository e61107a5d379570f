import { ignore } from "../../async/promises.ts";
import { Feed } from "../../flow/engine/feed.ts";
import { contentCodings } from "../codings/content-encoding.ts";
import type { Decoders } from "../codings/decode-body.ts";
import { DEFAULT_HEADERS, type HeaderLookup } from "../headers.ts";
import type { HttpRequest } from "../message.ts";
import { isStreamed } from "../request-body.ts";
import { ChunkQueue } from "./chunk-queue.ts";
import { type BodyListener, globalDispatcher, type Handler, tapHandler } from "./undici.ts";
import { receive } from "./undici-pause.ts";

/**
 * A `dispatcher` for one call of Node's `fetch`, which lets the bodies bypass `fetch`. The request
 * goes on to the global dispatcher, so a proxy or a mock there still applies.
 *
 * The bypass is needed because `fetch`, from Node 20 to 26, takes half a compressed body for a
 * whole one and drops its buffered bytes when a connection breaks. It also keeps a copy of all that
 * it sends from a stream: https://github.com/nodejs/undici/issues/4058.
 */
export class UndiciTap {
  readonly #request: HttpRequest;
  readonly #decoders: Decoders;
  #queue: ChunkQueue | undefined;
  #dispatched = false;

  constructor(request: HttpRequest, decoders: Decoders) {
    this.#request = request;
    this.#decoders = decoders;
  }

  /** The options to call `fetch` with. A streamed body and its headers are added in `dispatch`. */
  get init(): RequestInit & { dispatcher: object } {
    const { method, headers, body } = this.#request;
    if (!isStreamed(body)) return { method, headers, body: body ?? null, dispatcher: this };
    return { method, dispatcher: this };
  }

  /** `fetch` reads this, because it has to give a `MockAgent` the body in another form. */
  get isMockActive(): unknown {
    return globalDispatcher()?.isMockActive;
  }

  /** Called by `fetch` to send the request. `handler` is how `fetch` hears of the response. */
  dispatch(options: object, handler: Handler): boolean {
    const { headers, body } = this.#request;
    const streamed = isStreamed(body) && {
      headers: { ...DEFAULT_HEADERS, ...headers },
      body: chunksOf(body),
    };
    // After a 421, `fetch` sends the request again, since it does not know of the streamed body.
    if (streamed && this.#dispatched) throw new Error("a stream cannot be sent twice");
    this.#dispatched = true;
    const tapped = tapHandler(handler, (header, resume) => this.#listen(header, resume));
    return globalDispatcher()!.dispatch({ ...options, ...streamed }, tapped);
  }

  /** The response's undecoded body, or `undefined` if the body was left to `fetch`. */
  bodyOf(response: Response): Feed<Uint8Array> | undefined {
    const queue = this.#queue;
    if (!queue) return undefined;
    let cancelled: Promise<void> | undefined;
    return new Feed({
      owned: true,
      pull: queue.pull,
      interrupt(reason) {
        if (!queue.isClosed) cancelled = response.body?.cancel(reason).catch(ignore);
        queue.end();
      },
      release: () => cancelled,
    });
  }

  /** Takes over the response's body, or returns `undefined` to leave it to `fetch`. */
  #listen(header: HeaderLookup, resume: () => void): BodyListener | undefined {
    // Node 20's web APIs have no Brotli decoder, so there `fetch` has to decode a Brotli body.
    const isLeftToFetch = !this.#decoders.brotli && contentCodings(header).includes("br");
    this.#queue = isLeftToFetch ? undefined : new ChunkQueue(resume);
    return this.#queue && receive(this.#queue, header);
  }
}

async function* chunksOf(feed: Feed<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  try {
    for (let batch = await feed.pull(); batch; batch = await feed.pull()) yield* batch;
  } finally {
    await feed.abort(undefined);
  }
}
