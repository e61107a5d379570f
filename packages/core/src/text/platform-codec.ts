import type { Codec, Decoded } from "./codec.ts";

// Streaming mode also keeps Node 20 from reading Windows-1252 as Latin-1.
const STREAM = { stream: true };
const LONGEST_CHARACTER = 4;

/**
 * Decodes UTF-16 and the code pages. `TextDecoder` does not say where it failed and loses its state when it does,
 * so a second one follows a chunk behind and goes over a bad chunk byte by byte.
 */
export class PlatformCodec implements Codec {
  readonly encoding: string;
  readonly #leader: TextDecoder;
  readonly #follower: TextDecoder;
  #offset = 0;
  #endOfText = 0;

  constructor(encoding: string, lossy: boolean) {
    this.encoding = encoding;
    this.#leader = new TextDecoder(encoding, { fatal: !lossy, ignoreBOM: true });
    this.#follower = new TextDecoder(encoding, { fatal: !lossy, ignoreBOM: true });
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
