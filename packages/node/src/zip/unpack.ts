import type { Buffer } from "node:buffer";
import { crc32, inflateRawSync } from "node:zlib";
import type { HeadraceError } from "@headrace/core";
import { batchesOf, type Feed, onAbort } from "@headrace/core/internal";
import { inflateFeed } from "../compression/inflate/inflate.ts";
import type { ArchiveFile } from "./archive-file.ts";
import type { Listing } from "./directory.ts";
import { DAMAGED, entryError } from "./errors.ts";

// zip.js reads the directory, but an entry's data goes through node:zlib. zip.js would use
// DecompressionStream, which on some runtimes inflates ahead of its reader without any limit.

const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS: Record<number, string> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};

const HEADER_SIGNATURE = 0x04034b50;
const HEADER_SIZE = 30;

// Up to this size an entry is one read and one call into zlib, which costs less than a stream does.
const SMALL = 64 * 1024;

/** Refuses an entry that cannot be unpacked. */
export function checkSupported({ name, encrypted, method }: Listing): void {
  if (encrypted) {
    throw entryError("ERR_UNSUPPORTED", name, "is encrypted. Decrypt it with another tool first.");
  }
  if (method === STORED || method === DEFLATED) return;
  const problem = `is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}.`;
  throw entryError("ERR_UNSUPPORTED", name, `${problem} Pack it again with Deflate.`);
}

/**
 * An entry's content, checked against its size and CRC. `onOutput` hears how many bytes it has
 * come to, before they are handed on.
 */
export async function* unpack(
  file: ArchiveFile,
  listing: Listing,
  signal: AbortSignal,
  onOutput: (bytes: number) => void,
): AsyncGenerator<Uint8Array[], void> {
  if (listing.type === "directory") return;
  checkSupported(listing);
  let bytes = 0;
  let crc = 0;
  for await (const batch of contentOf(file, listing, signal)) {
    for (const chunk of batch) {
      if (chunk.length === 0) continue;
      bytes += chunk.length;
      onOutput(bytes);
      if (bytes > listing.size) throw wrongSize(listing, bytes);
      crc = crc32(chunk, crc);
      // The last chunk waits for the check, so that no reader ever has the whole of a bad entry.
      if (bytes === listing.size) checkCrc(listing, crc);
      yield [chunk];
    }
  }
  if (bytes < listing.size) throw wrongSize(listing, bytes);
}

async function* contentOf(
  file: ArchiveFile,
  listing: Listing,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  const { start, end, storedSize, method } = listing;
  const head = await file.read(
    start,
    storedSize < SMALL ? Math.min(end, start + SMALL) : start + HEADER_SIZE,
  );
  const offset = dataOffset(head, listing);
  // Some writers mark an empty file as deflated and give it no data at all.
  if (storedSize === 0) return;
  if (offset + storedSize <= head.length) {
    const stored = head.subarray(offset, offset + storedSize);
    const content = method === STORED ? stored : inflateSmall(stored, listing);
    // A copy, since a few bytes would keep a whole buffer alive.
    if (content) return yield [new Uint8Array(content)];
  }
  const stored = file.feed(start + offset, start + offset + storedSize);
  const content = method === STORED ? stored : inflated(stored, listing);
  const stopListening = onAbort(signal, (reason) => void content.abort(reason));
  try {
    yield* batchesOf(content);
  } finally {
    stopListening();
    await content.abort(undefined);
  }
}

/** The header before the data repeats the name, and has extra fields of its own. */
function dataOffset(head: Buffer, listing: Listing): number {
  if (head.length < HEADER_SIZE || head.readUInt32LE(0) !== HEADER_SIGNATURE) {
    throw entryError("ERR_PARSE", listing.name, `is not where it is listed. ${DAMAGED}`);
  }
  const offset = HEADER_SIZE + head.readUInt16LE(26) + head.readUInt16LE(28);
  if (listing.start + offset + listing.storedSize <= listing.end) return offset;
  throw entryError("ERR_PARSE", listing.name, `overlaps what follows it. ${DAMAGED}`);
}

function inflateSmall(stored: Uint8Array, { size }: Listing): Uint8Array | undefined {
  if (size > SMALL) return;
  try {
    return inflateRawSync(stored, { maxOutputLength: SMALL });
  } catch {
    // It is larger than it claims, or damaged: the stream finds out which.
    return;
  }
}

function inflated(stored: Feed<Uint8Array>, listing: Listing): Feed<Uint8Array> {
  return inflateFeed(stored, {
    cutOff: () => damaged(listing, new Error("unexpected end of file")),
    damaged: (_offset, cause) => damaged(listing, cause),
  });
}

function checkCrc({ name, crc: expected }: Listing, actual: number): void {
  if (actual === expected) return;
  const hex = (crc: number) => crc.toString(16).padStart(8, "0");
  throw entryError("ERR_INTEGRITY", name, `does not match its CRC. ${DAMAGED}`, {
    expected: hex(expected),
    actual: hex(actual),
  });
}

function wrongSize({ name, size: expected }: Listing, actual: number): HeadraceError {
  const problem = `is ${actual > expected ? "longer" : "shorter"} than the ${expected} bytes that it is listed with.`;
  return entryError("ERR_INTEGRITY", name, `${problem} ${DAMAGED}`, { expected, actual });
}

function damaged({ name }: Listing, cause: unknown): HeadraceError {
  return entryError("ERR_PARSE", name, `cannot be decompressed. ${DAMAGED}`, { cause });
}
