// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../server-request.d.ts"
import { type ServerRequest } from "../server-request.js";
// @ts-types="./file-response-options.d.ts"
import { type FileResponseOptions } from "./file-response-options.js";
/**
 * The answer to a request for a file, with ranges, validators and conditions as in RFC 9110.
 *
 * A file that is missing, is no regular file or lies outside `root` is a 404 response, and one that
 * may not be read a 403. The body is read at the client's pace, and a response that is never read
 * frees its descriptor after two seconds. Pass `root` whenever a client has a say in `path`.
 *
 * @example
 * ```ts
 * import { fileResponse } from "@headrace/node";
 *
 * const request = new Request("https://example.com/report.csv", {
 *   headers: { range: "bytes=0-7" },
 * });
 * const response = await fileResponse(request, request.url, { root: "public" });
 * console.log(response.status, await response.text()); // => 206 id,total
 * ```
 */
export declare function fileResponse(request: ServerRequest, path: PathLike, options?: FileResponseOptions): Promise<Response>;
