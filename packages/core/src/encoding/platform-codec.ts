import { joinBytes, prepend } from "./chunk.ts";
import type { Codec, Decoded } from "./codec.ts";

// Outside streaming mode, Node reads Windows-1252 as Latin-1, so "€" is lost (seen on 20.20; not on
// 24.16 or 26.10): https://github.com/nodejs/node/issues/60888
const STREAM = { stream: true };
const MAX_CHARACTER_BYTES = 4;

/** The codec for UTF-16 or a code page, built on the runtime's `TextDecoder`. */
export function platformCodec(encoding: string, lossy: boolean): Codec {
  return lossy ? new LossyCodec(encoding) : new StrictCodec(encoding);
}

/**
 * Stops at the first invalid byte, and says where that is. A `TextDecoder` does not tell where, and
 * loses its state when it throws. So there are two. The leader decodes each chunk first, and the
 * follower gets it afterwards. If the leader throws, the follower still has the state from before
 * that chunk, and goes over it byte by byte.
 */
class StrictCodec implements Codec {
  readonly encoding: string;
  readonly #leader: TextDecoder;
  readonly #follower: TextDecoder;
  /** How many bytes the follower has accepted. */
  #offset = 0;
  /** The offset just after the last whole character. */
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
      return { text: this.#step(bytes), invalidAt: this.#endOfText };
    }
    // The chunk may end inside a character that proves invalid later. The last bytes go one at a
    // time, so that `#endOfText` shows where that character begins.
    const bulk = Math.max(0, bytes.length - MAX_CHARACTER_BYTES);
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

// In these encodings, one invalid byte can turn three earlier ones into characters as well. Node
// (seen on 20.20, 24.16 and 26.10) makes room for two characters for each new byte, and throws when
// there are more. So a decoder never gets fewer than three bytes at once: a shorter end is padded
// with line feeds.
const NEED_THREE_BYTES = ["gb18030", "euc-jp", "iso-2022-jp"];
const PADDING = Uint8Array.of(0x0a, 0x0a, 0x0a);

/** Puts U+FFFD in place of invalid bytes. */
class LossyCodec implements Codec {
  readonly encoding: string;
  readonly #decoder: TextDecoder;
  readonly #minBytes: number;
  #leftover = new Uint8Array(0);

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#decoder = new TextDecoder(encoding, { ignoreBOM: true });
    this.#minBytes = NEED_THREE_BYTES.includes(encoding) ? PADDING.length : 0;
  }

  decode(chunk: Uint8Array, last: boolean): Decoded {
    const bytes = prepend(this.#leftover, chunk);
    const isShort = bytes.length > 0 && bytes.length < this.#minBytes;
    this.#leftover = new Uint8Array(isShort && !last ? bytes : []);
    if (isShort && !last) return { text: "" };
    const text = this.#decoder.decode(isShort ? joinBytes([bytes, PADDING]) : bytes, STREAM);
    // The line feeds that came from the padding are taken off again.
    if (isShort) return { text: text.replace(/\n{1,3}$/, "") };
    return { text: last ? text + this.#decoder.decode() : text };
  }
}
