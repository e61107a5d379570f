import { onAbort, type Reply, withinGrace } from "@headrace/core/internal";
import { responseBody } from "./response-body.ts";

// What fetch sends. Some servers turn away a request without them.
const USUAL_HEADERS = { accept: "*/*", "user-agent": "node" };

/** A transport on `node:http`, through its global agents. */
export async function nodeTransport(
  url: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  const { default: client } = await (url.protocol === "https:"
    ? import("node:https")
    : import("node:http"));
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
