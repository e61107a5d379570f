// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../encoding/decoder.d.ts"
import { type DecodeOptions } from "../encoding/decoder.js";
// @ts-types="../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../flow/sinks/consume.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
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
