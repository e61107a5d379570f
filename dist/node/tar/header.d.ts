import { Buffer } from "node:buffer";
// @ts-types="../archive/entry.d.ts"
import type { EntryHeader } from "../archive/entry.js";
// @ts-types="./entry.d.ts"
import type { TarEntry } from "./entry.js";
// @ts-types="./pax.d.ts"
import { type PaxRecord } from "./pax.js";
export type TarHeader = EntryHeader<TarEntry["type"]>;
/** What the extended headers before an entry say about it. */
export interface Extensions {
    records: PaxRecord[];
    /** GNU's format has a kind of header for each of these, where pax has a record. */
    longName?: Buffer;
    longTarget?: Buffer;
}
/** Decodes names in the code page of the `encoding` option. `undefined` means UTF-8. */
export type NameDecoder = {
    decode(bytes: Uint8Array): string;
} | undefined;
/**
 * Parses a tar header. `storedSize` is the number of bytes that follow the header in the archive,
 * without the padding. A file's `header.size` is left at 0: `TarParser` sets it once it knows
 * whether the file is sparse.
 */
export declare function parseHeader(block: Buffer, { records, longName, longTarget }: Extensions, decoder: NameDecoder): {
    header: TarHeader;
    storedSize: number;
};
