import type { Feed } from "../../flow/engine/feed.ts";
import { codingProblem, decodeBody } from "../codings/decode-body.ts";
import { listOf } from "../headers.ts";
import { emptyBody, type HttpRequest, type HttpResponse, isOk } from "../message.ts";
import { urlError } from "./errors.ts";
import { exchange } from "./exchange.ts";
import type { FetchSettings } from "./fetch-options.ts";
import { redirected, redirectLocation } from "./redirect.ts";

const MAX_REDIRECTS = 20;

/** The response that the redirects have led to, with its body decoded. */
interface FinalResponse extends HttpResponse {
  url: string;
  /** The names in the `Vary` of this response and of the redirects before it. */
  vary: string[];
}

/**
 * Sends the caller's request, as often as it is asked to, and follows redirects.
 *
 * Each call of `send` starts at the caller's URL again, since a signed address that an earlier
 * redirect led to may have expired. The exception is a redirect that turns a POST into a GET: the
 * server has accepted the POST, so from then on only the GET is repeated.
 */
export class Requester {
  readonly #settings: FetchSettings;
  /** The request that `send` starts with. */
  #first: HttpRequest;

  constructor(settings: FetchSettings) {
    this.#settings = settings;
    this.#first = settings;
  }

  /** Whether `send` would start with a GET, which is safe to repeat and may ask for a range. */
  get isGet(): boolean {
    return this.#first.method === "GET";
  }

  /**
   * Sends the request and follows its redirects. Unlike the caller's headers, `rangeHeaders`
   * (`Range` and `If-Range`) go to every origin on the way.
   */
  async send(rangeHeaders: Record<string, string>, signal: AbortSignal): Promise<FinalResponse> {
    const settings = this.#settings;
    const vary: string[] = [];
    for (let count = 0, next = this.#first; count <= MAX_REDIRECTS; count++) {
      const request = withBasicAuth(next);
      // Ask for no compression, because a compressed body cannot be resumed.
      const headers = { ...request.headers, ...rangeHeaders, "accept-encoding": "identity" };
      const response = await exchange(settings, { ...request, headers }, signal);
      vary.push(...listOf(response.header("vary")).filter(Boolean));
      const location = redirectLocation(response);
      if (location === null) {
        const url = response.url ?? request.url.href;
        return { ...response, url, vary, body: await this.#contentOf(response, url) };
      }
      await response.body.abort(undefined);
      next = redirected(request, response.status, location);
      if (next.method !== request.method) this.#first = next;
    }
    const text = `redirects more than ${MAX_REDIRECTS} times. It may need a login or a cookie in headers.`;
    throw urlError("ERR_LIMIT", settings.url, text, { limit: MAX_REDIRECTS });
  }

  /** The decoded body of the final response. */
  async #contentOf(response: HttpResponse, url: string): Promise<Feed<Uint8Array>> {
    const { method, decoders } = this.#settings;
    if (method === "HEAD") return response.body;
    const problem = codingProblem(response, decoders);
    if (problem === undefined) return decodeBody(response, decoders);
    await response.body.abort(undefined);
    // For a 404 that cannot be decoded, the status is the error to report.
    if (!isOk(response.status)) return emptyBody();
    throw urlError("ERR_UNSUPPORTED", url, `sent its content in ${problem}`);
  }
}

/** Moves a name and password out of the URL and into a header, as `fetch` refuses them in a URL. */
function withBasicAuth(request: HttpRequest): HttpRequest {
  const { username, password } = request.url;
  if (username === "" && password === "") return request;
  // `URL` keeps both percent-encoded. `btoa` needs them as one character for each byte.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  const url = Object.assign(new URL(request.url), { username: "", password: "" });
  const headers = { authorization: `Basic ${btoa(bytes)}`, ...request.headers };
  return { ...request, url, headers };
}
