const MAX_CODE_BITS = 15;
/** Codes up to this length, which are most of those in use, take a single look-up. */
const TABLE_BITS = 9;
/**
 * What `decode` gives for bits that match no code: a symbol too large to be valid, one bit long.
 */
const NO_SYMBOL = (511 << 4) | 1;

/** A canonical Huffman code, as in RFC 1951, section 3.2.2. */
export class HuffmanCode {
  /** The result of `decode` for each pattern of `TABLE_BITS` bits, or 0 if it is not known. */
  readonly #table = new Uint16Array(1 << TABLE_BITS);
  /** How many codes there are of each length. */
  readonly #counts = new Uint16Array(MAX_CODE_BITS + 1);
  /** While `assign` runs, where in `#symbols` the next symbol of each code length goes. */
  readonly #nextIndex = new Uint16Array(MAX_CODE_BITS + 1);
  /** The symbols, in the order of their codes. Deflate's largest code has 288. */
  readonly #symbols = new Uint16Array(288);

  /**
   * Builds the code from each symbol's code length, which is 0 for a symbol that does not occur.
   * Returns whether the code is valid, which means that it uses every bit pattern exactly once.
   * With `mayBeSparse`, a code of one symbol or none is valid too, as it is in zlib.
   */
  assign(lengths: Uint8Array, mayBeSparse: boolean): boolean {
    const counts = this.#counts.fill(0);
    for (const length of lengths) counts[length]!++;
    const used = lengths.length - counts[0]!;
    // How many bit patterns of the current length no code has taken.
    let unused = 1;
    for (let length = 1, index = 0; length <= MAX_CODE_BITS; length++) {
      unused = unused * 2 - counts[length]!;
      if (unused < 0) return false;
      this.#nextIndex[length] = index;
      index += counts[length]!;
    }
    if (unused > 0 && !(mayBeSparse && used === counts[1])) return false;
    lengths.forEach((length, symbol) => {
      if (length > 0) this.#symbols[this.#nextIndex[length]!++] = symbol;
    });
    this.#table.fill(0);
    return true;
  }

  /** The symbol that `bits` start with, lowest bit first, as `symbol << 4 | length`. */
  decode(bits: number): number {
    const slot = bits & ((1 << TABLE_BITS) - 1);
    const known = this.#table[slot]!;
    if (known !== 0) return known;
    // The table fills on demand, so that a block of a few symbols costs no more than it needs.
    const found = this.#search(bits);
    if ((found & 15) <= TABLE_BITS) this.#table[slot] = found;
    return found;
  }

  #search(bits: number): number {
    // `rank` is the place of the bits so far among the patterns that no shorter code has taken.
    for (let length = 1, rank = 0, index = 0; length <= MAX_CODE_BITS; length++) {
      const count = this.#counts[length]!;
      rank = rank * 2 + ((bits >>> (length - 1)) & 1);
      if (rank < count) return (this.#symbols[index + rank]! << 4) | length;
      rank -= count;
      index += count;
    }
    return NO_SYMBOL;
  }
}
