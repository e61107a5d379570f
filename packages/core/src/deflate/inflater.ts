import { joinBytes } from "../encoding/chunk.ts";
import { BitReader } from "./bit-reader.ts";
import { BlockCodes, DISTANCE_SYMBOLS, END_OF_BLOCK, LITERAL_SYMBOLS } from "./block-codes.ts";

/** How far back in the output a match (a copy of earlier bytes) may reach. */
export const WINDOW_SIZE = 32 * 1024;
/** `run` returns once the buffer holds this much: the window, and new output after it. */
const OUTPUT_LIMIT = WINDOW_SIZE + 128 * 1024;
const MAX_MATCH = 258;

/** Why `run` has returned. */
export type InflateStatus = "needs input" | "has output" | "ended" | "damaged";

/**
 * A decoder of deflate data (RFC 1951) that stops at the very symbol where its input ends or is
 * damaged, and gives all the output before that. It is slower than zlib. It is used where there is
 * no zlib, as in a browser, and by `DamageRecovery` to recover output that zlib has dropped.
 *
 * Call `write`, and then `run` and `take` for as long as `run` returns "has output".
 */
export class Inflater {
  readonly #bits = new BitReader();
  readonly #dynamic = new BlockCodes();
  /** The window (earlier output that matches can copy from), followed by new output. */
  readonly #output = new Uint8Array(OUTPUT_LIMIT + MAX_MATCH);
  /** How many bytes of `#output` are in use. */
  #filled = 0;
  /** Where in `#output` the bytes begin that `take` has not returned yet. */
  #taken = 0;
  /**
   * The current block: its codes if it is compressed, or how many bytes it has left if it is stored
   * (not compressed). It is `undefined` between blocks.
   */
  #block: BlockCodes | number | undefined;
  #isLastBlock = false;

  /** The index of the next bit to decode. `write`, `seek` and running out of input all reset it. */
  get position(): number {
    return this.#bits.position;
  }

  /** How many bytes of the input are left over, once the data has ended. */
  get unusedBytes(): number {
    return this.#bits.bytes.length - Math.ceil(this.position / 8);
  }

  /** Adds input. The caller may reuse `bytes` once `run` has returned "needs input". */
  write(bytes: Uint8Array): void {
    const bits = this.#bits;
    const rest = bits.bytes.subarray(bits.position >>> 3);
    bits.bytes = rest.length === 0 ? bytes : joinBytes([rest, bytes]);
    bits.position &= 7;
  }

  /**
   * Starts again, expecting a block's header at bit `position` of `bytes`. The window counts as
   * full, so the output has the right length, but the wrong content until `setWindow` is called.
   */
  seek(bytes: Uint8Array, position: number): void {
    this.#bits.bytes = bytes;
    this.#bits.position = position;
    this.#block = undefined;
    this.#isLastBlock = false;
    this.#filled = WINDOW_SIZE;
    this.#taken = WINDOW_SIZE;
  }

  /** Sets the last bytes of the output so far, which later matches copy from. */
  setWindow(bytes: Uint8Array): void {
    this.#output.set(bytes);
    this.#filled = bytes.length;
    this.#taken = bytes.length;
  }

  /** Decodes as far as it can. Call {@link take} after every run, or output may be overwritten. */
  run(): InflateStatus {
    if (this.#filled >= OUTPUT_LIMIT)
      this.setWindow(this.#output.subarray(this.#filled - WINDOW_SIZE, this.#filled));
    for (;;) {
      const block = this.#block;
      let status: InflateStatus | undefined;
      if (typeof block === "number") status = this.#copyStored(block);
      else if (block) status = this.#decodeSymbols(block);
      else status = this.#isLastBlock ? "ended" : this.#readHeader();
      // A step returns no status when it has finished a header or a block, and decoding goes on.
      if (status) return status;
    }
  }

  /** The new output, as a view that is valid until the next `run`. */
  take(): Uint8Array {
    const start = this.#taken;
    this.#taken = this.#filled;
    return this.#output.subarray(start, this.#filled);
  }

  #readHeader(): InflateStatus | undefined {
    const bits = this.#bits;
    const start = bits.position;
    const isLast = bits.read(1) === 1;
    const type = bits.read(2);
    let block: BlockCodes | number | undefined;
    // Type 0 is a stored block, whose length comes twice, the second time inverted. Type 1 uses the
    // fixed codes, and type 2 defines its own.
    if (type === 0) {
      bits.skipToByte();
      const length = bits.read(16);
      if ((length ^ bits.read(16)) === 0xffff) block = length;
    } else if (type === 1) block = BlockCodes.fixed;
    else if (type === 2 && this.#dynamic.read(bits)) block = this.#dynamic;
    if (bits.overrun) return this.#needInputFrom(start);
    if (block === undefined) return "damaged";
    this.#block = block;
    this.#isLastBlock = isLast;
    return undefined;
  }

  #copyStored(left: number): InflateStatus | undefined {
    const bits = this.#bits;
    const at = bits.position >>> 3;
    const part = bits.bytes.subarray(at, at + Math.min(left, OUTPUT_LIMIT - this.#filled));
    this.#output.set(part, this.#filled);
    this.#filled += part.length;
    bits.position += part.length * 8;
    this.#block = left - part.length || undefined;
    if (this.#filled === OUTPUT_LIMIT) return "has output";
    return part.length < left ? this.#needInputFrom(bits.position) : undefined;
  }

  #decodeSymbols({ literals, distances }: BlockCodes): InflateStatus | undefined {
    const bits = this.#bits;
    while (this.#filled < OUTPUT_LIMIT) {
      const start = bits.position;
      const symbol = bits.readSymbol(literals);
      if (bits.overrun) return this.#needInputFrom(start);
      if (symbol < END_OF_BLOCK) {
        this.#output[this.#filled++] = symbol;
        continue;
      }
      if (symbol === END_OF_BLOCK) {
        this.#block = undefined;
        return undefined;
      }
      if (symbol >= LITERAL_SYMBOLS) return "damaged";
      const length = readLength(bits, symbol);
      const distance = readDistance(bits, bits.readSymbol(distances));
      if (bits.overrun) return this.#needInputFrom(start);
      if (distance > this.#filled) return "damaged";
      this.#copyMatch(length, distance);
    }
    return "has output";
  }

  #copyMatch(length: number, distance: number): void {
    const output = this.#output;
    const start = this.#filled;
    const end = start + length;
    // A match may overlap its own output, so in general it goes a byte at a time.
    if (distance === 1 && length > 32) output.fill(output[start - 1]!, start, end);
    else for (let at = start; at < end; at++) output[at] = output[at - distance]!;
    this.#filled = end;
  }

  /**
   * The header or symbol at bit `position` is incomplete. Keeps it, to decode with the next input.
   */
  #needInputFrom(position: number): InflateStatus {
    const bits = this.#bits;
    bits.bytes = new Uint8Array(bits.bytes.subarray(position >>> 3));
    bits.position = position & 7;
    return "needs input";
  }
}

// The tables of RFC 1951, section 3.2.5, follow a rule: the extra bits go up by one for every four
// length symbols, and for every two distance symbols.

function readLength(bits: BitReader, symbol: number): number {
  const index = symbol - 257;
  if (index < 8) return index + 3;
  if (index === 28) return MAX_MATCH;
  const extra = (index >> 2) - 1;
  return ((4 + (index & 3)) << extra) + 3 + bits.read(extra);
}

/**
 * For an invalid symbol, returns a distance beyond any window, which the caller reports as damage.
 */
function readDistance(bits: BitReader, symbol: number): number {
  if (symbol < 4) return symbol + 1;
  if (symbol >= DISTANCE_SYMBOLS) return 2 * OUTPUT_LIMIT;
  const extra = (symbol >> 1) - 1;
  return ((2 + (symbol & 1)) << extra) + 1 + bits.read(extra);
}
