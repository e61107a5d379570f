const BLOCK_LENGTH = 4096;

/**
 * Gathers the pieces of an unfinished line or record, in linear time and in little more memory than
 * its text.
 */
export class TextBuffer {
  #blocks = "";
  #pieces: string[] = [];
  #length = 0;

  get length(): number {
    return this.#length;
  }

  add(text: string): void {
    this.#length += text.length;
    this.#pieces.push(text);
    // Each string costs tens of bytes beside its text, which adds up if a sender trickles single
    // characters. So small pieces are joined into blocks.
    if (this.#length - this.#blocks.length >= BLOCK_LENGTH) this.#joinPieces();
  }

  /** Empties the buffer and returns its text. */
  take(): string {
    this.#joinPieces();
    const text = this.#blocks;
    this.#blocks = "";
    this.#length = 0;
    return text;
  }

  #joinPieces(): void {
    this.#blocks += this.#pieces.join("");
    this.#pieces = [];
  }
}
