import type http from "node:http";
import process from "node:process";
import { onAbort, type Reply, withinGrace } from "@headrace/core/internal";
import { responseBody } from "./response-body.ts";

type Client = Pick<typeof http, "get">;

// What fetch sends. Some servers turn away a request without them.
const USUAL_HEADERS = { accept: "*/*", "user-agent": "node" };

/** A transport on `node:http`, through its global agents. */
export async function nodeTransport(
  url: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  const client = await load(url.protocol === "https:" ? "node:https" : "node:http");
  signal.throwIfAborted();
  const request = client.get(url, { headers: { ...USUAL_HEADERS, ...headers } });
  const closed = new Promise((resolve) => request.once("close", resolve));
  const stopListening = onAbort(signal, () => request.destroy(new Error("Aborted.")));
  try {
    return await new Promise((resolve, reject) => {
      request.on("error", reject).once("response", (response) => {
        const header = (name: string) => response.headers[name]?.toString() ?? null;
        const body = responseBody(request, response, header, closed);
        resolve({ status: response.statusCode!, header, body });
      });
    });
  } catch (error) {
    await withinGrace(closed);
    throw error;
  } finally {
    stopListening();
  }
}

// An import reads every export, and Node then loads all of undici for `WebSocket`.
async function load(name: "node:http" | "node:https"): Promise<Client> {
  const loaded: unknown = process.getBuiltinModule?.(name) ?? (await import(name)).default;
  return loaded as Client;
}
