import { type Chunk } from "../../core/index.js";
/** Bun's `FileSink`, or a writer of `node:stream/iter`: a sink with methods, and no events. */
export interface WriterObject {
    /** Takes a chunk. It may return a promise. */
    write(chunk: Uint8Array<ArrayBuffer>): unknown;
    /** Finishes. It may return a promise. */
    end(): unknown;
}
interface OptionalMethods {
    flush?(): unknown;
    fail?(reason: unknown): unknown;
}
export declare function isWriterObject(value: unknown): value is WriterObject;
/** What `fromNodeWritable` returns for a `WriterObject`. */
export declare function writerObjectStream(writer: WriterObject & OptionalMethods): WritableStream<Chunk>;
export {};
