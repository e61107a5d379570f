import { ignore } from "../async/promises.ts";
import { Feed } from "../flow/engine/feed.ts";
import { ChunkQueue } from "./chunk-queue.ts";
import { contentCodings } from "./codings.ts";
import type { Decoders } from "./decoded-body.ts";
import { type HeaderLookup, USUAL_HEADERS } from "./headers.ts";
import { isStreamed } from "./request-body.ts";
import type { OutgoingRequest } from "./transport.ts";
import { type BodyListener, globalDispatcher, type Handler, tapHandler } from "./undici.ts";
import { receive } from "./undici-pause.ts";

/**
 * A `dispatcher` for one call of Node's `fetch`. The request goes on to the global dispatcher, so a
 * proxy or a mock there still applies, but the bodies go past `fetch`. That is because `fetch`
 * takes half a compressed body for a whole one, drops what it holds when a connection breaks, and
 * keeps a copy of all that it sends from a stream.
 */
export class UndiciTap {
  readonly #request: OutgoingRequest;
  readonly #decoders: Decoders;
  #queue: ChunkQueue | undefined;
  #dispatched = false;

  constructor(request: OutgoingRequest, decoders: Decoders) {
    this.#request = request;
    this.#decoders = decoders;
  }

  get init(): RequestInit & { dispatcher: object } {
    const { method, headers, body } = this.#request;
    if (!isStreamed(body)) return { method, headers, body: body ?? null, dispatcher: this };
    return { method, dispatcher: this };
  }

  /** `fetch` hands a `MockAgent` the body in another form. */
  get isMockActive(): unknown {
    return globalDispatcher()?.isMockActive;
  }

  dispatch(options: object, handler: Handler): boolean {
    const { headers, body } = this.#request;
    const streamed = isStreamed(body) && {
      headers: { ...USUAL_HEADERS, ...headers },
      body: chunksOf(body),
    };
    // `fetch` asks again after a 421, if it believes that it can.
    if (streamed && this.#dispatched) throw new Error("a stream cannot be sent twice");
    this.#dispatched = true;
    const tapped = tapHandler(handler, (header, resume) => this.#listen(header, resume));
    return globalDispatcher()!.dispatch({ ...options, ...streamed }, tapped);
  }

  /** The body as it came, unless it was left to `fetch`. */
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

  #listen(header: HeaderLookup, resume: () => void): BodyListener | undefined {
    // Node 20 has no other way to decode Brotli with web standards alone.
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
