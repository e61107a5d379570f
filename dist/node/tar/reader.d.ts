import { type Data, type Flow } from "../../core/index.js";
import { Feed, type Producer, type Pulled } from "../../core/internal/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="./content.d.ts"
import { type ContentSource } from "./content.js";
// @ts-types="./entry.d.ts"
import type { TarEntry } from "./entry.js";
// @ts-types="./header.d.ts"
import type { TarHeader } from "./header.js";
// @ts-types="./options.d.ts"
import type { TarSettings } from "./options.js";
/** An archive, plain or compressed: a path, or its bytes in any form. A string is always a path. */
export type TarSource = PathLike | Exclude<Data, string> | PromiseLike<Exclude<Data, string>>;
export declare class TarReader implements Producer<TarHeader>, ContentSource {
    #private;
    /**
     * The headers, one per batch, so that the next pull shows that the consumer has finished with the
     * previous entry.
     */
    readonly headers: Feed<TarHeader>;
    readonly signal: AbortSignal | undefined;
    constructor(source: TarSource, settings: TarSettings);
    /**
     * The next header. The headers end only when the input does, because a gzip or zstd checksum
     * comes after the archive's end marker.
     */
    pull(): Pulled<TarHeader>;
    interrupt(_reason: unknown, given?: unknown): void;
    /**
     * The content of an entry. The feed fails if the entry is no longer the current one, if its
     * content was asked for before, or if it is a hard link.
     */
    content(header: TarHeader): Feed<Uint8Array>;
    nextPiece(): Uint8Array | null | undefined;
    /** Gives the parser its next chunk. The result is an empty batch, which means "ask again". */
    fill(): Promise<never[]>;
}
/** The entry that a caller sees. */
export declare function tarEntryOf(header: TarHeader, read: () => Flow<Uint8Array>): TarEntry;
