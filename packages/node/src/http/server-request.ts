import type { IncomingMessage } from "node:http";
import { badType } from "@headrace/core/internal";

/** A request as a server hands it over: a web `Request`, or Node's, as under Express. */
export type ServerRequest = Request | IncomingMessage;

/** The method and headers of a request, whichever kind it is. */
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
  // Duck typing, since frameworks bring their own Headers classes.
  if (typeof headers.get === "function") {
    return { method, header: (name) => (headers as Headers).get(name) ?? undefined };
  }
  return { method, header: (name) => (headers as IncomingMessage["headers"])[name]?.toString() };
}
