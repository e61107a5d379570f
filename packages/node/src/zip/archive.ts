import { Feed, flowOf, generate, type Producer } from "@headrace/core/internal";
import { entryOf } from "../archive/entry.ts";
import { checkUnpackedSize } from "../archive/limits.ts";
import { ArchiveFile, type ZipSource } from "./archive-file.ts";
import { readDirectory } from "./directory.ts";
import type { ZipEntry } from "./entry.ts";
import type { ZipHeader } from "./header.ts";
import type { ZipSettings } from "./options.ts";
import { isSmall, unpack, unpackSmall } from "./unpack.ts";

/** An open ZIP archive: its directory, the reads under way, and the `maxBytes` that they share. */
export class Archive {
  readonly headers: readonly ZipHeader[];
  readonly #file: ArchiveFile;
  readonly #settings: ZipSettings;
  readonly #reading = new Set<Feed<Uint8Array>>();
  #unpacked = 0;
  #closing: Promise<void> | undefined;

  private constructor(file: ArchiveFile, headers: ZipHeader[], settings: ZipSettings) {
    this.#file = file;
    this.headers = headers;
    this.#settings = settings;
  }

  static async open(source: ZipSource, settings: ZipSettings): Promise<Archive> {
    const file = await ArchiveFile.open(source, settings);
    try {
      return new Archive(file, await readDirectory(file, settings), settings);
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  entry(header: ZipHeader): ZipEntry {
    return entryOf(header, () => flowOf(this.content(header)));
  }

  content(header: ZipHeader): Feed<Uint8Array> {
    if (!isSmall(header)) return this.stream(header);
    return new SmallEntryReader(this, header, this.#settings.signal).feed;
  }

  /** The content as a view of a shared buffer, or `undefined` if it has to be streamed. */
  async readSmall(header: ZipHeader): Promise<Uint8Array | undefined> {
    this.checkOpen();
    if (!isSmall(header)) return;
    const bytes = await unpackSmall(this.#file, header);
    this.checkOpen();
    if (bytes) this.#count(header, bytes.length);
    return bytes;
  }

  checkOpen(): void {
    if (this.#closing) throw closed();
  }

  /** Fails the reads that are under way, and waits for them to let go of the file. */
  close(): Promise<void> {
    const stopReads = () => Promise.all([...this.#reading].map((feed) => feed.abort(closed())));
    this.#closing ??= stopReads().then(() => this.#file.close());
    return this.#closing;
  }

  stream(header: ZipHeader): Feed<Uint8Array> {
    const feed: Feed<Uint8Array> = generate((stop) => this.#read(header, feed, stop), {
      owned: true,
      size: header.size,
      signal: this.#settings.signal,
    });
    return feed;
  }

  async *#read(header: ZipHeader, feed: Feed<Uint8Array>, stop: AbortSignal) {
    this.checkOpen();
    this.#reading.add(feed);
    try {
      yield* unpack(this.#file, header, stop, (bytes) => this.#count(header, bytes));
    } finally {
      this.#reading.delete(feed);
    }
  }

  #count(header: ZipHeader, bytes: number): void {
    const more = bytes - header.bytesRead;
    if (more <= 0) return;
    checkUnpackedSize(this.#unpacked + more, this.#settings);
    this.#unpacked += more;
    header.bytesRead = bytes;
  }
}

/**
 * This is a class because V8 comes to put the objects of a literal straight into its old generation.
 * There each would keep its feed and its bytes alive until the next full collection.
 */
class SmallEntryReader implements Producer<Uint8Array> {
  readonly feed: Feed<Uint8Array> = new Feed(this);
  readonly owned = true;
  readonly size: number;
  readonly signal: AbortSignal | undefined;
  readonly #archive: Archive;
  readonly #header: ZipHeader;
  #stream: Feed<Uint8Array> | undefined;

  constructor(archive: Archive, header: ZipHeader, signal: AbortSignal | undefined) {
    this.size = header.size;
    this.signal = signal;
    this.#archive = archive;
    this.#header = header;
  }

  async pull(want: number, out: Uint8Array[]): Promise<Uint8Array[] | null> {
    if (!this.#stream) {
      const bytes = await this.#archive.readSmall(this.#header);
      if (bytes?.length) out.push(new Uint8Array(bytes));
      if (bytes) return null;
      this.#stream = this.feed.adopt(this.#archive.stream(this.#header));
    }
    return this.#stream.pull(want);
  }
}

function closed(): TypeError {
  return new TypeError("The archive is closed. Finish reading its entries before close().");
}
