// @ts-types="../deflate/internal.d.ts"
export * from "../deflate/internal.js";
// @ts-types="./chunk-queue.d.ts"
export { ChunkQueue } from "./chunk-queue.js";
// @ts-types="./codings.d.ts"
export { codingsLeftByFetch } from "./codings.js";
// @ts-types="./decoded-body.d.ts"
export type { Decoders } from "./decoded-body.js";
// @ts-types="./fetch-options.d.ts"
export { checkFetchOptions, FETCH_OPTIONS, type FetchSettings } from "./fetch-options.js";
// @ts-types="./fetch-stream.d.ts"
export { fetchStreamWith } from "./fetch-stream.js";
// @ts-types="./fetch-transport.d.ts"
export { fetchTransport } from "./fetch-transport.js";
// @ts-types="./headers.d.ts"
export { USUAL_HEADERS } from "./headers.js";
// @ts-types="./remote.d.ts"
export { DeadEnd, type Part, Remote } from "./remote.js";
// @ts-types="./remote-feed.d.ts"
export { remoteFeed } from "./remote-feed.js";
// @ts-types="./request-body.d.ts"
export { isStreamed, type RequestBody, type WholeBody } from "./request-body.js";
// @ts-types="./retry.d.ts"
export { Retry, Setback } from "./retry.js";
// @ts-types="./runtime.d.ts"
export { isBuiltInFetch } from "./runtime.js";
// @ts-types="./status-error.d.ts"
export * from "./status-error.js";
// @ts-types="./transport.d.ts"
export { type Client, type Fetch, isOk, type OutgoingRequest, type Reply } from "./transport.js";
// @ts-types="./undici.d.ts"
export { globalDispatcher } from "./undici.js";
// @ts-types="./version.d.ts"
export { isStrong, type Validators } from "./version.js";
