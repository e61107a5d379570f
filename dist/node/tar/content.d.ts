import { Feed, type Producer, type Pulled } from "../../core/internal/index.js";
// @ts-types="./header.d.ts"
import type { TarHeader } from "./header.js";
/** What `EntryContent` needs from `TarReader`. */
export interface ContentSource {
    /**
     * The next bytes of the entry, `null` at its end, or `undefined` if `fill` must be called first.
     */
    nextPiece(): Uint8Array | null | undefined;
    /** Reads more of the archive. It resolves to an empty batch, which makes the feed pull again. */
    fill(): Promise<never[]>;
}
/**
 * Produces one entry's bytes. The parser's pieces are valid only until it gets more input, so they
 * are copied unless the consumer has agreed to borrow them.
 */
export declare class EntryContent implements Producer<Uint8Array> {
    #private;
    readonly feed: Feed<Uint8Array>;
    readonly size: number;
    constructor(header: TarHeader, source: ContentSource);
    get owned(): boolean;
    pull(): Pulled<Uint8Array>;
    /** A pending read belongs to the archive, so closing one entry does not wait for it. */
    stalls(): boolean;
    /**
     * Called when the archive moves on or is closed. It fails the feed unless that has ended, since
     * the content would otherwise be cut short without an error.
     */
    expire(reason: unknown): void;
}
/** A feed that fails with `error` when it is first read. */
export declare function failing(error: Error): Feed<Uint8Array>;
export declare function tooLate({ name }: TarHeader): TypeError;
export declare function readTwice({ name }: TarHeader): TypeError;
export declare function noContent({ name, target }: TarHeader): TypeError;
