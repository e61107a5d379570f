// Writing an archive, for any format. It checks the caller's entries, opens them one at a time and
// releases every source. A format only turns open entries into bytes.
import { open } from "node:fs/promises";
import type { Flow, Source } from "@headrace/core";
import {
  asBytes,
  badType,
  batchesOf,
  describe,
  type Feed,
  flowOf,
  generate,
  joinBytes,
  toBytes,
  toFeed,
} from "@headrace/core/internal";
import { spoolFeed } from "../files/spool.ts";
import { closeIfDropped, closeOwned } from "../io/handles/dropped.ts";
import { fileFeed, handleFeed } from "../io/read/read-loop.ts";
import { checkWriteOptions } from "../io/write-options.ts";
import { DiskReader, SMALL_CONTENT } from "./disk-reader.ts";
import type { ArchiveEntry } from "./entry.ts";
import { MAX_PATH_LENGTH } from "./entry-name.ts";
import { entryError } from "./errors.ts";
import { type CheckedEntry, dataOf, EntryChecker, MODE_BITS, type NewEntry } from "./new-entry.ts";

/** An entry whose turn has come, with its defaults filled in. */
export interface OpenEntry extends Pick<ArchiveEntry, "name" | "type" | "mode"> {
  /** In whole milliseconds since 1970. */
  modifiedAt: number;
  /** The size of `content`. It is always known to a format that has `needsSize`. */
  size: number | undefined;
  /**
   * A file's data, a symlink's target in UTF-8, or no bytes for a folder. It is one piece if it is
   * `SMALL_CONTENT` or less. Otherwise it is a feed, which fails before it gives more than `size`,
   * and must be read to its end before the next entry is asked for. The bytes are owned either way.
   */
  content: Uint8Array | Feed<Uint8Array>;
}

export interface ArchiveFormat {
  /** Whether large data of unknown size must be saved to a temp file first, to learn its size. */
  needsSize: boolean;
  /** The archive's bytes, in owned chunks. An error from `entries` or a content must pass through. */
  write(entries: AsyncIterableIterator<OpenEntry>): AsyncGenerator<Uint8Array[], void>;
}

/** The archive of `entries` in a format. */
export function pack(entries: Source<NewEntry>, format: ArchiveFormat): Flow<Uint8Array> {
  if (typeof entries === "string") {
    throw badType("entries", "a list or a stream of entries, such as walk(dir)", entries);
  }
  return flowOf(new Packer(entries, format).feed);
}

type Content = Pick<OpenEntry, "size" | "content">;

const DEFAULT_MODES = { file: 0o644, directory: 0o755, symlink: 0o777 };

class Packer {
  readonly feed: Feed<Uint8Array>;
  readonly #input: Feed<NewEntry>;
  readonly #format: ArchiveFormat;
  readonly #checker = new EntryChecker();
  readonly #disk = new DiskReader();
  /** The feeds of the data in a list of entries, by that data, until their turn comes. */
  readonly #waiting = new Map<unknown, Feed<unknown>>();
  /** What undoes the opening of the current entry, in the order of opening. */
  readonly #releases: (() => unknown)[] = [];

  constructor(entries: Source<NewEntry>, format: ArchiveFormat) {
    this.#input = toFeed(entries, "entries");
    this.#format = format;
    this.feed = generate((signal) => this.#write(signal), { owned: true }, [this.#input]);
    if (Array.isArray(entries) || entries instanceof Set) {
      for (const entry of entries) this.#claimEarly(entry?.data);
    }
  }

  /** A stream in a list is open already, so it must be released even if its turn never comes. */
  #claimEarly(data: unknown): void {
    if (!isSource(data)) return;
    try {
      if (!this.#waiting.has(data)) this.#waiting.set(data, this.feed.adopt(toFeed(data)));
    } catch {
      // It is refused again when its turn comes, after the good entries.
    }
  }

  async *#write(signal: AbortSignal): AsyncGenerator<Uint8Array[], void> {
    const entries = this.#openEach(signal);
    try {
      yield* this.#format.write(entries);
    } finally {
      await entries.return();
    }
  }

  async *#openEach(signal: AbortSignal): AsyncGenerator<OpenEntry, void> {
    const now = Date.now();
    // One at a time, since a generator of entries may open a stream for each one that it yields.
    const next = () => this.#input.pull(1);
    for (let batch = await next(); batch; batch = await next()) {
      try {
        yield await this.#open(batch[0]!, now, signal);
      } finally {
        while (this.#releases.length > 0) await this.#releases.pop()!();
      }
    }
  }

  async #open(given: NewEntry, now: number, signal: AbortSignal): Promise<OpenEntry> {
    const data = dataOf(Object(given));
    // This comes before the checks, so that the stream of an entry that they refuse is released.
    const claimed = isSource(data) ? this.#claim(data) : undefined;
    const entry = this.#checker.check(given);
    const { name, type, path, target } = entry;
    let { modifiedAt, mode } = entry;
    let opened: Content;
    if (path !== undefined && target === undefined) {
      const { stats, bytes } = await this.#disk.read(path, type);
      modifiedAt ??= Math.floor(stats.mtimeMs);
      mode ??= stats.mode & MODE_BITS;
      const size = type === "file" ? stats.size : undefined;
      opened = bytes ? whole(name, bytes, size) : await this.#openLarge(name, path, stats.size);
    } else if (target !== undefined) {
      opened = whole(name, new TextEncoder().encode(target), undefined);
    } else {
      const source = typeof data === "function" ? data() : data === undefined ? "" : data;
      const bytes = smallBytes(source);
      const feed = () => claimed ?? this.#claim(source, `The data of the entry ${describe(name)}`);
      opened = bytes
        ? whole(name, bytes, entry.size)
        : await this.#openData(entry, toBytes(feed()), signal);
    }
    checkContent(entry, opened.content);
    return {
      name,
      type,
      modifiedAt: modifiedAt ?? now,
      mode: mode ?? DEFAULT_MODES[type],
      ...opened,
    };
  }

  #claim(data: unknown, label = "An entry's data"): Feed<unknown> {
    const feed = this.#waiting.get(data) ?? toFeed(data, label);
    this.#waiting.delete(data);
    return this.#adopt(feed);
  }

  /** Closes a feed when the current entry is done, or sooner if the archive's own feed stops. */
  #adopt<T>(feed: Feed<T>): Feed<T> {
    this.#releases.push(() => feed.abort(undefined).then(() => this.feed.removeInput(feed)));
    return this.feed.adopt(feed);
  }

  async #openLarge(name: string, path: string, size: number): Promise<Content> {
    const handle = await open(path, "r");
    closeIfDropped(this, handle);
    this.#releases.push(() => closeOwned(handle));
    // With no `end`, this reads on past `size`, and so shows whether the file has grown.
    const feed = this.#adopt(handleFeed(handle, { path, chunkSize: SMALL_CONTENT }));
    return { size, content: sizeChecked(name, [], feed, size) };
  }

  async #openData(
    entry: CheckedEntry,
    data: Feed<Uint8Array>,
    signal: AbortSignal,
  ): Promise<Content> {
    const { name, type } = entry;
    const feed = this.#adopt(data);
    const head: Uint8Array[] = [];
    for (let length = 0; length <= SMALL_CONTENT; ) {
      const batch = await feed.pull();
      // This copies even a single chunk, since a generator may refill one buffer for all its entries.
      if (!batch) return whole(name, joinBytes(head), entry.size);
      for (const chunk of batch) {
        head.push(feed.keep(chunk));
        length += chunk.length;
      }
    }
    const size = entry.size ?? feed.size;
    const content = sizeChecked(name, head, feed, size);
    if (size !== undefined || !this.#format.needsSize || type !== "file") return { size, content };
    const saved = await spoolFeed(content, checkWriteOptions({ signal, durable: false }));
    this.#releases.push(saved.dispose);
    const again = this.#adopt(fileFeed(saved.path, { chunkSize: SMALL_CONTENT }));
    return { size: saved.bytes, content: again };
  }
}

/** Whether data may hold something open, as text, bytes and a function that was not called do not. */
function isSource(data: unknown): boolean {
  return typeof data === "object" && data !== null && !asBytes(data);
}

/** A copy of data that is small and in memory, which then needs no feed. */
function smallBytes(data: unknown): Uint8Array | undefined {
  if (typeof data === "string") {
    // One UTF-16 unit takes up to three bytes.
    return data.length * 3 <= SMALL_CONTENT ? new TextEncoder().encode(data) : undefined;
  }
  const bytes = asBytes(data);
  return bytes && bytes.length <= SMALL_CONTENT ? new Uint8Array(bytes) : undefined;
}

function whole(name: string, content: Uint8Array, expected: number | undefined): Content {
  const size = content.length;
  if (expected !== undefined && size !== expected) throw wrongSize(name, expected, size);
  return { size, content };
}

/** The chunks of `head` and then of `rest`, which must add up to `size` if that is known. */
function sizeChecked(
  name: string,
  head: Uint8Array[],
  rest: Feed<Uint8Array>,
  size: number | undefined,
): Feed<Uint8Array> {
  let length = 0;
  function count(batch: Uint8Array[]): Uint8Array[] {
    for (const chunk of batch) length += chunk.length;
    if (size !== undefined && length > size) throw wrongSize(name, size, length);
    return batch;
  }
  async function* batches(): AsyncGenerator<Uint8Array[], void> {
    yield count(head.splice(0));
    for await (const batch of batchesOf(rest)) yield count(batch.map((chunk) => rest.keep(chunk)));
    if (size !== undefined && length < size) throw wrongSize(name, size, length);
  }
  return generate(batches, { owned: true });
}

function checkContent({ name, type }: CheckedEntry, content: OpenEntry["content"]): void {
  if (type === "file") return;
  const bytes = content instanceof Uint8Array ? content : undefined;
  if (type === "directory") {
    if (bytes?.length === 0) return;
    throw new TypeError(`The entry ${describe(name)} is a folder, so it cannot have data.`);
  }
  if (bytes && bytes.length > 0 && bytes.length <= MAX_PATH_LENGTH && !bytes.includes(0)) return;
  throw new TypeError(
    `The entry ${describe(name)} is a symlink, so it needs a target: a path of 1 to ${MAX_PATH_LENGTH} bytes.`,
  );
}

function wrongSize(name: string, expected: number, actual: number): Error {
  const problem =
    `is ${actual > expected ? "longer" : "shorter"} than the ${expected} bytes that were expected. ` +
    "Try again once nothing writes to it, or correct its size.";
  return entryError("ERR_SOURCE_CHANGED", name, problem, { expected, actual });
}
