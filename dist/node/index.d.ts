// @ts-types="./bridge/command.d.ts"
export { type CommandOptions, command, commandOutput } from "./bridge/command.js";
// @ts-types="./bridge/duplex.d.ts"
export { fromNodeDuplex } from "./bridge/duplex.js";
// @ts-types="./bridge/gunzip.d.ts"
export { type GunzipOptions, gunzip } from "./bridge/gunzip.js";
// @ts-types="./bridge/gzip.d.ts"
export { type GzipOptions, gzip } from "./bridge/gzip.js";
// @ts-types="./bridge/progress-bar.d.ts"
export { progressBar } from "./bridge/progress-bar.js";
// @ts-types="./bridge/writable.d.ts"
export { fromNodeWritable } from "./bridge/writable.js";
// @ts-types="./files/append.d.ts"
export { type AppendOptions, append } from "./files/append.js";
// @ts-types="./files/copy.d.ts"
export { copy } from "./files/copy.js";
// @ts-types="./files/copy-tree.d.ts"
export { type CopyTreeOptions, copyTree } from "./files/copy-tree.js";
// @ts-types="./files/edit/rewrite.d.ts"
export type { UpdateOptions } from "./files/edit/rewrite.js";
// @ts-types="./files/follow.d.ts"
export { type FollowOptions, follow } from "./files/follow.js";
// @ts-types="./files/open-log.d.ts"
export { type Log, type LogOptions, openLog } from "./files/open-log.js";
// @ts-types="./files/open-writer.d.ts"
export { type FileWriter, openWriter, type WriteCommand } from "./files/open-writer.js";
// @ts-types="./files/partial/partial-file.d.ts"
export type { CommitOptions, PartialFile } from "./files/partial/partial-file.js";
// @ts-types="./files/partial/range-set.d.ts"
export type { ByteRange } from "./files/partial/range-set.js";
// @ts-types="./files/partial.d.ts"
export { openPartial, type PartialOptions } from "./files/partial.js";
// @ts-types="./files/path-filter.d.ts"
export type { GlobOptions } from "./files/path-filter.js";
// @ts-types="./files/read.d.ts"
export { type ReadOptions, read } from "./files/read.js";
// @ts-types="./files/spool.d.ts"
export { type Spool, type SpoolOptions, spool } from "./files/spool.js";
// @ts-types="./files/update.d.ts"
export { update } from "./files/update.js";
// @ts-types="./files/update-json.d.ts"
export { type UpdateJsonOptions, updateJson } from "./files/update-json.js";
// @ts-types="./files/update-lines.d.ts"
export { type UpdateLinesOptions, updateLines } from "./files/update-lines.js";
// @ts-types="./files/walk.d.ts"
export { type WalkEntry, type WalkOptions, walk } from "./files/walk.js";
// @ts-types="./files/write.d.ts"
export { write } from "./files/write.js";
// @ts-types="./files/write-at.d.ts"
export { type WriteAtOptions, writeAt } from "./files/write-at.js";
// @ts-types="./http/download.d.ts"
export { type Downloaded, type DownloadOptions, download } from "./http/download.js";
// @ts-types="./http/fetch-stream.d.ts"
export { fetchStream } from "./http/fetch-stream.js";
// @ts-types="./http/file-response.d.ts"
export { fileResponse } from "./http/file-response.js";
// @ts-types="./http/file-response-options.d.ts"
export type { FileResponseOptions } from "./http/file-response-options.js";
// @ts-types="./http/receive.d.ts"
export { type Received, type ReceivedFile, receive } from "./http/receive.js";
// @ts-types="./http/receive-options.d.ts"
export type { ReceiveOptions, Upload } from "./http/receive-options.js";
// @ts-types="./http/send.d.ts"
export { send } from "./http/send.js";
// @ts-types="./io/path.d.ts"
export type { PathLike } from "./io/path.js";
// @ts-types="./io/write-options.d.ts"
export type { WriteOptions, Written } from "./io/write-options.js";
