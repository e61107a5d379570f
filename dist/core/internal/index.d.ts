// @ts-types="../async/abort.d.ts"
export { onAbort, unlessAborted } from "../async/abort.js";
// @ts-types="../async/notifier.d.ts"
export { Notifier } from "../async/notifier.js";
// @ts-types="../async/promises.d.ts"
export { after, type Deferred, deferred, ignore, settled } from "../async/promises.js";
// @ts-types="../async/semaphore.d.ts"
export { Semaphore } from "../async/semaphore.js";
// @ts-types="../async/time-slice.d.ts"
export { nextTurn, TimeSlice } from "../async/time-slice.js";
// @ts-types="../async/timers.d.ts"
export { type Cancel, onNextTurn } from "../async/timers.js";
// @ts-types="../async/wait.d.ts"
export { sleep, withinGrace } from "../async/wait.js";
// @ts-types="../bytes/rechunk.d.ts"
export { blocksOf } from "../bytes/rechunk.js";
// @ts-types="../checks/check.d.ts"
export { badType, check, describe } from "../checks/check.js";
// @ts-types="../checks/kinds.d.ts"
export { is, kindOf } from "../checks/kinds.js";
// @ts-types="../checks/options.d.ts"
export type { CommonOption } from "../checks/options.js";
// @ts-types="../encoding/chunk.d.ts"
export { asBytes, byteLength, type Chunk, checkChunk, joinBytes } from "../encoding/chunk.js";
// @ts-types="../encoding/copy.d.ts"
export { copyBytes, copyItem } from "../encoding/copy.js";
// @ts-types="../encoding/decoder.d.ts"
export { Decoder } from "../encoding/decoder.js";
// @ts-types="../encoding/encoder.d.ts"
export { Encoder } from "../encoding/encoder.js";
// @ts-types="../encoding/put-utf8.d.ts"
export { REFUSED } from "../encoding/put-utf8.js";
// @ts-types="../encoding/surrogates.d.ts"
export { isHighSurrogate } from "../encoding/surrogates.js";
// @ts-types="../errors.d.ts"
export { HeadraceError, tooManyBytes } from "../errors.js";
// @ts-types="../flow/engine/feed.d.ts"
export { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/engine/generate.d.ts"
export { batchesOf, generate } from "../flow/engine/generate.js";
// @ts-types="../flow/engine/prefer-bytes.d.ts"
export { preferBytes } from "../flow/engine/prefer-bytes.js";
// @ts-types="../flow/engine/producer.d.ts"
export { clearBatch, type Producer, type Pulled, type Traits, } from "../flow/engine/producer.js";
// @ts-types="../flow/engine/relay.d.ts"
export { relay } from "../flow/engine/relay.js";
// @ts-types="../flow/engine/transform.d.ts"
export { boundedChunks, type SyncTransform, transform } from "../flow/engine/transform.js";
// @ts-types="../flow/flow.d.ts"
export { flowOf } from "../flow/flow.js";
// @ts-types="../flow/operators/map.d.ts"
export type { Callback } from "../flow/operators/map.js";
// @ts-types="../flow/operators/to-bytes.d.ts"
export { toBytes } from "../flow/operators/to-bytes.js";
// @ts-types="../flow/sinks/consume.d.ts"
export { consume, each } from "../flow/sinks/consume.js";
// @ts-types="../flow/sinks/each-result.d.ts"
export { eachResult } from "../flow/sinks/each-result.js";
// @ts-types="../flow/sinks/sink-writer.d.ts"
export { registerSink } from "../flow/sinks/sink-writer.js";
// @ts-types="../flow/sources/to-feed.d.ts"
export { toFeed } from "../flow/sources/to-feed.js";
// @ts-types="../flow/stage.d.ts"
export { defineStage } from "../flow/stage.js";
// @ts-types="../hasher.d.ts"
export { createHasher, type Hasher } from "../hasher.js";
// @ts-types="../pace/meter.d.ts"
export { Meter } from "../pace/meter.js";
// @ts-types="../records/record-format.d.ts"
export { checkRecordFormat, type RecordFormatter, type StartFormatter, } from "../records/record-format.js";
// @ts-types="../text/line-splitter.d.ts"
export { LineSplitter, MAX_LENGTH } from "../text/line-splitter.js";
