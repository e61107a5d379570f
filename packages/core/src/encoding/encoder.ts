import { type Chunk, joinBytes } from "./chunk.ts";
import { isHighSurrogate } from "./surrogates.ts";

/** Turns text into UTF-8, also where a chunk border falls inside a surrogate pair. */
export class Encoder {
  readonly #utf8 = new TextEncoder();
  /** The first half of a surrogate pair that ended the previous chunk, or else "". */
  #highSurrogate = "";

  /**
   * The bytes of `chunk`, possibly none. Bytes pass through as the same array, unless half a pair
   * precedes them.
   */
  push(chunk: Chunk): Uint8Array {
    if (typeof chunk !== "string") {
      return this.#highSurrogate === "" || chunk.length === 0
        ? chunk
        : joinBytes([this.end(), chunk]);
    }
    const text = this.#highSurrogate + chunk;
    const whole = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
    this.#highSurrogate = text.slice(whole);
    return this.#utf8.encode(text.slice(0, whole));
  }

  /**
   * Returns the bytes for a first half of a pair that is still waiting, if there is one. Without
   * its partner it becomes U+FFFD, as it does in `TextEncoder`.
   */
  end(): Uint8Array {
    const rest = this.#utf8.encode(this.#highSurrogate);
    this.#highSurrogate = "";
    return rest;
  }
}
