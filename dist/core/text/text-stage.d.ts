// @ts-types="../flow/chunk.d.ts"
import type { Chunk } from "../flow/chunk.js";
// @ts-types="../flow/consume.d.ts"
import type { AbortOptions } from "../flow/consume.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
// @ts-types="./decoder.d.ts"
import { type DecodeOptions } from "./decoder.js";
/** A synchronous reader of text that arrives in pieces, none of them empty. */
export interface TextMachine<O> {
    push(text: string, out: O[]): void;
    end(out: O[]): void;
    /** The text stops here, at a bad byte: hands over what is known to be good. */
    interrupt?(out: O[]): void;
    /** The source has failed: hands over the whole records that were held back. */
    flush?(out: O[]): void;
    /** A caller's callback that is still at work. */
    pending?(): Promise<void> | undefined;
    /** The line that the text so far stops in, for the message about a bad byte. */
    readonly line?: number;
}
/** A stage that decodes chunks for `machine`. */
export declare function textStage<O>(machine: TextMachine<O>, options: DecodeOptions & AbortOptions): Stage<Chunk, O>;
