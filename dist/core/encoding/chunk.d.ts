/** A piece of text or of bytes. Strings are written as UTF-8. */
export type Chunk = string | Uint8Array;
/**
 * Returns an item as a chunk. Other binary types become a view of the same memory. An array of
 * byte arrays, which is what the sources of `node:stream/iter` yield, is joined.
 */
export declare function checkChunk(value: unknown): Chunk;
/** A `Uint8Array` over the memory of any buffer or view, or `undefined` for any other value. */
export declare function asBytes(value: unknown): Uint8Array | undefined;
/** Joins chunks into a fresh array. */
export declare function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer>;
/**
 * Puts the bytes that were left over from the previous chunk in front of `chunk`, if there are any.
 */
export declare function prepend(leftover: Uint8Array, chunk: Uint8Array): Uint8Array;
/**
 * A chunk's size as UTF-8. A surrogate pair takes 4 bytes and each half counts 2, so the sum is the
 * same when a chunk border falls inside an emoji.
 */
export declare function byteLength(chunk: Chunk): number;
/** Where to cut `chunk` at or just before `end`, so that no surrogate pair is split. */
export declare function cutPoint(chunk: Chunk, end: number): number;
