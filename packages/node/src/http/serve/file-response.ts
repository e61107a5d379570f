import { throttle } from "@headrace/core";
import { flowOf } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { codeOf } from "../../system/system-error.ts";
import { headOf, type RequestHead, type ServerRequest } from "../server-request.ts";
import { MIN_CHUNK_SIZE } from "./chunk-size.ts";
import { attachment, contentType } from "./content-headers.ts";
import {
  checkFileResponseOptions,
  type FileResponseOptions,
  type ServeSettings,
} from "./file-response-options.ts";
import { FileVersion } from "./file-version.ts";
import { locate } from "./locate.ts";
import { fileBodies } from "./outgoing.ts";
import { failedPrecondition, ifRangeHolds } from "./preconditions.ts";
import { type ByteRange, requestedRange } from "./requested-range.ts";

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
export async function fileResponse(
  request: ServerRequest,
  path: PathLike,
  options: FileResponseOptions = {},
): Promise<Response> {
  const head = headOf(request);
  const settings = checkFileResponseOptions(options);
  settings.signal?.throwIfAborted();
  const found = await openFile(path, settings);
  try {
    settings.signal?.throwIfAborted();
    if (typeof found === "number") return errorResponse(found, head, settings);
    return await respondWith(found, head, settings);
  } finally {
    if (typeof found !== "number") await found.dispose();
  }
}

const NOT_FOUND_CODES = ["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG"];
const FORBIDDEN_CODES = ["EACCES", "EPERM"];

/** Opens the file to serve, or returns the error status to answer with. */
async function openFile(path: PathLike, settings: ServeSettings): Promise<FileVersion | 403 | 404> {
  const { root, dotfiles } = settings;
  try {
    const file = root === undefined ? trusted(path) : await locate(path, root, dotfiles);
    return (file && (await FileVersion.open(file))) ?? 404;
  } catch (error) {
    const code = codeOf(error) ?? "";
    if (NOT_FOUND_CODES.includes(code)) return 404;
    if (FORBIDDEN_CODES.includes(code)) return 403;
    throw error;
  }
}

/** Without `root`, the caller's path is opened as it is, wherever it leads. */
function trusted(given: PathLike): { path: string; real: string } {
  const path = checkPath("path", given);
  return { path, real: path };
}

async function respondWith(file: FileVersion, head: RequestHead, settings: ServeSettings) {
  const headers = await headersFor(file, settings);
  // Taken from the headers, because the caller may have replaced the file's own validators.
  const validators = { etag: headers.get("etag")!, lastModified: headers.get("last-modified")! };
  const failed = failedPrecondition(head, validators);
  if (failed === 412) return errorResponse(412, head, settings);
  if (failed === 304) {
    dropContentHeaders(headers);
    return new Response(null, { status: 304, headers });
  }

  const { size } = file;
  const range = head.method === "GET" ? head.header("range") : undefined;
  const honoured = range !== undefined && ifRangeHolds(head.header("if-range"), validators);
  const part = honoured ? requestedRange(range, size) : undefined;
  if (part === "unsatisfiable") return errorResponse(416, head, settings, `bytes */${size}`);

  const span = part ?? { start: 0, end: size };
  headers.set("content-length", String(span.end - span.start));
  if (part) headers.set("content-range", `bytes ${part.start}-${part.end - 1}/${size}`);
  const body = head.method === "HEAD" ? null : await bodyOf(file, span, settings);
  return new Response(body, { status: part ? 206 : 200, headers });
}

async function headersFor(file: FileVersion, { headers: own, downloadName }: ServeSettings) {
  const { etag, lastModified } = file.validators();
  const defaults = {
    "accept-ranges": "bytes",
    "content-type": await contentType(downloadName ?? "", file.path),
    etag,
    "last-modified": lastModified,
    "x-content-type-options": "nosniff",
    ...(downloadName !== undefined && { "content-disposition": attachment(downloadName) }),
  };
  const headers = new Headers(own);
  headers.delete("content-range");
  for (const [name, value] of Object.entries(defaults)) {
    if (!headers.has(name)) headers.set(name, value);
  }
  return headers;
}

async function bodyOf(file: FileVersion, span: ByteRange, settings: ServeSettings) {
  const { bytesPerSecond, signal } = settings;
  const capped = bytesPerSecond !== Infinity;
  // A body that fits in one chunk is read at once. Servers send a buffer much faster than a stream,
  // and streaming would hold that chunk in memory too.
  if (!capped && span.end - span.start <= MIN_CHUNK_SIZE) return file.read(span);
  const bytes = flowOf(file.feed(span, signal));
  if (capped) return bytes.pipeThrough(throttle({ bytesPerSecond }));
  fileBodies.add(bytes);
  return bytes;
}

const REASONS = {
  403: "Forbidden",
  404: "Not Found",
  412: "Precondition Failed",
  416: "Range Not Satisfiable",
};

// The caller's caching headers are meant for the file. On a 404 they would cache its absence.
const CACHE_HEADER = /^(?:etag|last-modified|expires|(?:.+-)?cache-control|surrogate-control)$/;

function errorResponse(
  status: keyof typeof REASONS,
  { method }: RequestHead,
  settings: ServeSettings,
  contentRange?: string,
): Response {
  const text = `${REASONS[status]}\n`;
  const headers = new Headers([...settings.headers].filter(([name]) => !CACHE_HEADER.test(name)));
  dropContentHeaders(headers);
  headers.set("content-type", "text/plain; charset=utf-8");
  headers.set("content-length", String(text.length));
  if (contentRange) headers.set("content-range", contentRange);
  return new Response(method === "HEAD" ? null : text, { status, headers });
}

function dropContentHeaders(headers: Headers): void {
  for (const name of ["type", "length", "range", "encoding", "language", "disposition", "digest"]) {
    headers.delete(`content-${name}`);
  }
}
