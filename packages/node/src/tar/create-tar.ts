import { Buffer } from "node:buffer";
import type { Flow, Source } from "@headrace/core";
import { batchesOf } from "@headrace/core/internal";
import type { NewEntry } from "../archive/new-entry.ts";
import { type OpenEntry, pack } from "../archive/pack.ts";
import { BLOCK_SIZE, paddingAfter } from "./block.ts";
import { formatHeader } from "./format-header.ts";

/**
 * The bytes of a tar archive of `entries`, which are opened one at a time. A header needs the size,
 * so large data of unknown size is saved to a temp file first. If an entry fails, so does the flow,
 * and the archive gets no end marker.
 *
 * @example
 * ```ts
 * import { gzip, walk, write } from "@headrace/node";
 * import { createTar } from "@headrace/node/tar";
 *
 * await write("site.tar.gz", createTar(walk("site", { directories: true })).pipeThrough(gzip()));
 * ```
 */
export function createTar(entries: Source<NewEntry>): Flow<Uint8Array> {
  return pack(entries, { needsSize: true, write: writeEntries });
}

async function* writeEntries(
  entries: AsyncIterable<OpenEntry>,
): AsyncGenerator<Uint8Array[], void> {
  for await (const { name, type, mode, modifiedAt, content, ...entry } of entries) {
    const size = type === "file" ? entry.size! : 0;
    const target = type === "symlink" ? Buffer.from(content as Uint8Array).toString() : "";
    const seconds = Math.floor(modifiedAt / 1000);
    const header = formatHeader({ name, type, size, mode, seconds, target });
    const padding = paddingAfter(size);
    if (content instanceof Uint8Array) {
      // One chunk for all of a small entry, since each chunk may cost its consumer a system call.
      const chunk = new Uint8Array(header.length + size + padding);
      chunk.set(header);
      chunk.set(content.subarray(0, size), header.length);
      yield [chunk];
    } else {
      yield [new Uint8Array(header)];
      yield* batchesOf(content);
      if (padding > 0) yield [new Uint8Array(padding)];
    }
  }
  // Two blocks of zeros are the end marker.
  yield [new Uint8Array(2 * BLOCK_SIZE)];
}
