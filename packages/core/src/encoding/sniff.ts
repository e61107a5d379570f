// What the first bytes of an input say about it: its byte-order mark, or that it is a binary file
// or UTF-16 without a mark. `Decoder` uses this to choose a codec, and to give advice when decoding
// fails.

/** A byte-order mark, or its absence as a `length` of 0. */
export type Mark = { encoding?: string; length: number };

// The mark of UTF-32LE begins with that of UTF-16LE, so it comes first.
const MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** A kind of binary file that is often taken for text, with the way to read it. */
export type BinaryFormat = { signature: number[]; advice: string };

const GZIP: BinaryFormat = {
  signature: [0x1f, 0x8b],
  advice: "It is gzip data: pipe it through gunzip() first.",
};
const ZIP: BinaryFormat = {
  signature: [0x50, 0x4b, 0x03, 0x04],
  advice: "It is a ZIP archive, as an .xlsx workbook is: unpack it, or save the sheet as CSV.",
};
const FORMATS: BinaryFormat[] = [
  GZIP,
  ZIP,
  {
    signature: [0x28, 0xb5, 0x2f, 0xfd],
    advice: "It is zstd data: put decompress() before this stage.",
  },
  {
    signature: [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0],
    advice: 'It is xz data: put command("xz", ["-d"]) before this stage.',
  },
  {
    signature: [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1],
    advice: "It is an Office file, as an .xls workbook is: save the sheet as CSV.",
  },
];

const MAX_SNIFFED_BYTES = 4096;

/**
 * The byte-order mark that `bytes` start with, or `undefined` while more bytes could change the
 * answer.
 */
export function findMark(bytes: Uint8Array, last: boolean): Mark | undefined {
  for (const [encoding, mark] of MARKS) {
    if (!mayStartWith(bytes, mark)) continue;
    if (bytes.length >= mark.length) return { encoding, length: mark.length };
    if (!last) return undefined;
  }
  return { length: 0 };
}

/**
 * The format that `bytes` announce, `null` for none, or `undefined` while more bytes could change
 * the answer.
 */
export function findFormat(bytes: Uint8Array, last: boolean): BinaryFormat | null | undefined {
  const format = FORMATS.find(({ signature }) => mayStartWith(bytes, signature));
  if (format && bytes.length >= format.signature.length) return format;
  return format && !last ? undefined : null;
}

function mayStartWith(bytes: Uint8Array, start: number[]): boolean {
  return start.every((byte, index) => index >= bytes.length || bytes[index] === byte);
}

/** Watches the start of an input without a byte-order mark for signs that it is not UTF-8 text. */
export class Sniffer {
  /** The first four bytes, as a big-endian number. */
  #first = 0;
  /** The latest four bytes, as a big-endian number. */
  #latest = 0;
  #length = 0;
  #lineEnds = 0;

  /** The kind of binary file that the first four bytes announce. */
  get format(): BinaryFormat | undefined {
    const first = Uint8Array.from([24, 16, 8, 0], (shift) => this.#first >>> shift);
    return FORMATS.find(({ signature }) => mayStartWith(first, signature));
  }

  /**
   * Looks for UTF-16, which is often valid UTF-8 too, with a NUL between the letters. The byte that
   * gives it away is at `index` in `bytes`, and at `offset` in the whole input.
   */
  findUtf16(bytes: Uint8Array): { encoding: string; index: number; offset: number } | undefined {
    for (let index = 0; index < bytes.length && this.#length < MAX_SNIFFED_BYTES; index++) {
      const byte = bytes[index]!;
      const offset = this.#length++;
      this.#latest = (this.#latest << 8) | byte;
      if (offset < 4) this.#first |= byte << (24 - 8 * offset);
      // The latest four bytes are tested whenever they make two whole 16-bit units.
      if (offset < 3 || offset % 2 === 0) continue;
      if (offset === 3 && this.format) {
        // Binary data is not searched any further.
        this.#length = MAX_SNIFFED_BYTES;
        break;
      }
      const big = this.#latest;
      const little = ((big & 0x00ff00ff) << 8) | ((big >>> 8) & 0x00ff00ff);
      if (this.#isUtf16(little >>> 16, little & 0xffff))
        return { encoding: "utf-16le", index, offset };
      if (this.#isUtf16(big >>> 16, big & 0xffff)) return { encoding: "utf-16be", index, offset };
    }
    return undefined;
  }

  /**
   * Whether two 16-bit units are hard to explain as anything but UTF-16: two Latin-1 characters at
   * the very start, a line end after a letter of an alphabet (below U+0900), or the second line end
   * after any other character, which this method counts in `#lineEnds`. A NUL alone is no proof,
   * since the output of `find -print0` is UTF-8 text.
   */
  #isUtf16(previous: number, unit: number): boolean {
    if (previous === 0 || unit === 0) return false;
    if (this.#length === 4 && previous <= 0xff && unit <= 0xff) return true;
    if (unit !== 0x0a && unit !== 0x0d) return false;
    return previous < 0x0900 || ++this.#lineEnds > 1;
  }
}
