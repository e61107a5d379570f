// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../encoding/decoder.d.ts"
import { type DecodeOptions } from "../encoding/decoder.js";
// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../flow/sinks/consume.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
/**
 * A synchronous parser of text that arrives in pieces, none of them empty. It adds its results to
 * `out`, and those that it adds before it throws are delivered before the error.
 */
export interface TextMachine<O> {
    push(text: string, out: O[]): void;
    end(out: O[]): void;
    /**
     * Called in place of `end` when the text stops at an invalid byte, to output what is complete.
     */
    interrupt?(out: O[]): void;
    /**
     * Called in place of `end` when the source fails, to output whole records that are still
     * buffered.
     */
    flush?(out: O[]): void;
    /**
     * Returns the promise of a user's callback, such as `onError`, that the next push must wait for.
     */
    pending?(): Promise<void> | undefined;
    /** Called with the feed of its results, before the first push. */
    attach?(feed: Feed<O>): void;
    /** The line that the text so far stops in, for the message about a bad byte. */
    readonly line?: number;
}
/** The stage around a text parser: it decodes the chunks, and pushes their text into `machine`. */
export declare function textStage<O>(machine: TextMachine<O>, options: DecodeOptions & AbortOptions): Stage<Chunk, O>;
