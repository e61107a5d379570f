import type { ServerResponse } from "node:http";
import type { AbortOptions, Data } from "../../../core/index.js";
/**
 * Sends a `Response` or any data through a `node:http` or Express response, at the client's pace.
 *
 * A client that leaves is no error: the source is closed and the call resolves. If the source fails
 * before its first byte, the call rejects with nothing sent, and the answer is still yours to give.
 * If it fails later, the connection or the HTTP/2 stream is broken, so that a part never passes for
 * the whole.
 *
 * @example
 * ```ts
 * import { createServer } from "node:http";
 * import { read, send } from "@headrace/node";
 *
 * createServer((_request, response) => {
 *   send(response, read("report.csv")).catch(() => response.destroy());
 * }).listen(3000);
 * ```
 */
export declare function send(response: ServerResponse, body: Data | PromiseLike<Data>, options?: AbortOptions): Promise<void>;
