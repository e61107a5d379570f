// zip.js's `ZipWriter` is not used. After an entry fails, it carries on and writes a valid archive
// without that entry. It also stores local time, so its bytes depend on the machine's time zone.
import type { Flow, Source } from "@headrace/core";
import { batchesOf, check, flowOf, generate, joinBytes, toFeed } from "@headrace/core/internal";
import type { NewEntry } from "../archive/new-entry.ts";
import { type OpenEntry, pack } from "../archive/pack.ts";
import { zlib } from "../system/builtins.ts";
import { type CompressedBlock, compressBlock, cutIntoBlocks } from "./blocks.ts";
import { DEFLATED, STORED } from "./format.ts";
import {
  dataDescriptor,
  descriptorFor,
  directoryRecord,
  type EntryRecord,
  endRecords,
  localHeader,
} from "./records.ts";

/** Options of `createZip`. */
export interface CreateZipOptions {
  /** From 0 (not compressed) and 1 (fastest) to 9 (smallest). Default 6. */
  level?: number | undefined;
}

// As many blocks as the runtime's thread pool has threads, by default.
const CONCURRENCY = 4;
const RECORDS_PER_CHUNK = 1024;

/**
 * Makes a ZIP archive of any size, as a flow of bytes. Each entry is opened when its turn comes.
 * If one fails, the flow fails before the archive's directory, so what it gave is no valid archive.
 *
 * @example
 * ```ts
 * import { walk, write } from "@headrace/node";
 * import { createZip } from "@headrace/node/zip";
 *
 * await write("site.zip", createZip(walk("site", { directories: true })));
 * await write("hello.zip", createZip([{ name: "hello.txt", data: "Hello!" }]));
 * ```
 */
export function createZip(
  entries: Source<NewEntry>,
  options: CreateZipOptions = {},
): Flow<Uint8Array> {
  check.supported("createZip", options, []);
  const { level = 6 } = options;
  if (check.integer("level", level) > 9) {
    throw new RangeError(`level must be from 0 to 9, but it is ${level}.`);
  }
  return pack(entries, { needsSize: false, write: (opened) => writeZip(opened, level) });
}

async function* writeZip(
  entries: AsyncIterable<OpenEntry>,
  level: number,
): AsyncGenerator<Uint8Array[], void> {
  const blocks = flowOf(generate(() => cutIntoBlocks(entries)));
  const compressed = toFeed<CompressedBlock>(
    blocks.map((block) => compressBlock(block, level), { concurrency: CONCURRENCY }),
  );
  const layout = new Layout();
  try {
    for await (const batch of batchesOf(compressed))
      yield batch.flatMap((block) => layout.add(block));
  } finally {
    await compressed.abort(undefined);
  }
  yield layout.end();
}

/** Puts the records around the blocks, which come in order, and builds up the directory. */
class Layout {
  #position = 0;
  #count = 0;
  /** The entry whose last block is still to come. */
  #current: EntryRecord | undefined;
  /** The directory so far. Its records are joined now and then, since each array has a cost. */
  readonly #directory: Uint8Array[] = [];

  add({ entry, bytes, deflated, isLast }: CompressedBlock): Uint8Array[] {
    const isFirst = this.#current === undefined;
    const data = deflated ?? bytes;
    const record = this.#current ?? {
      name: entry.name,
      type: entry.type,
      mode: entry.mode,
      modifiedAt: entry.modifiedAt,
      method: deflated ? DEFLATED : STORED,
      crc: 0,
      size: 0,
      storedSize: 0,
      start: this.#position,
      descriptor: isLast ? undefined : descriptorFor(entry.size),
    };
    if (bytes.length > 0) record.crc = zlib().crc32(bytes, record.crc);
    record.size += bytes.length;
    record.storedSize += data.length;
    // The data is copied either way: zlib's output is a view of a buffer with other memory in it.
    const chunks = [isFirst ? localHeader(record, data) : new Uint8Array(data)];
    if (isLast && record.descriptor) chunks.push(dataDescriptor(record));
    if (isLast) this.#list(record);
    this.#current = isLast ? undefined : record;
    for (const chunk of chunks) this.#position += chunk.length;
    return chunks;
  }

  end(): Uint8Array[] {
    const size = this.#directory.reduce((sum, chunk) => sum + chunk.length, 0);
    this.#directory.push(endRecords(this.#count, this.#position, size));
    this.#joinLast((this.#count % RECORDS_PER_CHUNK) + 1);
    return this.#directory;
  }

  #list(record: EntryRecord): void {
    this.#directory.push(directoryRecord(record));
    if (++this.#count % RECORDS_PER_CHUNK === 0) this.#joinLast(RECORDS_PER_CHUNK);
  }

  #joinLast(count: number): void {
    this.#directory.push(joinBytes(this.#directory.splice(-count)));
  }
}
