import type { IncomingMessage } from "node:http";
import process from "node:process";
import { deferred, unlessAborted, withinGrace } from "@headrace/core/internal";
import {
  isOk,
  type OutgoingRequest,
  type Reply,
  USUAL_HEADERS,
} from "@headrace/core/internal/protocols";
import { keepEarlyResponse } from "./early-response.ts";
import { encodeBody, sendBody } from "./request-body.ts";
import { responseBody } from "./response-body.ts";

/** A transport on `node:http`, through its global agents. */
export async function nodeTransport(
  { url, method, headers, body }: OutgoingRequest,
  signal: AbortSignal,
  onSent: () => void,
): Promise<Reply> {
  // An import would read every export, and Node then loads all of undici for `WebSocket`.
  const client =
    url.protocol === "https:"
      ? process.getBuiltinModule("node:https")
      : process.getBuiltinModule("node:http");
  const encoded = body === undefined ? undefined : encodeBody(body, headers);
  const request = client.request(url, {
    method,
    headers: { ...USUAL_HEADERS, ...headers, ...encoded?.headers },
  });
  const closed = new Promise((resolve) => request.once("close", resolve));
  if (encoded) keepEarlyResponse(request);
  const sent = encoded ? sendBody(request, encoded.feed, onSent) : void request.end();
  const reply = deferred<Reply>();

  request.on("error", reply.reject);
  // After a 101 that nobody takes up, the request closes with neither a response nor an error.
  request.once("close", () => reply.reject(new Error("the connection closed without a response")));
  request.once("response", (response: IncomingMessage) => {
    const status = response.statusCode!;
    reply.resolve({
      status,
      header: (name) => response.headers[name]?.toString() ?? null,
      // A server that refuses a request has no use for the rest of it.
      body: responseBody(request, response, { closed, sent, awaitsSent: isOk(status) }),
    });
  });
  try {
    // A request that is still waiting for its agent's socket would not report being destroyed.
    return await unlessAborted(reply.promise, signal);
  } catch (error) {
    request.destroy();
    await withinGrace(Promise.all([closed, sent]));
    throw error;
  }
}
