// What @headrace/node and @headrace/workers need to build a source, a stage or a sink. It is
// described in docs/internals.md. None of it is public, and any of it may change.

export { onAbort, unlessAborted } from "../async/abort.ts";
export { Notifier } from "../async/notifier.ts";
export { after, type Deferred, deferred, ignore, settled } from "../async/promises.ts";
export { Semaphore } from "../async/semaphore.ts";
export { nextTurn, TimeSlice } from "../async/time-slice.ts";
export { type Cancel, onNextTurn } from "../async/timers.ts";
export { sleep, withinGrace } from "../async/wait.ts";
export { blocksOf } from "../bytes/rechunk.ts";
export { badType, check, describe } from "../checks/check.ts";
export { is, kindOf } from "../checks/kinds.ts";
export type { CommonOption } from "../checks/options.ts";
export { asBytes, byteLength, type Chunk, checkChunk, joinBytes } from "../encoding/chunk.ts";
export { copyBytes, copyItem } from "../encoding/copy.ts";
export { Decoder } from "../encoding/decoder.ts";
export { Encoder } from "../encoding/encoder.ts";
export { REFUSED } from "../encoding/put-utf8.ts";
export { isHighSurrogate } from "../encoding/surrogates.ts";
export { HeadraceError, tooManyBytes } from "../errors.ts";
export { Feed } from "../flow/engine/feed.ts";
export { batchesOf, generate } from "../flow/engine/generate.ts";
export { preferBytes } from "../flow/engine/prefer-bytes.ts";
export {
  clearBatch,
  type Producer,
  type Pulled,
  type Traits,
} from "../flow/engine/producer.ts";
export { relay } from "../flow/engine/relay.ts";
export { boundedChunks, type SyncTransform, transform } from "../flow/engine/transform.ts";
export { flowOf } from "../flow/flow.ts";
export type { Callback } from "../flow/operators/map.ts";
export { toBytes } from "../flow/operators/to-bytes.ts";
export { consume, each } from "../flow/sinks/consume.ts";
export { eachResult } from "../flow/sinks/each-result.ts";
export { registerSink } from "../flow/sinks/sink-writer.ts";
export { toFeed } from "../flow/sources/to-feed.ts";
export { defineStage } from "../flow/stage.ts";
export { createHasher, type Hasher } from "../hasher.ts";
export { Meter } from "../pace/meter.ts";
export {
  checkRecordFormat,
  type RecordFormatter,
  type StartFormatter,
} from "../records/record-format.ts";
export { LineSplitter, MAX_LENGTH } from "../text/line-splitter.ts";
