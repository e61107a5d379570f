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

const OPENING_BYTES = 4096;

/** The byte-order mark that `bytes` start with, or `undefined` while more bytes could change the answer. */
export function findMark(bytes: Uint8Array, last: boolean): Mark | undefined {
  for (const [encoding, mark] of MARKS) {
    if (!mark.every((byte, index) => index >= bytes.length || bytes[index] === byte)) continue;
    if (bytes.length >= mark.length) return { encoding, length: mark.length };
    if (!last) return undefined;
  }
  return { length: 0 };
}

/** Watches the opening of an input without a byte-order mark for signs that it is not UTF-8 text at all. */
export class Opening {
  readonly #first: number[] = [];
  #previous = 0;
  #offset = 0;

  /**
   * Looks for UTF-16, which is often valid UTF-8 too: two Latin-1 characters at the very start, or a 16-bit line end.
   * Other NUL bytes, as in the output of `find -print0`, are ordinary text.
   */
  findUtf16(bytes: Uint8Array): { encoding: string; index: number; offset: number } | undefined {
    for (let index = 0; index < bytes.length && this.#offset < OPENING_BYTES; index++) {
      const byte = bytes[index] as number;
      const offset = this.#offset++;
      if (offset < 4) this.#first.push(byte);
      const encoding = offset % 2 === 1 ? this.#utf16EndingWith(byte, offset) : undefined;
      if (encoding) return { encoding, index, offset };
      this.#previous = byte;
    }
    return undefined;
  }

  /** The kind of binary file that the first bytes announce. */
  get format(): "gzip" | "zip" | undefined {
    const [a, b, c, d] = this.#first;
    if (a === 0x1f && b === 0x8b) return "gzip";
    return a === 0x50 && b === 0x4b && c === 3 && d === 4 ? "zip" : undefined;
  }

  #utf16EndingWith(byte: number, offset: number): string | undefined {
    if (offset === 3) {
      const [a, b, c, d] = this.#first;
      if (a && !b && c && !d) return "utf-16le";
      if (!a && b && !c && d) return "utf-16be";
    }
    if (this.format) return undefined;
    if (byte === 0 && isLineEnd(this.#previous)) return "utf-16le";
    return this.#previous === 0 && isLineEnd(byte) ? "utf-16be" : undefined;
  }
}

function isLineEnd(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}
