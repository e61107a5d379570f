// @ts-types="./text-stage.d.ts"
import type { TextMachine } from "./text-stage.js";
/** The default limit for a line or a record, in characters. */
export declare const MAX_LENGTH: number;
type SplitOptions = {
    keepEnds?: boolean | undefined;
    maxLength?: number | undefined;
};
/**
 * Splits text at LF, CRLF and CR, for `lines`, `parseNdjson` and all else that reads by the line.
 */
export declare class LineSplitter implements TextMachine<string> {
    #private;
    constructor({ keepEnds, maxLength }?: SplitOptions);
    /** The number of the line that the next character belongs to. */
    get line(): number;
    push(text: string, out: string[]): void;
    end(out: string[]): void;
    interrupt(out: string[]): void;
}
export {};
