import type http from "node:http";
import { onAbort, type Reply, withinGrace } from "@headrace/core/internal";
import { responseBody } from "./response-body.ts";
import { Tap } from "./tap.ts";

type Client = Pick<typeof http, "Agent" | "globalAgent">;

// What fetch sends. Some servers turn away a request without them.
const USUAL_HEADERS = { accept: "*/*", "user-agent": "node" };

const agents = new Map<Client, http.Agent>();

/** A transport on `node:http`. */
export async function nodeTransport(
  url: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  const { default: client } = await (url.protocol === "https:"
    ? import("node:https")
    : import("node:http"));
  signal.throwIfAborted();
  const request = client.get(url, { ...route(client), headers: { ...USUAL_HEADERS, ...headers } });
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

/** Our own agent with the global one's settings, unless that is more than its settings: a proxy. */
function route(client: Client): http.RequestOptions {
  const { constructor: kind, options } = client.globalAgent as { options?: object };
  if (kind !== client.Agent || Reflect.get(options ?? {}, "proxyEnv")) return {};
  const agent =
    agents.get(client) ?? Tap.install(new client.Agent({ keepAlive: true, timeout: 5000 }));
  agents.set(client, agent);
  const { path: _, ...settings }: http.RequestOptions = options ?? {};
  return { ...settings, agent };
}
