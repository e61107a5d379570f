import type { DecodeOptions } from "../../../core/index.js";
/** Gets a line without its ending, and returns what takes its place, or `null` to delete it. */
export type LineUpdater = (line: string, index: number, signal: AbortSignal) => string | null | PromiseLike<string | null>;
/** Turns the bytes of a file into those of its next version, a line at a time. */
export declare class LineEditor {
    #private;
    /** The encoding of new text, where the input shows it too late for the decoder to say. */
    encoding: string | undefined;
    constructor(path: string, change: LineUpdater, options: DecodeOptions & {
        maxLength?: number | undefined;
    });
    /** Takes the next chunk, or `undefined` at the end. The output is valid until the next call. */
    push(chunk: Uint8Array | undefined, signal: AbortSignal): Promise<Uint8Array>;
}
