// @ts-types="../deflate/compressed-input.d.ts"
export { CompressedInput, type FormatErrors } from "../deflate/compressed-input.js";
// @ts-types="../deflate/engine.d.ts"
export type { DeflateEngine } from "../deflate/engine.js";
// @ts-types="../deflate/gzip.d.ts"
export { readGzip } from "../deflate/gzip.js";
// @ts-types="../deflate/recovery/damage-recovery.d.ts"
export { DamageRecovery } from "../deflate/recovery/damage-recovery.js";
// @ts-types="../http/codings/content-encoding.d.ts"
export { codingsLeftByFetch } from "../http/codings/content-encoding.js";
// @ts-types="../http/message.d.ts"
export type { HttpRequest, HttpResponse } from "../http/message.js";
// @ts-types="../http/request/fetch-options.d.ts"
export { checkFetchOptions, type FetchSettings } from "../http/request/fetch-options.js";
// @ts-types="../http/request/retry.d.ts"
export { RetryableFailure } from "../http/request/retry.js";
// @ts-types="../http/request-body.d.ts"
export type { RequestBody } from "../http/request-body.js";
// @ts-types="../http/resume/remote-resource.d.ts"
export { type RangeResponse, RemoteResource } from "../http/resume/remote-resource.js";
// @ts-types="../http/resume/resource-feed.d.ts"
export { resourceFeed } from "../http/resume/resource-feed.js";
// @ts-types="../http/resume/validators.d.ts"
export type { Validators } from "../http/resume/validators.js";
// @ts-types="../http/stream/fetch-stream.d.ts"
export { fetchStreamOn } from "../http/stream/fetch-stream.js";
// @ts-types="../http/transport/chunk-queue.d.ts"
export { ChunkQueue } from "../http/transport/chunk-queue.js";
// @ts-types="../http/transport/platform.d.ts"
export type { Platform } from "../http/transport/platform.js";
