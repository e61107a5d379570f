// @ts-types="./check.d.ts"
export * from "./check.js";
// @ts-types="./errors.d.ts"
export { HeadraceError, tooManyBytes } from "./errors.js";
// @ts-types="./flow/chunk.d.ts"
export * from "./flow/chunk.js";
// @ts-types="./flow/clock.d.ts"
export * from "./flow/clock.js";
// @ts-types="./flow/consume.d.ts"
export { consume, each } from "./flow/consume.js";
// @ts-types="./flow/copy.d.ts"
export * from "./flow/copy.js";
// @ts-types="./flow/cursor.d.ts"
export { Cursor } from "./flow/cursor.js";
// @ts-types="./flow/feed.d.ts"
export { Feed } from "./flow/feed.js";
// @ts-types="./flow/flow.d.ts"
export { flowOf } from "./flow/flow.js";
// @ts-types="./flow/generate.d.ts"
export * from "./flow/generate.js";
// @ts-types="./flow/producer.d.ts"
export * from "./flow/producer.js";
// @ts-types="./flow/producer.d.ts"
export { discard } from "./flow/producer.js";
// @ts-types="./flow/rechunk.d.ts"
export { blocksOf } from "./flow/rechunk.js";
// @ts-types="./flow/relay.d.ts"
export * from "./flow/relay.js";
// @ts-types="./flow/sink-writer.d.ts"
export { registerSink } from "./flow/sink-writer.js";
// @ts-types="./flow/sources/to-feed.d.ts"
export { toFeed } from "./flow/sources/to-feed.js";
// @ts-types="./flow/stage.d.ts"
export { defineStage } from "./flow/stage.js";
// @ts-types="./flow/to-bytes.d.ts"
export { toBytes } from "./flow/to-bytes.js";
// @ts-types="./flow/transform.d.ts"
export * from "./flow/transform.js";
// @ts-types="./flow/wait.d.ts"
export * from "./flow/wait.js";
// @ts-types="./hasher.d.ts"
export * from "./hasher.js";
// @ts-types="./http/internal.d.ts"
export * from "./http/internal.js";
// @ts-types="./kinds.d.ts"
export * from "./kinds.js";
// @ts-types="./options.d.ts"
export * from "./options.js";
// @ts-types="./pace/bucket.d.ts"
export { Bucket } from "./pace/bucket.js";
// @ts-types="./pace/meter.d.ts"
export { Meter } from "./pace/meter.js";
// @ts-types="./pace/throttle.d.ts"
export { throttleBytes } from "./pace/throttle.js";
// @ts-types="./text/decoder.d.ts"
export { Decoder } from "./text/decoder.js";
// @ts-types="./text/encoder.d.ts"
export { Encoder } from "./text/encoder.js";
// @ts-types="./text/line-splitter.d.ts"
export { LineSplitter, MAX_LENGTH } from "./text/line-splitter.js";
// @ts-types="./text/surrogates.d.ts"
export { isHighSurrogate } from "./text/surrogates.js";
// @ts-types="./timers.d.ts"
export * from "./timers.js";
