// The HTTP client and the deflate formats, which core implements on web standards. @headrace/node
// runs the same code on `node:http` and `node:zlib`. None of it is public.

export { CompressedInput, type FormatErrors, formatErrors } from "../deflate/compressed-input.ts";
export type { DeflateEngine } from "../deflate/engine.ts";
export { readGzip } from "../deflate/gzip.ts";
export { Inflater, type Pause, WINDOW } from "../deflate/inflater.ts";
export { ChunkQueue } from "../http/chunk-queue.ts";
export { codingsLeftByFetch } from "../http/codings.ts";
export type { Decoders } from "../http/decoded-body.ts";
export { checkFetchOptions, FETCH_OPTIONS, type FetchSettings } from "../http/fetch-options.ts";
export { fetchStreamWith } from "../http/fetch-stream.ts";
export { fetchTransport } from "../http/fetch-transport.ts";
export { USUAL_HEADERS } from "../http/headers.ts";
export { CannotResume, type Part, Remote } from "../http/remote.ts";
export { remoteFeed } from "../http/remote-feed.ts";
export { isStreamed, type RequestBody, type WholeBody } from "../http/request-body.ts";
export { Retry, RetryableFailure } from "../http/retry.ts";
export { isBuiltInFetch } from "../http/runtime.ts";
export {
  type Client,
  type Fetch,
  isOk,
  type OutgoingRequest,
  type Reply,
} from "../http/transport.ts";
export { globalDispatcher } from "../http/undici.ts";
export { isStrong, type Validators } from "../http/version.ts";
