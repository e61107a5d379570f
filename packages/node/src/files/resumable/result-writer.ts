import { Buffer } from "node:buffer";
import {
  byteLength,
  type Chunk,
  isHighSurrogate,
  joinBytes,
  type RecordFormatter,
  settled,
} from "@headrace/core/internal";
import { checkSize } from "../../io/write/block-writer.ts";
import { zlib } from "../../system/builtins.ts";
import type { OutputState } from "./checkpoint.ts";

const BLOCK_SIZE = 128 * 1024;

/** A place in the output at which one item has ended, and from which a later run can go on. */
export interface Mark {
  items: number;
  output: OutputState;
}

export interface ResultWriterSettings {
  /** The finished file's path, for errors. */
  path: string;
  maxBytes: number;
  /** Where this run starts. */
  start: Mark;
  formatter: RecordFormatter;
  write(position: number, bytes: Uint8Array): Promise<void>;
  onFailure(error: unknown): void;
}

/**
 * Formats a job's results, and writes them in blocks. Unlike `BlockWriter`, it ends each block
 * where an item ends, so it always knows how many items the bytes in the file stand for.
 */
export class ResultWriter {
  /** The last mark up to which the system has every byte. */
  written: Mark;
  /** How many bytes the system has. */
  bytes: number;
  readonly #settings: ResultWriterSettings;
  #items: number;
  #crc32: number;
  /** The size that the file will have with all results so far. Only kept if there is a limit. */
  #bytesTaken: number;
  /** The block being gathered is these `#pieces` and then `#text`. */
  #pieces: Uint8Array[] = [];
  #piecesSize = 0;
  #text = "";
  /** The write of the latest block. Once one has failed, all later ones reject with its error. */
  #last: Promise<void> = Promise.resolve();

  constructor(settings: ResultWriterSettings) {
    const { items, output } = settings.start;
    this.#settings = settings;
    this.written = settings.start;
    this.bytes = this.#bytesTaken = output.bytes;
    this.#items = items;
    this.#crc32 = output.crc32;
  }

  /** Takes the next item's result. Returns a promise if the disk has fallen behind. */
  add(result: unknown): Promise<void> | undefined {
    if (result !== undefined) this.#gather(this.#settings.formatter.format(result, this.#items));
    this.#items++;
    if (this.#piecesSize + this.#text.length < BLOCK_SIZE) return;
    // The next block is gathered while this one is being written. A failure goes to `onFailure`.
    const before = this.#last;
    void this.flush();
    return settled(before);
  }

  /** Resolves when the system has all the results so far. */
  flush(): Promise<void> {
    // Text that is cut into chunks can have one half of a surrogate pair at the end of an item. That
    // half waits for the other, and a later run could not go on from between them.
    const isMidCharacter = isHighSurrogate(this.#text.charCodeAt(this.#text.length - 1));
    const half = isMidCharacter ? this.#text.slice(-1) : "";
    if (isMidCharacter) this.#text = this.#text.slice(0, -1);
    const writing = this.#writeBlock(isMidCharacter ? undefined : {});
    this.#text = half;
    return writing;
  }

  /** Writes the rest, after the last item. */
  async end(): Promise<void> {
    this.#gather(this.#settings.formatter.end());
    return this.#writeBlock({ complete: true });
  }

  /** Resolves when no write is under way. */
  idle(): Promise<void> {
    return settled(this.#last);
  }

  #gather(chunk: Chunk): void {
    const { maxBytes, path } = this.#settings;
    if (maxBytes !== Infinity) {
      this.#bytesTaken += byteLength(chunk);
      checkSize(this.#bytesTaken, maxBytes, path);
    }
    if (typeof chunk === "string") {
      this.#text += chunk;
    } else if (chunk.length > 0) {
      this.#encodeText();
      // A copy, since the callback may refill its buffer for the next item.
      this.#addPiece(new Uint8Array(chunk));
    }
  }

  #encodeText(): void {
    if (this.#text !== "") this.#addPiece(Buffer.from(this.#text));
    this.#text = "";
  }

  #addPiece(bytes: Uint8Array): void {
    this.#pieces.push(bytes);
    this.#piecesSize += bytes.length;
  }

  /** Queues what is gathered. With `mark`, the block's end becomes the new `written`. */
  #writeBlock(mark: Pick<OutputState, "complete"> | undefined): Promise<void> {
    const { formatter, write, onFailure } = this.#settings;
    this.#encodeText();
    const block = this.#pieces.length === 1 ? this.#pieces[0]! : joinBytes(this.#pieces);
    const items = this.#items;
    const { columns } = formatter;
    this.#pieces = [];
    this.#piecesSize = 0;
    this.#last = this.#last.then(async () => {
      if (block.length > 0) {
        await write(this.bytes, block);
        this.bytes += block.length;
        this.#crc32 = zlib().crc32(block, this.#crc32);
      }
      const { bytes } = this;
      // A row that could not be formatted may have set columns that no header shows.
      const output = { bytes, crc32: this.#crc32, columns: bytes > 0 ? columns : undefined };
      if (mark) this.written = { items, output: { ...output, ...mark } };
    });
    this.#last.catch(onFailure);
    return this.#last;
  }
}
