import type { DecodeOptions } from "../../../core/index.js";
/** Gets a line without its ending, and returns what takes its place, or `null` to delete it. */
export type LineUpdater = (line: string, index: number, signal: AbortSignal) => string | null | PromiseLike<string | null>;
/**
 * The core of `updateLines`: splits chunks into lines, calls back for each, and gives the new
 * bytes.
 */
export declare class LineEditor {
    #private;
    /**
     * The encoding for new text, if it is not to be taken from the decoder. `updateLines` sets it
     * when `fallbackEncoding` is given, since the decoder may then learn the file's encoding only
     * after some lines have been replaced.
     */
    encoding: string | undefined;
    constructor(path: string, change: LineUpdater, options: DecodeOptions & {
        maxLength?: number | undefined;
    });
    /** Takes the next chunk, or `undefined` at the end. The output is valid until the next call. */
    push(chunk: Uint8Array | undefined, signal: AbortSignal): Promise<Uint8Array>;
}
