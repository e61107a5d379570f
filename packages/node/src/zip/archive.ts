import { Feed, flowOf, generate } from "@headrace/core/internal";
import { entryOf } from "../archive/entry.ts";
import { checkUnpackedSize } from "../archive/limits.ts";
import { ArchiveFile, type ZipSource } from "./archive-file.ts";
import { readDirectory, type ZipHeader } from "./directory.ts";
import type { ZipEntry } from "./entry.ts";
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
    if (!isSmall(header)) return this.#stream(header);
    let stream: Feed<Uint8Array> | undefined;
    const feed: Feed<Uint8Array> = new Feed({
      owned: true,
      size: header.size,
      signal: this.#settings.signal,
      pull: async (want, out) => {
        if (stream) return stream.pull(want);
        this.checkOpen();
        const bytes = await unpackSmall(this.#file, header);
        this.checkOpen();
        if (!bytes) {
          stream = feed.adopt(this.#stream(header));
          return out;
        }
        this.#count(header, bytes.length);
        if (bytes.length > 0) out.push(bytes);
        return null;
      },
    });
    return feed;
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

  #stream(header: ZipHeader): Feed<Uint8Array> {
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

function closed(): TypeError {
  return new TypeError("The archive is closed. Finish reading its entries before close().");
}
