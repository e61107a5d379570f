import { type Chunk, joinBytes } from "./chunk.ts";
import { isHighSurrogate } from "./surrogates.ts";

/** Turns text into UTF-8, also where a chunk border falls inside a surrogate pair. */
export class Encoder {
  readonly #utf8 = new TextEncoder();
  #highSurrogate = "";

  /** The bytes of `chunk`, possibly none. Bytes pass through as the same array, unless half a pair precedes them. */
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

  /** The bytes of a first half that is still waiting. A surrogate without its partner becomes U+FFFD, as it does in `TextEncoder`. */
  end(): Uint8Array {
    const rest = this.#utf8.encode(this.#highSurrogate);
    this.#highSurrogate = "";
    return rest;
  }
}
