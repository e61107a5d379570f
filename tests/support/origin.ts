import { createCipheriv, createHash } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { until } from "./gate.ts";
import type { TestContext } from "./test.ts";

export interface Asked {
  /** With the query string. */
  path: string;
  headers: Record<string, string>;
  /** The first byte of the range asked for, or 0. */
  start: number;
}

/** How one answer departs from that of a correct server. */
export interface Fault {
  /** Answers with this status and no content. */
  status?: number;
  /** Added to the usual headers. `null` removes one. */
  headers?: Record<string, string | null>;
  /** Closes the connection without an answer, or keeps it open without one. */
  answer?: "none" | "never";
  ignoreRange?: boolean;
  ignoreIfRange?: boolean;
  /** Sends this range, whatever was asked for. The end is exclusive. */
  range?: [number, number];
  /** Sends these bytes under the usual headers. */
  body?: Uint8Array;
  /** Gives no length, and marks the end with a last chunk or by closing. */
  framing?: "chunked" | "close";
  /** Sends this many bytes of the body, then closes the connection. */
  dropAfter?: number;
  /** Sends this many bytes of the body, then nothing until `resume` resolves. */
  stallAfter?: number;
  resume?: Promise<unknown>;
}

export interface Origin {
  url: string;
  content: Uint8Array;
  /** Default: a strong tag that follows the content. */
  etag?: string | null;
  lastModified?: string;
  misbehave(asked: Asked, index: number): Fault | undefined | Promise<Fault | undefined>;
  requests: Asked[];
  /** The `Range` header of each request so far. */
  ranges(): (string | undefined)[];
  /** Resolves when every client has hung up. */
  idle(): Promise<void>;
}

export const LONG_AGO = "Mon, 01 Jan 2024 00:00:00 GMT";

/** Bytes that differ at every position, and for every seed. */
export function noise(size: number, seed = 0): Uint8Array {
  const key = new Uint8Array(16).fill(seed);
  return new Uint8Array(createCipheriv("aes-128-ctr", key, key).update(new Uint8Array(size)));
}

export function sha256(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** One fault for each request in turn, and none after those. */
export function inTurn(...faults: (Fault | undefined)[]): Origin["misbehave"] {
  return (_asked, index) => faults[index];
}

/** A server of one file that misbehaves to order. It writes raw HTTP, so no runtime corrects it. */
export async function startOrigin(t: TestContext, setup: Partial<Origin> = {}): Promise<Origin> {
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on("error", () => {}).on("close", () => sockets.delete(socket));
    let head = "";
    socket.on("data", async (data) => {
      head += data.toString("latin1");
      if (!head.endsWith("\r\n\r\n")) return;
      const asked = parse(head);
      const fault = await origin.misbehave(asked, origin.requests.push(asked) - 1);
      await answer(
        socket,
        origin,
        asked,
        head.startsWith("GET ") ? (fault ?? {}) : { status: 405 },
      );
    });
  });
  t.defer(() => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin: Origin = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/file`,
    content: noise(1000),
    misbehave: () => undefined,
    requests: [],
    ranges: () => origin.requests.map(({ headers }) => headers.range),
    // After an abort, Node's fetch opens a spare connection, on which it sends nothing.
    idle: () => until(() => [...sockets].every((socket) => socket.bytesRead === 0)),
    ...setup,
  };
  return origin;
}

function parse(head: string): Asked {
  const [first, ...lines] = head.trim().split("\r\n");
  const pairs = lines.map((line) => /^([^:]+): ?(.*)$/.exec(line)!);
  const headers = Object.fromEntries(pairs.map(([, name, value]) => [name.toLowerCase(), value]));
  return { path: first.split(" ")[1], headers, start: Number(/\d+/.exec(headers.range) ?? 0) };
}

const tags = new WeakMap<Uint8Array, string>();

function select(origin: Origin, { headers: asked }: Asked, fault: Fault) {
  const { content, lastModified } = origin;
  if (!tags.has(content)) tags.set(content, `"${sha256(content).slice(0, 16)}"`);
  const etag = origin.etag === undefined ? tags.get(content) : origin.etag;
  const headers: Record<string, unknown> = { etag, "last-modified": lastModified };
  if (fault.status) return { status: fault.status, headers: {}, body: new Uint8Array() };
  const condition = fault.ignoreIfRange ? undefined : asked["if-range"];
  const current = [undefined, etag, lastModified].includes(condition);
  const match = current && !fault.ignoreRange && /^bytes=(\d+)-(\d*)$/.exec(asked.range);
  const range = fault.range ?? (match && [Number(match[1]), Number(match[2] || Infinity) + 1]);
  if (!range) return { status: 200, headers, body: content };
  const body = content.subarray(...range);
  const span = body.length > 0 ? `${range[0]}-${range[0] + body.length - 1}` : "*";
  headers["content-range"] = `bytes ${span}/${content.length}`;
  return { status: body.length > 0 ? 206 : 416, headers, body };
}

async function answer(socket: Socket, origin: Origin, asked: Asked, fault: Fault): Promise<void> {
  if (fault.answer === "none") socket.destroy();
  if (fault.answer) return;
  const selected = select(origin, asked, fault);
  const body = fault.body ?? selected.body;
  const chunked = fault.framing === "chunked";
  const headers = {
    date: new Date().toUTCString(),
    // Node's fetch takes a chunked body for whole if it breaks off after `Connection: close`.
    connection: chunked && fault.dropAfter !== undefined ? null : "close",
    "content-length": fault.framing ? null : body.length,
    "transfer-encoding": chunked ? "chunked" : null,
    ...selected.headers,
    ...fault.headers,
  };
  const lines = Object.entries(headers).filter(
    ([, value]) => value !== null && value !== undefined,
  );
  const head = lines.map(([name, value]) => `${name}: ${value}\r\n`).join("");
  socket.write(`HTTP/1.1 ${selected.status} Status\r\n${head}\r\n`);

  function send(bytes: Uint8Array): void {
    if (bytes.length === 0 || socket.destroyed) return;
    if (chunked) socket.write(`${bytes.length.toString(16)}\r\n`);
    socket.write(bytes);
    if (chunked) socket.write("\r\n");
  }

  const { dropAfter, stallAfter } = fault;
  if (stallAfter !== undefined) {
    send(body.subarray(0, stallAfter));
    await (fault.resume ?? new Promise(() => {}));
  }
  send(body.subarray(stallAfter ?? 0, dropAfter));
  // A fetch throws away what it holds when the connection breaks, so let the client read it first.
  if (dropAfter !== undefined) await new Promise((resolve) => setTimeout(resolve, 15));
  if (!socket.destroyed) socket.end(chunked && dropAfter === undefined ? "0\r\n\r\n" : "");
}
