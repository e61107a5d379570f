import { Buffer } from "node:buffer";
import {
  type Chunk,
  isHighSurrogate,
  REFUSED,
  type RecordFormatter,
} from "@headrace/core/internal";
import { ByteBuffer } from "../byte-buffer.ts";
import type { Part } from "./part.ts";

/** The bytes that one part had in the buffer. */
export interface Portion {
  part: Part;
  bytes: Uint8Array;
  /** Whether these end the part. */
  isLast: boolean;
}

// Each portion costs an open, a write and a close. So the buffer holds this much for each part that
// is in it, as far as the bounds allow.
const PORTION_SIZE = 64 * 1024;
const MIN_SIZE = 2 * 1024 * 1024;
const MAX_SIZE = 8 * 1024 * 1024;
// What a run takes in `#owners` and `#ends`.
const RUN_WEIGHT = 16;
// Encoding has a cost for each call, so the parts' records are joined up to this length in all.
const MAX_JOINED_TEXT = 128 * 1024;
// A record that needs more than this may be refused by `put`.
const RECORD_ROOM = 16 * 1024;

/**
 * One buffer for all parts, so that memory does not grow with the number of keys. Bytes lie in it in
 * the order in which they came, as *runs* that each belong to one part. `take` sorts them by part
 * into a second block, which is written while this one fills again.
 */
export class PartBuffer {
  readonly #bytes = new ByteBuffer();
  /**
   * For each of the first `#runs` runs, its part and where it ends. The arrays are reused, since with
   * many keys they are large, and old ones would pile up until a full garbage collection.
   */
  readonly #owners: Part[] = [];
  readonly #ends: number[] = [];
  #runs = 0;
  #lastEnd = 0;
  /** The parts that have a run. */
  #parts: Part[] = [];
  #partsWithText: Part[] = [];
  #textLength = 0;
  #sorted = new Uint8Array(0);

  /** Whether it is time for `take`. */
  isFull = false;

  add(part: Part, chunk: Chunk): void {
    if (typeof chunk === "string") {
      if (part.text === "") this.#partsWithText.push(part);
      part.text += chunk;
      this.#textLength += chunk.length;
      if (this.#textLength >= MAX_JOINED_TEXT) this.encodeText();
    } else if (chunk.length > 0) {
      this.#encode(part, true);
      this.#bytes.add(chunk);
      this.#endRun(part);
    }
  }

  /**
   * Formats a record straight into the buffer. It adds nothing, and returns false, if the formatter
   * refuses the item or the part would have more than `maxBytes`.
   */
  put(part: Part, formatter: RecordFormatter, item: unknown, index: number, maxBytes: number) {
    if (!formatter.put) return false;
    this.#encode(part, true);
    const buffer = this.#bytes;
    const end = formatter.put(item, index, buffer.withRoom(RECORD_ROOM), buffer.length);
    if (end === REFUSED || part.size + end - buffer.length > maxBytes) return false;
    buffer.length = end;
    this.#endRun(part);
    return true;
  }

  /** Whether the part would have at most `maxBytes` with this chunk added. */
  fits(part: Part, chunk: Chunk, maxBytes: number): boolean {
    // A UTF-16 unit takes three bytes at most, so only the last records of a part need measuring.
    if (part.size + 3 * (1 + part.text.length + chunk.length) <= maxBytes) return true;
    this.#encode(part, false);
    const more =
      typeof chunk === "string"
        ? Buffer.byteLength(part.halfPair + chunk)
        : Buffer.byteLength(part.halfPair) + chunk.length;
    return part.size + more <= maxBytes;
  }

  /** Ends a part. Its next portion is its last, even if that is empty. */
  close(part: Part): void {
    this.#encode(part, true);
    part.state = "closed";
    this.#endRun(part);
  }

  /**
   * Turns all joined text into bytes. Call it after each batch of the source: a record may be a slice
   * of a far larger string, such as a parser's chunk, and would keep all of that in memory.
   */
  encodeText(): void {
    for (const part of this.#partsWithText) this.#encode(part, false);
    this.#partsWithText = [];
    this.#textLength = 0;
  }

  /** Empties the buffer. The portions are valid until the next call. */
  take(): Iterable<Portion> {
    this.encodeText();
    const { bytes } = this.#bytes;
    // The spare room is for the next time, when the buffer may have gone a little further past full.
    if (this.#sorted.length < bytes.length) this.#sorted = new Uint8Array(bytes.length + MIN_SIZE);
    const sorted = this.#sorted;
    const parts = this.#parts;
    let offset = 0;
    for (const part of parts) {
      part.cursor = offset;
      offset += part.size - part.taken;
      part.taken = part.size;
      part.hasRun = false;
      if (part.state === "closed") part.state = "taken";
    }
    for (let run = 0, start = 0; run < this.#runs; run++) {
      const part = this.#owners[run]!;
      const end = this.#ends[run]!;
      sorted.set(bytes.subarray(start, end), part.cursor);
      part.cursor += end - start;
      start = end;
    }
    this.#bytes.drop(bytes.length);
    this.#runs = this.#lastEnd = 0;
    this.#parts = [];
    this.isFull = false;
    return portionsOf(parts, sorted);
  }

  /** Unless `all` is set, half a surrogate pair at the end waits for the part's next item. */
  #encode(part: Part, all: boolean): void {
    if (part.text === "" && !(all && part.halfPair)) return;
    const text = part.halfPair + part.text;
    const holdsBack = !all && isHighSurrogate(text.charCodeAt(text.length - 1));
    part.text = "";
    part.halfPair = holdsBack ? text.slice(-1) : "";
    this.#bytes.addText(holdsBack ? text.slice(0, -1) : text);
    this.#endRun(part);
  }

  /** Gives the bytes since the last run to `part`. */
  #endRun(part: Part): void {
    const end = this.#bytes.length;
    part.size += end - this.#lastEnd;
    this.#lastEnd = end;
    if (this.#runs === 0 || this.#owners[this.#runs - 1] !== part)
      this.#owners[this.#runs++] = part;
    this.#ends[this.#runs - 1] = end;
    if (!part.hasRun) this.#parts.push(part);
    part.hasRun = true;
    const limit = Math.min(Math.max(this.#parts.length * PORTION_SIZE, MIN_SIZE), MAX_SIZE);
    this.isFull = end + this.#runs * RUN_WEIGHT >= limit;
  }
}

/** Each portion is made when its turn comes, so that it is garbage while it is still young. */
function* portionsOf(parts: Part[], sorted: Uint8Array): Iterable<Portion> {
  let start = 0;
  for (const part of parts) {
    yield { part, bytes: sorted.subarray(start, part.cursor), isLast: part.state === "taken" };
    start = part.cursor;
  }
}
