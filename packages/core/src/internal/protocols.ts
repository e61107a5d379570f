// The HTTP client and the deflate formats, which core implements on web standards. @headrace/node
// runs the same code on `node:http` and `node:zlib`. None of it is public.

// To decompress: implement `DeflateEngine`, and give it to `readGzip` with a `CompressedInput`.
export { CompressedInput, type FormatErrors } from "../deflate/compressed-input.ts";
export type { DeflateEngine } from "../deflate/engine.ts";
export { readGzip } from "../deflate/gzip.ts";
export { DamageRecovery } from "../deflate/recovery/damage-recovery.ts";
// To pass on a response that came from `fetch`.
export { codingsLeftByFetch } from "../http/codings/content-encoding.ts";
// To run the client on another HTTP stack: implement `Transport`, and describe it as a `Platform`.
export type { HttpRequest, HttpResponse } from "../http/message.ts";
// To read a URL range by range, as `download` does.
export { checkFetchOptions, type FetchSettings } from "../http/request/fetch-options.ts";
export { RetryableFailure } from "../http/request/retry.ts";
export type { RequestBody } from "../http/request-body.ts";
export { type RangeResponse, RemoteResource } from "../http/resume/remote-resource.ts";
export { resourceFeed } from "../http/resume/resource-feed.ts";
export type { Validators } from "../http/resume/validators.ts";
export { fetchStreamOn } from "../http/stream/fetch-stream.ts";
export { ChunkQueue } from "../http/transport/chunk-queue.ts";
export type { Platform } from "../http/transport/platform.ts";
