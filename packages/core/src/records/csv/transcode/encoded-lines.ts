const LF = 0x0a;
// Room for a piece of the usual 64 Ki characters. Of a longer text, only the start is encoded.
const CAPACITY = 192 * 1024;
const HALF_PAIR = /\p{Surrogate}/u;

/** A text as UTF-8, with a cursor that stands at the start of the same line in both forms. */
export class EncodedLines {
  /** Four zeros follow the `length` bytes of text, so that a scan ends there by itself. */
  readonly bytes: Uint8Array = new Uint8Array(CAPACITY + 4);
  readonly view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  textPosition = 0;
  bytePosition = 0;

  readonly #encoder = new TextEncoder();
  #text = "";

  /** Moves to the line at `start` of `text`. Returns false if the bytes have no such line. */
  seek(text: string, start: number): boolean {
    if (start > 0 && text.charCodeAt(start - 1) !== LF) return false;
    if (text !== this.#text || start < this.textPosition) this.#load(text);
    while (this.textPosition < start) {
      let end = this.bytePosition;
      while (end < this.length && this.bytes[end] !== LF) end++;
      this.advance(1, end + 1);
    }
    return this.bytePosition < this.length;
  }

  /** Moves past `count` lines, which end at `bytePosition`. */
  advance(count: number, bytePosition: number): void {
    for (let line = 0; line < count; line++) {
      this.textPosition = this.#text.indexOf("\n", this.textPosition) + 1;
    }
    this.bytePosition = bytePosition;
  }

  #load(text: string): void {
    this.#text = text;
    this.textPosition = this.bytePosition = 0;
    const room = this.bytes.subarray(0, CAPACITY);
    // UTF-8 cannot hold half a surrogate pair.
    this.length = HALF_PAIR.test(text) ? 0 : this.#encoder.encodeInto(text, room).written;
    this.view.setInt32(this.length, 0);
  }
}
