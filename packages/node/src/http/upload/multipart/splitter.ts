import { Buffer } from "node:buffer";
import { type DelimiterSearch, delimiterSearch } from "./delimiter-search.ts";
import { badForm, badPart, incompleteForm } from "./errors.ts";

/**
 * A string holds all the header lines of a part, with one character for each byte. A Buffer holds
 * some of that part's content.
 */
export type Token = string | Buffer;

/** The size limit of a part's head, which is the text between its delimiter and its content. */
const MAX_HEAD_BYTES = 8 * 1024;
const CR = 0x0d;
const NOTHING = Buffer.alloc(0);

/**
 * Splits a multipart body (RFC 2046, 5.1.1) into its parts. A delimiter is a line break, two dashes
 * and the form's boundary. The preamble before the first delimiter and the epilogue after the
 * closing one are ignored. A chunk is copied only if a delimiter may have begun before it.
 */
export class PartSplitter {
  readonly #delimiter: Buffer;
  readonly #search: DelimiterSearch;
  #state: "preamble" | "head" | "content" | "epilogue" = "preamble";
  /**
   * The end of the last chunk, if it may be the start of a delimiter. It begins as a line break,
   * because the first delimiter needs none before it.
   */
  #carry: Buffer = Buffer.from("\r\n");
  /** The text since the last delimiter, until the blank line that ends the part's headers. */
  #head = "";
  #sawClosingDelimiter = false;
  /** Whether anything but white space has followed the closing delimiter. */
  #hasEpilogue = false;

  constructor(boundary: string) {
    this.#delimiter = Buffer.from(`\r\n--${boundary}`, "latin1");
    this.#search = delimiterSearch(this.#delimiter);
  }

  *push(chunk: Uint8Array): Generator<Token> {
    const bytes =
      this.#carry.length > 0
        ? Buffer.concat([this.#carry, chunk])
        : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    let start = 0;
    for (let at = this.#search(bytes, 0); at !== -1; at = this.#search(bytes, start)) {
      yield* this.#betweenDelimiters(bytes.subarray(start, at));
      yield* this.#atDelimiter();
      start = at + this.#delimiter.length;
    }
    const end = this.#partialDelimiterAt(bytes, start);
    this.#carry = end === bytes.length ? NOTHING : Buffer.from(bytes.subarray(end));
    yield* this.#betweenDelimiters(bytes.subarray(start, end));
  }

  end(): void {
    if (this.#state !== "epilogue") throw incompleteForm();
  }

  /**
   * Where an unfinished delimiter starts at the end of `bytes`, or their length if none does. A
   * delimiter's only CR is its first byte, so only the last CR can start one.
   */
  #partialDelimiterAt(bytes: Buffer, start: number): number {
    const from = Math.max(start, bytes.length - this.#delimiter.length + 1);
    const at = from + bytes.subarray(from).lastIndexOf(CR);
    const isStart =
      at >= from && bytes.subarray(at).equals(this.#delimiter.subarray(0, bytes.length - at));
    return isStart ? at : bytes.length;
  }

  *#betweenDelimiters(bytes: Buffer): Generator<Token> {
    const rest = this.#state === "head" ? yield* this.#readHead(bytes) : bytes;
    if (this.#state === "content" && rest.length > 0) yield rest;
    if (this.#state === "epilogue") this.#hasEpilogue ||= rest.some((byte) => byte > 0x20);
  }

  /** Collects a part's headers, yields them once complete, and returns the bytes after them. */
  *#readHead(bytes: Buffer): Generator<Token, Buffer> {
    const before = this.#head.length;
    const room = MAX_HEAD_BYTES - before;
    // Most heads are short, and the content after them need not be turned into text.
    const blankLine = bytes.subarray(0, room).indexOf("\r\n\r\n");
    this.#head += bytes.toString("latin1", 0, blankLine === -1 ? room : blankLine + 4);
    // Two dashes straight after a delimiter make it the closing one.
    if (this.#head.startsWith("--")) {
      this.#state = "epilogue";
      this.#sawClosingDelimiter = true;
      // Skip the two dashes, of which `before` came in an earlier chunk.
      return bytes.subarray(2 - before);
    }
    // The four bytes of the blank line may have begun in the last three of the earlier text.
    const end = this.#head.indexOf("\r\n\r\n", Math.max(0, before - 3));
    if (end === -1) {
      if (bytes.length > room) throw badPart();
      return NOTHING;
    }
    yield this.#headerLines(end);
    this.#state = "content";
    return bytes.subarray(end + 4 - before);
  }

  *#atDelimiter(): Generator<Token> {
    if (this.#hasEpilogue) throw dataAfterEnd();
    // A part with no content needs no blank line after its headers. A part that is entirely blank
    // is skipped, because that is how .NET sends an empty form.
    if (this.#state === "head" && this.#head.trim() !== "") {
      if (!this.#head.endsWith("\r\n")) throw badPart();
      yield this.#headerLines(this.#head.length - 2);
    }
    this.#state = "head";
    this.#head = "";
  }

  /** The header lines in `#head` up to `end`, without the rest of the delimiter's own line. */
  #headerLines(end: number): string {
    if (this.#sawClosingDelimiter) throw dataAfterEnd();
    const restOfLine = /^[ \t]*\r\n/.exec(this.#head);
    if (!restOfLine) throw badPart();
    return this.#head.slice(restOfLine[0].length, end);
  }
}

function dataAfterEnd(): Error {
  return badForm(
    "The form goes on after its closing boundary. Choose a boundary that occurs in no file.",
  );
}
