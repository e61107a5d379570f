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
    /** It is one part of several, so it may be the empty rest of a stream whose start was read. */
    isPart?: boolean;
}
/**
 * The feed of a source, of data, or of a promise of either. Streams are locked; nothing is read.
 * Every call takes its source here, so this is where one that has been used is refused.
 */
export declare function toFeed<T = unknown>(source: unknown, name?: string, hints?: SourceHints): Feed<T>;
/** The same for several sources. If one is refused, those before it are cancelled. */
export declare function toFeeds<T>(sources: readonly unknown[], name: string): Feed<T>[];
export {};
