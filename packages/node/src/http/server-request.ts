import type { IncomingMessage } from "node:http";
import { badType } from "@headrace/core/internal";

/** A request as a server hands it over: a web `Request`, or Node's, as under Express. */
export type ServerRequest = Request | IncomingMessage;

/** What comes before a request's body, whichever kind of request it is. */
export interface RequestHead {
  method: string;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
}

export function headOf(request: ServerRequest): RequestHead {
  if (typeof request?.method !== "string" || !request.headers) {
    throw badType("request", "a Request or an IncomingMessage", request);
  }
  const { method, headers } = request;
  // By shape, since frameworks bring their own classes.
  if (typeof headers.get === "function") {
    return { method, header: (name) => (headers as Headers).get(name) ?? undefined };
  }
  return { method, header: (name) => (headers as IncomingMessage["headers"])[name]?.toString() };
}
