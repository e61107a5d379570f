import { unlessAborted } from "../../async/abort.ts";
import { ignore } from "../../async/promises.ts";
import type { Feed } from "../../flow/engine/feed.ts";
import { flowOf } from "../../flow/flow.ts";
import { streamFeed } from "../../flow/sources/web-stream.ts";
import { codingsLeftByFetch } from "../codings/content-encoding.ts";
import type { Decoders } from "../codings/decode-body.ts";
import { emptyBody, type Fetch, type HttpRequest, type Transport } from "../message.ts";
import { isStreamed } from "../request-body.ts";
import { isBrowser, isBuiltInFetch, isBun, isDeno, undiciVersion } from "../runtime.ts";
import { hasGlobalDispatcher } from "./undici.ts";
import { readEagerly } from "./undici-pause.ts";
import { UndiciTap } from "./undici-tap.ts";

/**
 * Reads the body of a response from `fetch`, or returns `undefined` to leave it to the usual
 * reader.
 */
export type ReadBody = (body: ReadableStream<Uint8Array>) => Feed<Uint8Array> | undefined;

/**
 * A transport on `fetch`: the caller's own, or else the global one.
 *
 * The `fetch` of Node and Bun takes half a compressed body for a whole one (seen on Node 20.20,
 * 24.16 and 26.10, and Bun 1.5). In Node that is on purpose:
 * https://github.com/nodejs/undici/pull/2126. So wherever we can, we have `fetch` hand over the
 * bytes as they came, and decode them ourselves.
 */
export function fetchTransport(
  ownFetch: Fetch | undefined,
  decoders: Decoders,
  read?: ReadBody,
): Transport {
  return async (request, signal) => {
    const call = ownFetch ?? fetch;
    // Only the built-in `fetch` is made to skip decoding: on Node by `UndiciTap`, and on Bun by an
    // option. A wrapper may look at the body or have its own dispatcher, so it gets a plain
    // request.
    const isBuiltIn = isBuiltInFetch(call);
    const canTap = isBuiltIn && !isBun && hasGlobalDispatcher();
    const tap = canTap ? new UndiciTap(request, decoders) : undefined;
    const init = { ...request.init, ...(tap?.init ?? initOf(request)), signal };
    if (isBuiltIn && isBun) Object.assign(init, { decompress: false });

    async function send(redirect: RequestRedirect): Promise<Response> {
      const sent = Promise.resolve(call(request.url.href, { ...init, redirect }));
      try {
        return await unlessAborted(sent, signal);
      } catch (error) {
        // A caller's fetch may ignore the signal and answer after all.
        sent.then((late) => late.body?.cancel()).catch(ignore);
        throw error;
      }
    }

    // With "manual", a browser hides where a redirect leads, so the browser has to follow it. A GET
    // tries "manual" first, and is sent again if the redirect was hidden. Other methods are not
    // safe to send twice, so in a browser they use "follow" from the start.
    const isGet = request.method === "GET";
    let response = await send(isGet || !isBrowser() ? "manual" : "follow");
    if (isGet && response.type === "opaqueredirect") response = await send("follow");

    const tapped = tap?.bodyOf(response);
    // Deno 2.9 decodes nothing if the request asked for `identity`, as all of ours do.
    const isRaw = tapped !== undefined || isDeno || (isBuiltIn && isBun);
    return {
      status: response.status,
      header: (name) => response.headers.get(name),
      body: tapped ?? bodyOf(response, read),
      decoded: !isRaw && codingsLeftByFetch(response.headers).length === 0,
      url: response.redirected ? response.url : undefined,
      filtered: response.type === "cors",
    };
  };
}

function bodyOf({ body, headers, type }: Response, read: ReadBody | undefined): Feed<Uint8Array> {
  if (!body) return emptyBody();
  const feed = read?.(body) ?? streamFeed(body);
  // A response from the network has the type "basic", and one that a mock made has "default".
  const isFromUndici = type === "basic" && undiciVersion() !== undefined;
  return isFromUndici ? readEagerly(feed, (name) => headers.get(name)) : feed;
}

function initOf({ method, headers, body }: HttpRequest): RequestInit & { duplex?: "half" } {
  if (isStreamed(body)) return { method, headers, body: flowOf(body), duplex: "half" };
  return body === undefined ? { method, headers } : { method, headers, body };
}
