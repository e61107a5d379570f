import { Feed, type Producer, type Pulled } from "../../core/internal/index.js";
// @ts-types="./header.d.ts"
import type { TarHeader } from "./header.js";
/** The entry's pieces, as `TarParser.nextContent` gives them, and the way to wait for more. */
export interface ContentSource {
    nextPiece(): Uint8Array | null | undefined;
    fill(): Promise<never[]>;
}
export declare class EntryContent implements Producer<Uint8Array> {
    #private;
    readonly feed: Feed<Uint8Array>;
    readonly size: number;
    constructor(header: TarHeader, source: ContentSource);
    get owned(): boolean;
    pull(): Pulled<Uint8Array>;
    /** A pending read belongs to the archive, so closing one entry does not wait for it. */
    stalls(): boolean;
    /** Fails the feed unless it has ended, since it would otherwise come out short. */
    expire(reason: unknown): void;
}
export declare function failing(error: Error): Feed<Uint8Array>;
export declare function tooLate({ name }: TarHeader): TypeError;
export declare function readTwice({ name }: TarHeader): TypeError;
export declare function noContent({ name, target }: TarHeader): TypeError;
