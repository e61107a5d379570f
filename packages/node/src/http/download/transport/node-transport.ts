import type { IncomingMessage } from "node:http";
import process from "node:process";
import { deferred, unlessAborted, withinGrace } from "@headrace/core/internal";
import type { HttpRequest, HttpResponse } from "@headrace/core/internal/protocols";
import { keepEarlyResponse } from "./early-response.ts";
import { encodeBody, sendBody } from "./request-body.ts";
import { responseBody } from "./response-body.ts";

/** A transport on `node:http`, through its global agents. It leaves the body undecoded. */
export async function nodeTransport(
  { url, method, headers, body }: HttpRequest,
  signal: AbortSignal,
  onSent: () => void,
): Promise<HttpResponse> {
  // These modules are not imported, because an `import` reads every export, and reading `WebSocket`
  // makes Node load all of undici (seen on 24.16 and 26.10).
  const client =
    url.protocol === "https:"
      ? process.getBuiltinModule("node:https")
      : process.getBuiltinModule("node:http");
  const encoded = body === undefined ? undefined : encodeBody(body, headers);
  const request = client.request(url, {
    method,
    headers: { ...headers, ...encoded?.headers },
  });
  const closed = new Promise((resolve) => request.once("close", resolve));
  if (encoded) keepEarlyResponse(request);
  const sent = encoded ? sendBody(request, encoded.feed, onSent) : void request.end();
  const answered = deferred<HttpResponse>();

  request.on("error", answered.reject);
  // After a 101 that nobody takes up, the request closes with neither a response nor an error.
  request.once("close", () =>
    answered.reject(new Error("the connection closed without a response")),
  );
  request.once("response", (response: IncomingMessage) => {
    answered.resolve({
      status: response.statusCode!,
      header: (name) => response.headers[name]?.toString() ?? null,
      body: responseBody(request, response, { closed, sent }),
    });
  });
  try {
    // Race against the signal, because a request that is still waiting for a socket from its agent
    // would emit no event if it were destroyed.
    return await unlessAborted(answered.promise, signal);
  } catch (error) {
    request.destroy();
    await withinGrace(Promise.all([closed, sent]));
    throw error;
  }
}
