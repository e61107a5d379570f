// The names that the tables of docs/from-node-streams.md take as given.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { PassThrough, Readable, Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { from } from "@headrace/core";

function newScope(response: ServerResponse) {
  return {
    flow: from(["a", "b"]),
    readable: Readable.from([Buffer.from("[1,\n2]")], { objectMode: false }),
    writable: new Writable({ write: (_chunk, _encoding, done) => done() }),
    transform: new PassThrough(),
    response,
    signal: new AbortController().signal,
    nextPage: async () => "page",
    save: async (_item: string) => {},
    saveAll: async (_items: string[]) => {},
    report(error: unknown) {
      throw error;
    },
  };
}

/** Runs one cell's code in a fresh scope, and runs a stream that it gives to its end. */
export async function tryIdiom(
  code: string,
  idiom: (scope: ReturnType<typeof newScope>) => Promise<unknown>,
): Promise<void> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const answer = fetch(url).then((reply) => reply.text());
  const [, response] = await once(server, "request");
  try {
    const result = await idiom(newScope(response));
    if (result instanceof Writable) await finished(result.end("text"));
    if (result instanceof ReadableStream || result instanceof Readable) {
      if ((await from(result).toArray()).length === 0) throw new Error("It gave no items.");
    }
  } catch (cause) {
    throw new Error(`This failed: ${code}`, { cause });
  } finally {
    if (!response.writableEnded) response.end();
    await answer;
    server.close();
    server.closeAllConnections();
  }
}
