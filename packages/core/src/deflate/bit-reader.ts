import type { HuffmanCode } from "./huffman.ts";

/**
 * Reads the bits of deflate data, the lowest of each byte first. Past the end it reads zeros, so a
 * decoder can read a whole symbol and check `overrun` once afterwards.
 */
export class BitReader {
  bytes: Uint8Array = new Uint8Array(0);
  /** The index of the next bit to read, counted in bits from the start of `bytes`. */
  position = 0;

  get overrun(): boolean {
    return this.position > this.bytes.length * 8;
  }

  /** Reads a number of `count` bits, at most 16. */
  read(count: number): number {
    const value = this.#peek() & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  readSymbol(code: HuffmanCode): number {
    const found = code.decode(this.#peek());
    // The low four bits are the length of the code, and the rest is its symbol.
    this.position += found & 15;
    return found >>> 4;
  }

  skipToByte(): void {
    this.position = (this.position + 7) & ~7;
  }

  /** Returns at least the next 17 bits, without moving past them. */
  #peek(): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    const three =
      at + 2 < bytes.length
        ? bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16)
        : (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);
    return three >>> (position & 7);
  }
}
