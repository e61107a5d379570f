import { type Feed, flowOf, generate, tooManyBytes } from "@headrace/core/internal";
import { ArchiveFile, type ZipSource } from "./archive-file.ts";
import { type Listing, readDirectory } from "./directory.ts";
import type { ZipEntry } from "./entry.ts";
import type { ZipSettings } from "./options.ts";
import { unpack } from "./unpack.ts";

/** An open archive: its directory, the reads under way, and the limit that they share. */
export class Archive {
  readonly listings: readonly Listing[];
  readonly #file: ArchiveFile;
  readonly #settings: ZipSettings;
  readonly #reading = new Set<Feed<Uint8Array>>();
  /** How far each entry has been read. Reading one again costs nothing of the limit. */
  readonly #reached = new Map<Listing, number>();
  #unpacked = 0;
  #closing: Promise<void> | undefined;

  private constructor(file: ArchiveFile, listings: Listing[], settings: ZipSettings) {
    this.#file = file;
    this.listings = listings;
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

  entry(listing: Listing): ZipEntry {
    const { name, type, size, modifiedAt, mode = type === "directory" ? 0o755 : 0o644 } = listing;
    const read = () => flowOf(this.content(listing));
    return { name, type, size, modified: new Date(modifiedAt), mode, read };
  }

  content(listing: Listing): Feed<Uint8Array> {
    const feed: Feed<Uint8Array> = generate((stop) => this.#read(listing, feed, stop), {
      owned: true,
      size: listing.size,
      signal: this.#settings.signal,
    });
    return feed;
  }

  checkOpen(): void {
    if (this.#closing) throw closed();
  }

  /** Fails the reads that are under way, and waits for them to let go of the file. */
  close(): Promise<void> {
    this.#closing ??= Promise.all([...this.#reading].map((feed) => feed.abort(closed()))).then(() =>
      this.#file.close(),
    );
    return this.#closing;
  }

  async *#read(listing: Listing, feed: Feed<Uint8Array>, stop: AbortSignal) {
    this.checkOpen();
    this.#reading.add(feed);
    try {
      yield* unpack(this.#file, listing, stop, (bytes) => this.#count(listing, bytes));
    } finally {
      this.#reading.delete(feed);
    }
  }

  #count(listing: Listing, bytes: number): void {
    const more = bytes - (this.#reached.get(listing) ?? 0);
    if (more <= 0) return;
    this.checkSize(this.#unpacked + more);
    this.#unpacked += more;
    this.#reached.set(listing, bytes);
  }

  checkSize(bytes: number): void {
    const { maxBytes } = this.#settings;
    if (bytes > maxBytes) throw tooManyBytes("The archive's content", maxBytes);
  }
}

function closed(): TypeError {
  return new TypeError("The archive is closed. Finish reading its entries before close().");
}
