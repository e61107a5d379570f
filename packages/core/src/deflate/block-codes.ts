import type { BitReader } from "./bit-reader.ts";
import { HuffmanCode } from "./huffman.ts";

/** In the literal code, lower symbols are bytes and higher ones are the lengths of matches. */
export const END_OF_BLOCK = 256;
export const LITERAL_SYMBOLS = 286;
export const DISTANCE_SYMBOLS = 30;

/**
 * A dynamic block is one that defines its own codes, as a list of code lengths. That list is
 * compressed with a third code, the header code, whose own lengths are stored in this order.
 */
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

let fixed: BlockCodes | undefined;

/** The two Huffman codes of a compressed deflate block. See RFC 1951, sections 3.2.6 and 3.2.7. */
export class BlockCodes {
  /** Literal bytes, the end of the block, and the lengths of matches. */
  readonly literals = new HuffmanCode();
  readonly distances = new HuffmanCode();
  readonly #header = new HuffmanCode();
  readonly #headerLengths = new Uint8Array(HEADER_ORDER.length);
  readonly #lengths = new Uint8Array(LITERAL_SYMBOLS + DISTANCE_SYMBOLS);

  /** The codes that the format defines for blocks that bring none of their own. */
  static get fixed(): BlockCodes {
    if (fixed) return fixed;
    fixed = new BlockCodes();
    // The lengths are from section 3.2.6. `false` is `mayBeSparse`: both codes are complete.
    fixed.literals.assign(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280), false);
    fixed.distances.assign(new Uint8Array(32).fill(5), false);
    return fixed;
  }

  /** Reads the codes from the header of a dynamic block, and tells whether they are valid. */
  read(bits: BitReader): boolean {
    const literalCount = bits.read(5) + 257;
    const distanceCount = bits.read(5) + 1;
    const headerCount = bits.read(4) + 4;
    if (literalCount > LITERAL_SYMBOLS || distanceCount > DISTANCE_SYMBOLS) return false;
    this.#headerLengths.fill(0);
    for (let i = 0; i < headerCount; i++) this.#headerLengths[HEADER_ORDER[i]!] = bits.read(3);
    if (!this.#header.assign(this.#headerLengths, false)) return false;
    const lengths = this.#lengths.subarray(0, literalCount + distanceCount);
    return (
      this.#readLengths(bits, lengths) &&
      lengths[END_OF_BLOCK] !== 0 &&
      // `true` is `mayBeSparse`. For example, a block without matches has no distance codes.
      this.literals.assign(lengths.subarray(0, literalCount), true) &&
      this.distances.assign(lengths.subarray(literalCount), true)
    );
  }

  #readLengths(bits: BitReader, lengths: Uint8Array): boolean {
    for (let at = 0; at < lengths.length; ) {
      const symbol = bits.readSymbol(this.#header);
      if (symbol < 16) {
        lengths[at++] = symbol;
        continue;
      }
      // 16 repeats the last length, and 17 and 18 stand for a short and a long run of zeros. The
      // length of the run follows in 2, 3 or 7 bits.
      const length = symbol === 16 ? lengths[at - 1] : 0;
      const end = at + (symbol === 18 ? 11 + bits.read(7) : 3 + bits.read(symbol - 14));
      if (length === undefined || end > lengths.length) return false;
      lengths.fill(length, at, end);
      at = end;
    }
    return true;
  }
}
