import { createHash } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Content, Fixture } from "./fixture.ts";

/** Stands in for example.com: serves `resources` by name, and accepts whatever is sent to it. */
export function exampleServer(resources: NonNullable<Fixture["remote"]>): RequestListener {
  return (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const resource = resources[decodeURIComponent(pathname.slice(1))];
    if (typeof resource === "function") resource(request, response);
    else if (!["GET", "HEAD"].includes(request.method ?? ""))
      request.resume().on("end", () => response.end());
    else if (resource === undefined) response.writeHead(404).end();
    else sendRange(request, response, resource);
  };
}

function sendRange(request: IncomingMessage, response: ServerResponse, content: Content): void {
  const whole = Buffer.from(content);
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "");
  const start = Number(range?.[1] ?? 0);
  const part = whole.subarray(start, range?.[2] ? Number(range[2]) + 1 : undefined);
  if (range) {
    const span = part.length > 0 ? `${start}-${start + part.length - 1}` : "*";
    response.statusCode = part.length > 0 ? 206 : 416;
    response.setHeader("content-range", `bytes ${span}/${whole.length}`);
  }
  response.setHeader("accept-ranges", "bytes");
  response.setHeader("content-length", part.length);
  response.setHeader("etag", `"${createHash("sha256").update(whole).digest("hex")}"`);
  response.end(part);
}
