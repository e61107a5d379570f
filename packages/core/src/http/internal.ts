// The part of the HTTP client that `download` and `send` build on.
export * from "../deflate/internal.ts";
export { ChunkQueue } from "./chunk-queue.ts";
export { codingsLeftByFetch } from "./codings.ts";
export { checkFetchOptions, type FetchSettings } from "./fetch-options.ts";
export { remoteFeed } from "./fetch-stream.ts";
export { DeadEnd, type Part, Remote } from "./remote.ts";
export { Retry, Setback } from "./retry.ts";
export * from "./status-error.ts";
export { contentCodings, fetchTransport, type Reply, type Transport } from "./transport.ts";
export type { Validators } from "./version.ts";
export { isStrong } from "./version.ts";
