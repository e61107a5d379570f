// The part of the HTTP client that `download` and `send` build on.
export * from "../deflate/internal.ts";
export { ChunkQueue } from "./chunk-queue.ts";
export { codingsLeftByFetch } from "./codings.ts";
export type { Decoders } from "./decoded-body.ts";
export { checkFetchOptions, FETCH_OPTIONS, type FetchSettings } from "./fetch-options.ts";
export { fetchStreamWith } from "./fetch-stream.ts";
export { fetchTransport } from "./fetch-transport.ts";
export { USUAL_HEADERS } from "./headers.ts";
export { DeadEnd, type Part, Remote } from "./remote.ts";
export { remoteFeed } from "./remote-feed.ts";
export { isStreamed, type RequestBody, type WholeBody } from "./request-body.ts";
export { Retry, Setback } from "./retry.ts";
export { isBuiltInFetch } from "./runtime.ts";
export * from "./status-error.ts";
export { type Client, type Fetch, isOk, type OutgoingRequest, type Reply } from "./transport.ts";
export { globalDispatcher } from "./undici.ts";
export { isStrong, type Validators } from "./version.ts";
