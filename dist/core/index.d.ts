// @ts-types="./async/retry.d.ts"
export { type RetryOptions, retry } from "./async/retry.js";
// @ts-types="./bytes/peek.d.ts"
export { peek } from "./bytes/peek.js";
// @ts-types="./bytes/rechunk.d.ts"
export { rechunk } from "./bytes/rechunk.js";
// @ts-types="./bytes/slice-bytes.d.ts"
export { sliceBytes } from "./bytes/slice-bytes.js";
// @ts-types="./encoding/chunk.d.ts"
export type { Chunk } from "./encoding/chunk.js";
// @ts-types="./errors.d.ts"
export { type ErrorCode, HeadraceError } from "./errors.js";
// @ts-types="./flow/flow.d.ts"
export { type BatchOptions, Flow, type ForEachOptions, type MapOptions } from "./flow/flow.js";
// @ts-types="./flow/from.d.ts"
export { concat, from } from "./flow/from.js";
// @ts-types="./flow/sinks/collect.d.ts"
export type { BytesOptions, JsonOptions, TextOptions } from "./flow/sinks/collect.js";
// @ts-types="./flow/sinks/consume.d.ts"
export type { AbortOptions } from "./flow/sinks/consume.js";
// @ts-types="./flow/sinks/pipe.d.ts"
export type { PipeOptions } from "./flow/sinks/pipe.js";
// @ts-types="./flow/sources/to-feed.d.ts"
export type { Data, Source } from "./flow/sources/to-feed.js";
// @ts-types="./flow/stage.d.ts"
export { type Stage, stage } from "./flow/stage.js";
// @ts-types="./hasher.d.ts"
export type { HashPool } from "./hasher.js";
// @ts-types="./http/request/fetch-options.d.ts"
export type { FetchOptions } from "./http/request/fetch-options.js";
// @ts-types="./http/request/retry.d.ts"
export type { RetryEvent } from "./http/request/retry.js";
// @ts-types="./http/stream/fetch-stream.d.ts"
export { fetchStream } from "./http/stream/fetch-stream.js";
// @ts-types="./json/parse.d.ts"
export type { LargeIntegers } from "./json/parse.js";
// @ts-types="./pace/broadcast.d.ts"
export { type Broadcast, type BroadcastOptions, broadcast } from "./pace/broadcast.js";
// @ts-types="./pace/merge.d.ts"
export { merge } from "./pace/merge.js";
// @ts-types="./pace/meter.d.ts"
export type { Progress, ProgressOptions } from "./pace/meter.js";
// @ts-types="./pace/progress.d.ts"
export { progress } from "./pace/progress.js";
// @ts-types="./pace/throttle.d.ts"
export { type ByteRate, type ItemRate, throttle } from "./pace/throttle.js";
// @ts-types="./records/index.d.ts"
export * from "./records/index.js";
// @ts-types="./text/index.d.ts"
export * from "./text/index.js";
