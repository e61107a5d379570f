// @ts-types="../../encoding/chunk.d.ts"
import { type Chunk } from "../../encoding/chunk.js";
// @ts-types="../engine/feed.d.ts"
import { Feed } from "../engine/feed.js";
/** Anything that gives items one after another. Node readables are async iterables. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;
/** Bytes in any of their usual containers. */
export type Binary = ArrayBuffer | ArrayBufferView | Blob | Request | Response;
/** Anything that can be written: text, bytes, or a source of them. */
export type Data = Chunk | Binary | Source<Chunk>;
/** What the caller of `toFeed` knows about the source. */
interface SourceHints {
    /** Tells, on close, whether a generator or a promise that is at work may never answer. */
    stalls?(): boolean;
    /**
     * Whether the source is one of several, as in `concat`. A stream that has been read to its end is
     * then accepted as empty.
     */
    isPart?: boolean;
}
/**
 * The feed of a source, of data, or of a promise of either. Streams are locked, but nothing is
 * read. Every call takes its source here, so this is where a source that has been used is refused.
 * `name` is what an error message calls the source.
 */
export declare function toFeed<T = unknown>(source: unknown, name?: string, hints?: SourceHints): Feed<T>;
/** The same for several sources. If one is refused, those before it are cancelled. */
export declare function toFeeds<T>(sources: readonly unknown[], name: string): Feed<T>[];
export {};
