import { joinBytes } from "./chunk.ts";
import type { Codec, Decoded } from "./codec.ts";

// Streaming mode also keeps Node 20 from reading Windows-1252 as Latin-1.
const STREAM = { stream: true };
const LONGEST_CHARACTER = 4;

/** The codec for UTF-16 or a code page. */
export function platformCodec(encoding: string, lossy: boolean): Codec {
  return lossy ? new LossyCodec(encoding) : new StrictCodec(encoding);
}

/**
 * `TextDecoder` does not say where it failed and loses its state when it does,
 * so a second one follows a chunk behind and goes over a bad chunk byte by byte.
 */
class StrictCodec implements Codec {
  readonly encoding: string;
  readonly #leader: TextDecoder;
  readonly #follower: TextDecoder;
  #offset = 0;
  #endOfText = 0;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#leader = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    this.#follower = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  }

  decode(bytes: Uint8Array, last: boolean): Decoded {
    let text: string;
    try {
      text = this.#leader.decode(bytes, STREAM);
      if (last) text += this.#leader.decode();
    } catch {
      return { text: this.#step(bytes), bad: this.#endOfText };
    }
    // Stepping over the last bytes shows where a character that the next chunk finishes begins.
    const bulk = Math.max(0, bytes.length - LONGEST_CHARACTER);
    this.#follower.decode(bytes.subarray(0, bulk), STREAM);
    this.#offset += bulk;
    this.#step(bytes.subarray(bulk));
    return { text };
  }

  /** Gives the follower one byte at a time, and returns the text up to the first bad one. */
  #step(bytes: Uint8Array): string {
    let text = "";
    for (let index = 0; index < bytes.length; index++) {
      let character: string;
      try {
        character = this.#follower.decode(bytes.subarray(index, index + 1), STREAM);
      } catch {
        break;
      }
      this.#offset++;
      if (character !== "") this.#endOfText = this.#offset;
      text += character;
    }
    return text;
  }
}

// A bad byte in these can let go of three held ones. Node 20 has room for two characters for each new byte, and throws
// when there are more, so it never gets fewer than three bytes at once.
const HOLDS_THREE = ["gb18030", "euc-jp", "iso-2022-jp"];
const PADDING = Uint8Array.of(0x0a, 0x0a, 0x0a);

class LossyCodec implements Codec {
  readonly encoding: string;
  readonly #decoder: TextDecoder;
  readonly #fewest: number;
  #held = new Uint8Array(0);

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#decoder = new TextDecoder(encoding, { ignoreBOM: true });
    this.#fewest = HOLDS_THREE.includes(encoding) ? PADDING.length : 0;
  }

  decode(chunk: Uint8Array, last: boolean): Decoded {
    const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
    const isShort = bytes.length > 0 && bytes.length < this.#fewest;
    this.#held = new Uint8Array(isShort && !last ? bytes : []);
    if (isShort && !last) return { text: "" };
    const text = this.#decoder.decode(isShort ? joinBytes([bytes, PADDING]) : bytes, STREAM);
    if (isShort) return { text: text.replace(/\n{1,3}$/, "") };
    return { text: last ? text + this.#decoder.decode() : text };
  }
}
