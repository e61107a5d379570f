// Lets a worker read its own byte range of a file for `pool.mapLines`. A line belongs to the range
// in which it starts, so ranges can be cut anywhere and each line is still read exactly once.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { Decoder, HeadraceError, LineSplitter } from "@headrace/core/internal/worker";

/** A file that can be decoded from the start of any line, and the options to read it with. */
export interface TextFile {
  path: string;
  size: number;
  /** Shows whether another file has taken the path since the main thread looked at it. */
  inode: number;
  encoding: string;
  lossy: boolean | undefined;
  keepEnds: boolean | undefined;
  maxLength: number;
}

/**
 * The lines that start at or after byte `start` and before byte `end`. Ranges are cut at even
 * offsets, so that no UTF-16 code unit is split.
 */
export interface LineRange {
  file: TextFile;
  start: number;
  end: number;
}

const LF = 0x0a;
const CR = 0x0d;
const MAX_CHARACTER_BYTES = 4;
/** How much is read at a time in the search for the start of a line. */
const SEARCH_BYTES = 4096;

const scratch = new Uint8Array(64 * 1024);

/** Reads the lines of a range, up to the first that is too long or holds a bad byte. */
export function readLines({ file, start, end }: LineRange) {
  const descriptor = openSync(file.path, "r");
  try {
    if (fstatSync(descriptor).ino !== file.inode) throw fileChanged(file.path);
    const reader = new LineReader(descriptor, file);
    const first = reader.lineStart(start, end);
    if (first === end) return { items: [] };
    // A line that runs on beyond this is too long, however it is encoded.
    const farthest = Math.min(file.size, end + (file.maxLength + 4) * MAX_CHARACTER_BYTES);
    return reader.lines(first, reader.lineStart(end, farthest));
  } finally {
    closeSync(descriptor);
  }
}

export function fileChanged(path: string): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `"${path}" was changed or replaced while its lines were being read. Read it again, or read a copy.`,
    { path },
  );
}

class LineReader {
  readonly #descriptor: number;
  readonly #file: TextFile;
  /** The size in bytes of a CR or LF: 2 in UTF-16, and otherwise 1. */
  readonly #unit: number;

  constructor(descriptor: number, file: TextFile) {
    this.#descriptor = descriptor;
    this.#file = file;
    this.#unit = file.encoding.startsWith("utf-16") ? 2 : 1;
  }

  /**
   * The offset of the first line that starts at or after `from`, or `limit` if that comes first.
   */
  lineStart(from: number, limit: number): number {
    if (from === 0) return 0;
    const unit = this.#unit;
    for (let at = from; at < limit; at += SEARCH_BYTES) {
      // The read starts one code unit early, since a line starts where the unit before it ends one.
      const bytes = this.#read(at - unit, Math.min(at + SEARCH_BYTES, limit + unit));
      for (let i = 0; i + unit < bytes.length && at + i < limit; i += unit) {
        const before = this.#unitAt(bytes, i);
        if (before === LF || (before === CR && this.#unitAt(bytes, i + unit) !== LF)) return at + i;
      }
    }
    return limit;
  }

  /** `unreadable` says that the lines stop early, at a bad byte or a line that is too long. */
  lines(start: number, end: number): { items: string[]; unreadable: boolean } {
    const { encoding, lossy, keepEnds, maxLength } = this.#file;
    const decoder = new Decoder({ encoding, lossy });
    const splitter = new LineSplitter({ keepEnds, maxLength });
    const items: string[] = [];
    let tooLong = false;
    // Decoding starts at the line end before `start`, so that the decoder cannot take the first
    // line's text for a byte-order mark. That gives an extra empty line, which is removed below.
    const lead = start === 0 ? 0 : this.#unit;
    try {
      for (let at = start - lead; at < end && !decoder.failed; at += scratch.length) {
        splitter.push(decoder.push(this.#read(at, Math.min(at + scratch.length, end))), items);
      }
      if (!decoder.failed) splitter.push(decoder.finish(), items);
      if (decoder.failed) splitter.interrupt(items);
      else splitter.end(items);
    } catch (error) {
      if ((error as HeadraceError).code !== "ERR_LIMIT") throw error;
      tooLong = true;
    }
    if (lead > 0) items.shift();
    return { items, unreadable: tooLong || decoder.failed };
  }

  #unitAt(bytes: Uint8Array, index: number): number {
    if (this.#unit === 1) return bytes[index]!;
    const first = bytes[index]!;
    // A file may end in half a code unit. 0xff keeps that half from being taken for a CR or LF.
    const second = bytes[index + 1] ?? 0xff;
    return this.#file.encoding === "utf-16le" ? first | (second << 8) : (first << 8) | second;
  }

  /** The bytes are valid until the next read. */
  #read(start: number, end: number): Uint8Array {
    const length = Math.min(end, this.#file.size) - start;
    for (let filled = 0; filled < length; ) {
      const count = readSync(this.#descriptor, scratch, filled, length - filled, start + filled);
      if (count === 0) throw fileChanged(this.#file.path);
      filled += count;
    }
    return scratch.subarray(0, length);
  }
}
