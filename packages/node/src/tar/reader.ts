// The stream side of reading a tar archive, for `readTar` and `extractTar`. One input serves two
// kinds of feed in turn: that of the headers, and that of the content of the entry at hand.
import { type Data, type Flow, HeadraceError } from "@headrace/core";
import { Feed, is, type Producer, type Pulled, toBytes, toFeed } from "@headrace/core/internal";
import { entryOf } from "../archive/entry.ts";
import { checkUnpackedSize } from "../archive/limits.ts";
import { decompressFeed } from "../compression/decompress.ts";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { fileFeed } from "../io/read/read-loop.ts";
import {
  type ContentSource,
  EntryContent,
  failing,
  noContent,
  readTwice,
  tooLate,
} from "./content.ts";
import type { TarEntry } from "./entry.ts";
import type { TarHeader } from "./header.ts";
import type { TarSettings } from "./options.ts";
import { TarParser } from "./parser.ts";

/** An archive, plain or compressed: a path, or its bytes in any form. A string is always a path. */
export type TarSource = PathLike | Exclude<Data, string> | PromiseLike<Exclude<Data, string>>;

export class TarReader implements Producer<TarHeader>, ContentSource {
  /**
   * The headers, one per batch, so that the next pull shows that the consumer has finished with the
   * previous entry.
   */
  readonly headers: Feed<TarHeader>;
  readonly signal: AbortSignal | undefined;

  readonly #input: Feed<Uint8Array>;
  readonly #parser: TarParser;
  readonly #settings: TarSettings;
  /** The entry that can be read now, and its content once that has been asked for. */
  #current: { header: TarHeader; content?: EntryContent } | undefined;
  /** The read of the input that is under way, or the one that failed. */
  #filling: Promise<never[]> | undefined;
  #inputEnded = false;
  #archiveBytes = 0;
  #contentBytes = 0;
  #entries = 0;

  constructor(source: TarSource, settings: TarSettings) {
    const isPath = typeof source === "string" || is.url(source);
    const bytes = isPath ? fileFeed(checkPath("source", source)) : toBytes(toFeed(source));
    this.#input = decompressFeed(bytes).borrow();
    this.#parser = new TarParser(settings.decoder);
    this.#settings = settings;
    this.signal = settings.signal;
    this.headers = new Feed(this, [this.#input]);
  }

  /**
   * The next header. The headers end only when the input does, because a gzip or zstd checksum
   * comes after the archive's end marker.
   */
  pull(): Pulled<TarHeader> {
    this.#leaveEntry();
    const header = this.#parser.nextHeader();
    if (!header) return this.#inputEnded ? null : this.fill();
    const { maxEntries } = this.#settings;
    if (++this.#entries > maxEntries) throw overLimit("maxEntries", maxEntries, "entries");
    if (header.type === "file") this.#contentBytes += header.size;
    checkUnpackedSize(this.#contentBytes, this.#settings);
    this.#current = { header };
    return [header];
  }

  interrupt(_reason: unknown, given?: unknown): void {
    this.#leaveEntry(given);
  }

  /**
   * The content of an entry. The feed fails if the entry is no longer the current one, if its
   * content was asked for before, or if it is a hard link.
   */
  content(header: TarHeader): Feed<Uint8Array> {
    const current = this.#current;
    if (current?.header !== header) return failing(tooLate(header));
    if (current.content) return failing(readTwice(header));
    if (header.type === "hardlink") return failing(noContent(header));
    current.content = new EntryContent(header, this);
    return current.content.feed;
  }

  nextPiece(): Uint8Array | null | undefined {
    return this.#parser.nextContent();
  }

  /** Gives the parser its next chunk. The result is an empty batch, which means "ask again". */
  fill(): Promise<never[]> {
    this.#filling ??= Promise.resolve(this.#input.pull(Infinity, 1)).then((batch) => {
      const { maxArchiveBytes } = this.#settings;
      const chunk = batch?.[0];
      this.#archiveBytes += chunk?.length ?? 0;
      if (this.#archiveBytes > maxArchiveBytes) {
        throw overLimit("maxArchiveBytes", maxArchiveBytes, "bytes");
      }
      if (chunk) this.#parser.push(chunk);
      else this.#parser.end();
      this.#inputEnded = !chunk;
      this.#filling = undefined;
      return [];
    });
    return this.#filling;
  }

  #leaveEntry(reason?: unknown): void {
    const content = this.#current?.content;
    this.#current = undefined;
    content?.expire(reason);
  }
}

/** The entry that a caller sees. */
export function tarEntryOf(header: TarHeader, read: () => Flow<Uint8Array>): TarEntry {
  const entry = entryOf(header, read);
  return header.target === undefined ? entry : { ...entry, target: header.target };
}

function overLimit(option: string, limit: number, unit: string): HeadraceError {
  const message = `The archive has more than the limit of ${limit} ${unit}. Raise ${option} to allow it.`;
  return new HeadraceError("ERR_LIMIT", message, { limit });
}
