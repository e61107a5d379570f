// @ts-types="../deflate/compressed-input.d.ts"
export { CompressedInput, type FormatErrors, formatErrors } from "../deflate/compressed-input.js";
// @ts-types="../deflate/engine.d.ts"
export type { DeflateEngine } from "../deflate/engine.js";
// @ts-types="../deflate/gzip.d.ts"
export { readGzip } from "../deflate/gzip.js";
// @ts-types="../deflate/inflater.d.ts"
export { Inflater, type Pause, WINDOW } from "../deflate/inflater.js";
// @ts-types="../http/chunk-queue.d.ts"
export { ChunkQueue } from "../http/chunk-queue.js";
// @ts-types="../http/codings.d.ts"
export { codingsLeftByFetch } from "../http/codings.js";
// @ts-types="../http/decoded-body.d.ts"
export type { Decoders } from "../http/decoded-body.js";
// @ts-types="../http/fetch-options.d.ts"
export { checkFetchOptions, FETCH_OPTIONS, type FetchSettings } from "../http/fetch-options.js";
// @ts-types="../http/fetch-stream.d.ts"
export { fetchStreamWith } from "../http/fetch-stream.js";
// @ts-types="../http/fetch-transport.d.ts"
export { fetchTransport } from "../http/fetch-transport.js";
// @ts-types="../http/headers.d.ts"
export { USUAL_HEADERS } from "../http/headers.js";
// @ts-types="../http/remote.d.ts"
export { CannotResume, type Part, Remote } from "../http/remote.js";
// @ts-types="../http/remote-feed.d.ts"
export { remoteFeed } from "../http/remote-feed.js";
// @ts-types="../http/request-body.d.ts"
export { isStreamed, type RequestBody, type WholeBody } from "../http/request-body.js";
// @ts-types="../http/retry.d.ts"
export { Retry, RetryableFailure } from "../http/retry.js";
// @ts-types="../http/runtime.d.ts"
export { isBuiltInFetch } from "../http/runtime.js";
// @ts-types="../http/transport.d.ts"
export { type Client, type Fetch, isOk, type OutgoingRequest, type Reply, } from "../http/transport.js";
// @ts-types="../http/undici.d.ts"
export { globalDispatcher } from "../http/undici.js";
// @ts-types="../http/version.d.ts"
export { isStrong, type Validators } from "../http/version.js";
