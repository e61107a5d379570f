export type { RecordFormat } from "../core/index.js";
// @ts-types="./compression/compress.d.ts"
export { type CompressOptions, compress } from "./compression/compress.js";
// @ts-types="./compression/decompress.d.ts"
export { type DecompressOptions, decompress } from "./compression/decompress.js";
// @ts-types="./compression/format.d.ts"
export type { CompressionFormat } from "./compression/format.js";
// @ts-types="./compression/gunzip.d.ts"
export { type GunzipOptions, gunzip } from "./compression/gunzip.js";
// @ts-types="./compression/gzip.d.ts"
export { type GzipOptions, gzip } from "./compression/gzip.js";
// @ts-types="./files/copy.d.ts"
export { copy } from "./files/copy.js";
// @ts-types="./files/edit/rewrite.d.ts"
export type { UpdateOptions } from "./files/edit/rewrite.js";
// @ts-types="./files/edit/update.d.ts"
export { update } from "./files/edit/update.js";
// @ts-types="./files/edit/update-json.d.ts"
export { type UpdateJsonOptions, updateJson } from "./files/edit/update-json.js";
// @ts-types="./files/edit/update-lines.d.ts"
export { type UpdateLinesOptions, updateLines } from "./files/edit/update-lines.js";
// @ts-types="./files/log/append.d.ts"
export { type AppendOptions, append } from "./files/log/append.js";
// @ts-types="./files/log/follow.d.ts"
export { type FollowOptions, follow } from "./files/log/follow.js";
// @ts-types="./files/log/open-log.d.ts"
export { type Log, type LogOptions, openLog } from "./files/log/open-log.js";
// @ts-types="./files/open-writer.d.ts"
export { type FileWriter, openWriter, type WriteCommand } from "./files/open-writer.js";
// @ts-types="./files/partial/open-partial.d.ts"
export { openPartial, type PartialOptions } from "./files/partial/open-partial.js";
// @ts-types="./files/partial/partial-file.d.ts"
export type { CommitOptions, PartialFile } from "./files/partial/partial-file.js";
// @ts-types="./files/partial/range-set.d.ts"
export type { ByteRange } from "./files/partial/range-set.js";
// @ts-types="./files/parts/options.d.ts"
export type { WritePartsOptions } from "./files/parts/options.js";
// @ts-types="./files/parts/write-parts.d.ts"
export { type WrittenPart, writeParts } from "./files/parts/write-parts.js";
// @ts-types="./files/read.d.ts"
export { type ReadOptions, read } from "./files/read.js";
// @ts-types="./files/resumable/for-each-resumable.d.ts"
export { type ForEachResumableOptions, forEachResumable, } from "./files/resumable/for-each-resumable.js";
// @ts-types="./files/resumable/options.d.ts"
export type { JobProgress, JobResult, ResumeOptions } from "./files/resumable/options.js";
// @ts-types="./files/resumable/write-resumable.d.ts"
export { type WriteResumableOptions, writeResumable } from "./files/resumable/write-resumable.js";
// @ts-types="./files/spool.d.ts"
export { type Spool, type SpoolOptions, spool } from "./files/spool.js";
// @ts-types="./files/tree/copy-tree.d.ts"
export { type CopyTreeOptions, copyTree } from "./files/tree/copy-tree.js";
// @ts-types="./files/tree/path-filter.d.ts"
export type { GlobOptions } from "./files/tree/path-filter.js";
// @ts-types="./files/tree/walk.d.ts"
export { type WalkEntry, type WalkOptions, walk } from "./files/tree/walk.js";
// @ts-types="./files/write.d.ts"
export { write } from "./files/write.js";
// @ts-types="./files/write-at.d.ts"
export { type WriteAtOptions, writeAt } from "./files/write-at.js";
// @ts-types="./http/download/download.d.ts"
export { type Downloaded, type DownloadOptions, download } from "./http/download/download.js";
// @ts-types="./http/download/fetch-stream.d.ts"
export { fetchStream } from "./http/download/fetch-stream.js";
// @ts-types="./http/serve/file-response.d.ts"
export { fileResponse } from "./http/serve/file-response.js";
// @ts-types="./http/serve/file-response-options.d.ts"
export type { FileResponseOptions } from "./http/serve/file-response-options.js";
// @ts-types="./http/serve/send.d.ts"
export { send } from "./http/serve/send.js";
// @ts-types="./http/upload/receive.d.ts"
export { type Received, type ReceivedFile, receive } from "./http/upload/receive.js";
// @ts-types="./http/upload/receive-options.d.ts"
export type { ReceiveOptions, Upload } from "./http/upload/receive-options.js";
// @ts-types="./io/paths/path.d.ts"
export type { PathLike } from "./io/paths/path.js";
// @ts-types="./io/write-options.d.ts"
export type { WriteOptions, Written } from "./io/write-options.js";
// @ts-types="./process/command.d.ts"
export { type CommandOptions, command, commandOutput } from "./process/command.js";
// @ts-types="./streams/duplex.d.ts"
export { fromNodeDuplex } from "./streams/duplex.js";
// @ts-types="./streams/writable.d.ts"
export { fromNodeWritable } from "./streams/writable.js";
// @ts-types="./terminal/progress-bar.d.ts"
export { progressBar } from "./terminal/progress-bar.js";
