import type { Buffer } from "node:buffer";
import { crc32, inflateRawSync } from "node:zlib";
import type { HeadraceError } from "@headrace/core";
import { batchesOf, type Feed, onAbort } from "@headrace/core/internal";
import { DAMAGED, entryError } from "../archive/errors.ts";
import { inflateFeed } from "../compression/inflate/inflate.ts";
import type { ArchiveFile } from "./archive-file.ts";
import { DEFLATED, STORED } from "./format.ts";
import type { ZipHeader } from "./header.ts";
import { LOCAL_HEADER_SIZE, localHeaderLength } from "./local-header.ts";

// An entry's data goes through node:zlib, and not DecompressionStream, which on some runtimes
// inflates ahead of its reader without any limit.

const OTHER_METHODS: Record<number, string> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};

// Up to this size an entry is one read and one call into zlib, which costs less than a stream does.
const SMALL_ENTRY = 64 * 1024;
// Room for a local header with any ordinary name.
const USUAL_HEADER = 1024;

/** Refuses an entry that cannot be unpacked. */
export function checkSupported({ name, type, encrypted, method }: ZipHeader): void {
  if (type === "directory") return;
  if (encrypted) {
    throw entryError("ERR_UNSUPPORTED", name, "is encrypted. Decrypt it with another tool first.");
  }
  if (method === STORED || method === DEFLATED) return;
  const problem = `is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}.`;
  throw entryError("ERR_UNSUPPORTED", name, `${problem} Pack it again with Deflate.`);
}

export function isSmall({ type, size, storedSize }: ZipHeader): boolean {
  return type !== "directory" && Math.max(size, storedSize) <= SMALL_ENTRY;
}

/**
 * A small entry's content, checked against its size and CRC. If anything about it is unusual, this
 * returns `undefined` and leaves it to {@link unpack}, which finds out what and says so. The
 * buffer behind the result holds other bytes too, so the user must get a copy.
 */
export async function unpackSmall(
  file: ArchiveFile,
  header: ZipHeader,
): Promise<Uint8Array | undefined> {
  const { start, end, size, storedSize } = header;
  try {
    checkSupported(header);
    const bytes = await file.readInOrder(start, Math.min(end, start + storedSize + USUAL_HEADER));
    const offset = dataOffset(bytes, header);
    if (offset + storedSize > bytes.length) return;
    const stored = bytes.subarray(offset, offset + storedSize);
    const limits = { maxOutputLength: SMALL_ENTRY, chunkSize: size + 64 };
    const content = header.method === STORED ? stored : inflateRawSync(stored, limits);
    if (content.length === size && crc32(content) === header.crc) return content;
  } catch {
    return;
  }
}

/**
 * An entry's content, checked against its size and CRC. `onOutput` hears the running total of
 * bytes before each chunk is handed on, and may throw to enforce a limit.
 */
export async function* unpack(
  file: ArchiveFile,
  header: ZipHeader,
  signal: AbortSignal,
  onOutput: (bytes: number) => void,
): AsyncGenerator<Uint8Array[], void> {
  if (header.type === "directory") return;
  checkSupported(header);
  let bytes = 0;
  let crc = 0;
  for await (const batch of contentOf(file, header, signal)) {
    for (const chunk of batch) {
      if (chunk.length === 0) continue;
      bytes += chunk.length;
      onOutput(bytes);
      if (bytes > header.size) throw wrongSize(header, bytes);
      crc = crc32(chunk, crc);
      // The last chunk waits for the check, so that no reader ever has the whole of a bad entry.
      if (bytes === header.size) checkCrc(header, crc);
      yield [chunk];
    }
  }
  if (bytes < header.size) throw wrongSize(header, bytes);
}

async function* contentOf(
  file: ArchiveFile,
  header: ZipHeader,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  const { start, storedSize, method } = header;
  const offset = dataOffset(await file.read(start, start + LOCAL_HEADER_SIZE), header);
  // Some writers mark an empty file as deflated and give it no data at all.
  if (storedSize === 0) return;
  const stored = file.feed(start + offset, start + offset + storedSize);
  const content = method === STORED ? stored : inflated(stored, header);
  const stopListening = onAbort(signal, (reason) => void content.abort(reason));
  try {
    yield* batchesOf(content);
  } finally {
    stopListening();
    await content.abort(undefined);
  }
}

/** Where the entry's data starts in `head`, the bytes from its local header on. */
function dataOffset(head: Buffer, header: ZipHeader): number {
  const offset = localHeaderLength(head, 0);
  if (offset === undefined) {
    throw entryError("ERR_PARSE", header.name, `is not where it is listed. ${DAMAGED}`);
  }
  if (header.start + offset + header.storedSize <= header.end) return offset;
  throw entryError("ERR_PARSE", header.name, `overlaps what follows it. ${DAMAGED}`);
}

function inflated(stored: Feed<Uint8Array>, header: ZipHeader): Feed<Uint8Array> {
  return inflateFeed(stored, {
    cutOff: () => damaged(header, new Error("unexpected end of file")),
    damaged: (_offset, cause) => damaged(header, cause),
  });
}

function checkCrc({ name, crc: expected }: ZipHeader, actual: number): void {
  if (actual === expected) return;
  const hex = (crc: number) => crc.toString(16).padStart(8, "0");
  throw entryError("ERR_INTEGRITY", name, `does not match its CRC. ${DAMAGED}`, {
    expected: hex(expected),
    actual: hex(actual),
  });
}

function wrongSize({ name, size: expected }: ZipHeader, actual: number): HeadraceError {
  const problem = `is ${actual > expected ? "longer" : "shorter"} than the ${expected} bytes that it is listed with.`;
  return entryError("ERR_INTEGRITY", name, `${problem} ${DAMAGED}`, { expected, actual });
}

function damaged({ name }: ZipHeader, cause: unknown): HeadraceError {
  return entryError("ERR_PARSE", name, `cannot be decompressed. ${DAMAGED}`, { cause });
}
