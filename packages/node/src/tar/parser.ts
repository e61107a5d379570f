// The tar parser: synchronous, and with no knowledge of streams.
//
// It is our own because the libraries give wrong results without an error. node-tar 7.5 and
// tar-stream 3.3 take an archive that is cut between two entries for a whole one. Those two and
// modern-tar 0.8, even when told to be strict, misread or drop the sparse files of GNU tar and
// bsdtar.
import { Buffer } from "node:buffer";
import { HeadraceError } from "@headrace/core";
import { DAMAGED, entryError } from "../archive/errors.ts";
import {
  BLOCK_SIZE,
  bytesIn,
  FIELDS,
  hasValidChecksum,
  numberIn,
  paddingAfter,
  textIn,
} from "./block.ts";
import { type Extensions, type NameDecoder, parseHeader, type TarHeader } from "./header.ts";
import { lookUp, parseRecords } from "./pax.ts";
import { type ContentMap, isConsistent, readMap, type Step } from "./sparse.ts";

// The headers of one entry are held in memory, with its attributes and its map of holes.
const MAX_HEADERS_SIZE = 4 * 2 ** 20;
/** Supplies the holes of sparse files, and is what `isAllZeros` compares with. */
const ZEROS = /* @__PURE__ */ Buffer.alloc(64 * 1024);

// The types of header that are no entry: pax records ("X" on Solaris), global pax records, GNU's
// long name and long link target, and the label of a tape.
const EXTENSION_TYPES = ["x", "X", "g", "L", "K", "V"];

/**
 * Reads ustar, pax, GNU and v7 archives. Call `nextHeader`, and then `nextContent` for as much of
 * that entry as is wanted. Either returns `undefined` when it needs a `push` first.
 */
export class TarParser {
  readonly #decoder: NameDecoder;
  readonly #headers = this.#parse();
  #chunk: Uint8Array = new Uint8Array(0);
  #chunkOffset = 0;
  /** The number of bytes of the archive that have been used. */
  #position = 0;
  #headersSize = 0;
  #sawEndMarker = false;
  /** The latest time in a global pax header, which is the default for all entries after it. */
  #globalTime: Buffer | undefined;

  // The current entry: its name, where its stored bytes belong, the index in `#map.ranges` of the
  // next range, and how many bytes of content have been returned.
  #name: string | undefined;
  #map: ContentMap = { size: 0, ranges: [], storedSize: 0 };
  #rangeIndex = 0;
  #contentOffset = 0;

  constructor(decoder: NameDecoder) {
    this.#decoder = decoder;
  }

  /** The parser uses `chunk` until it asks for the next, and keeps no part of it after that. */
  push(chunk: Uint8Array): void {
    this.#chunk = chunk;
    this.#chunkOffset = 0;
  }

  /** Call this when no input is left. It throws unless the archive was whole. */
  end(): void {
    if (this.#sawEndMarker) return;
    const advice = "It was cut off: get a fresh copy.";
    if (this.#name !== undefined) {
      throw entryError("ERR_INCOMPLETE", this.#name, `is where the archive ends. ${advice}`);
    }
    const message =
      this.#position < BLOCK_SIZE
        ? `The data has only ${this.#position} bytes. It is no tar archive, or one that was cut off.`
        : `The archive ends after ${this.#position} bytes, without its end marker. ${advice}`;
    throw new HeadraceError("ERR_INCOMPLETE", message);
  }

  /**
   * Skips the rest of the current entry and returns the next header, or `undefined` if it needs
   * more input. After the last entry it always returns `undefined`.
   */
  nextHeader(): TarHeader | undefined {
    return this.#headers.next().value;
  }

  /** The next piece of a file, or `null` at its end. The piece is valid until the next `push`. */
  nextContent(): Uint8Array | null | undefined {
    const { size, ranges } = this.#map;
    for (; this.#contentOffset < size; this.#rangeIndex += 2) {
      const start = ranges[this.#rangeIndex] ?? size;
      const end = start + (ranges[this.#rangeIndex + 1] ?? 0);
      if (this.#contentOffset === end) continue;
      const piece =
        this.#contentOffset < start
          ? ZEROS.subarray(0, Math.min(start - this.#contentOffset, ZEROS.length))
          : this.#takeUpTo(end - this.#contentOffset);
      this.#contentOffset += piece?.length ?? 0;
      return piece;
    }
    return null;
  }

  *#parse(): Generator<TarHeader | undefined, never, void> {
    for (let entry = yield* this.#readEntry(); entry; entry = yield* this.#readEntry()) {
      const { storedSize } = this.#map;
      const end = this.#position + storedSize + paddingAfter(storedSize);
      // `tar -c .` lists the top folder itself, which is no entry in a ZIP archive either.
      if (entry.name !== "/") yield entry;
      while (this.#position < end) if (!this.#takeUpTo(end - this.#position)) yield;
      this.#name = undefined;
    }
    this.#sawEndMarker = true;
    // Stopping here would hide the entries after a header that was zeroed, or in a second archive.
    for (;;) {
      const padding = this.#takeUpTo(ZEROS.length);
      if (!padding) yield;
      else if (!isAllZeros(padding)) throw dataAfterEnd();
    }
  }

  /** Reads all the headers of one entry. Returns `undefined` at the end marker. */
  *#readEntry(): Step<TarHeader | undefined> {
    const extensions: Extensions = { records: [] };
    // Set after a header that describes the next entry, where the archive therefore cannot end.
    let needsEntry = false;
    this.#headersSize = 0;
    for (;;) {
      const position = this.#position;
      const block = yield* this.#take(BLOCK_SIZE);
      // The marker should be two blocks, but some writers stop at one, and no entry starts like it.
      if (!needsEntry && isAllZeros(block)) return undefined;
      if (!hasValidChecksum(block)) throw badHeader(position, "does not match its checksum");
      const type = textIn(block, FIELDS.type);
      if (!EXTENSION_TYPES.includes(type)) return yield* this.#startEntry(block, extensions);

      const size = numberIn(block, FIELDS.size);
      if (!(size >= 0)) throw badHeader(position, "has an impossible size");
      const data = (yield* this.#take(size + paddingAfter(size))).subarray(0, size);
      needsEntry ||= type !== "g" && type !== "V";
      if (type === "L") extensions.longName = bytesIn(data, [0, size]);
      else if (type === "K") extensions.longTarget = bytesIn(data, [0, size]);
      else if (type !== "V") {
        const records = parseRecords(data);
        if (!records) throw badHeader(position, "has malformed pax records");
        if (type !== "g") extensions.records = extensions.records.concat(records);
        else this.#globalTime = lookUp(records, "mtime") ?? this.#globalTime;
      }
    }
  }

  *#startEntry(block: Buffer, extensions: Extensions): Step<TarHeader> {
    if (this.#globalTime) extensions.records.unshift(["mtime", this.#globalTime]);
    const { header, storedSize } = parseHeader(block, extensions, this.#decoder);
    const { name, type } = header;
    this.#name = name;
    this.#map = { size: 0, ranges: [], storedSize };
    this.#rangeIndex = 0;
    this.#contentOffset = 0;
    if (type !== "file") return header;
    const file = { name, block, records: extensions.records, storedSize };
    this.#map = yield* readMap(file, () => this.#take(BLOCK_SIZE));
    if (!isConsistent(this.#map)) {
      throw entryError("ERR_PARSE", name, `has an impossible map of holes. ${DAMAGED}`);
    }
    header.size = this.#map.size;
    return header;
  }

  /** A copy of the next `length` bytes, which are a part of an entry's headers. */
  *#take(length: number): Step<Buffer> {
    this.#headersSize += length;
    if (this.#headersSize > MAX_HEADERS_SIZE) throw headersTooLarge(this.#position);
    const bytes = Buffer.allocUnsafe(length);
    for (let filled = 0; filled < length; ) {
      const piece = this.#takeUpTo(length - filled);
      if (piece) bytes.set(piece, filled);
      else yield;
      filled += piece?.length ?? 0;
    }
    return bytes;
  }

  /** Consumes up to `length` bytes without copying. Returns `undefined` if the chunk is used up. */
  #takeUpTo(length: number): Uint8Array | undefined {
    const start = this.#chunkOffset;
    if (start >= this.#chunk.length) return undefined;
    this.#chunkOffset = Math.min(start + length, this.#chunk.length);
    this.#position += this.#chunkOffset - start;
    return this.#chunk.subarray(start, this.#chunkOffset);
  }
}

function isAllZeros(bytes: Uint8Array): boolean {
  return bytes[0] === 0 && ZEROS.subarray(0, bytes.length).equals(bytes);
}

function badHeader(position: number, problem: string): HeadraceError {
  const message =
    position === 0
      ? `The data is no tar archive, or a damaged one: its first header ${problem}. ` +
        'If it is Brotli, pipe it through decompress({ format: "brotli" }) first.'
      : `The header at byte ${position} of the tar data ${problem}. ${DAMAGED}`;
  return new HeadraceError("ERR_PARSE", message);
}

function dataAfterEnd(): HeadraceError {
  return new HeadraceError(
    "ERR_PARSE",
    "More data follows the archive's end marker. The archive is damaged, or several were joined. " +
      "Joined archives can be extracted with tar --ignore-zeros.",
  );
}

function headersTooLarge(position: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `The headers at byte ${position} of the tar data are over ${MAX_HEADERS_SIZE} bytes for one ` +
      "entry. If the archive is not damaged, pack it again without attributes or sparse files.",
    { limit: MAX_HEADERS_SIZE },
  );
}
