// Reads zstd data (RFC 8878), which is a series of frames, each made of a header and blocks. Their
// borders are found here, and `node:zlib` only decodes. Left to itself, `node:zlib` ignores
// trailing junk; on Node 24 and Deno 2.9 it drops a second frame and fails on a skippable one; and
// on Deno 2.9 it accepts data that is cut off.
import { HeadraceError } from "@headrace/core";
import type { CompressedInput } from "@headrace/core/internal/protocols";
import { BackgroundDecoder, OUTPUT_CHUNK } from "../decoders/background-decoder.ts";
import { type FrameHeader, littleEndian, readFrameHeader } from "./frame-header.ts";
import { hasZstd, zstd, zstdUnsupported } from "./runtime-zstd.ts";

const BLOCK_HEADER_SIZE = 3;
/** The type of block that is one byte, repeated as often as its header says. */
const RLE_BLOCK = 1;
const CHECKSUM_SIZE = 4;

/** The content of zstd data, frame after frame. */
export async function* readZstd(input: CompressedInput): AsyncGenerator<Uint8Array[], void> {
  if (!hasZstd()) throw zstdUnsupported("-d");
  const decoder = new BackgroundDecoder(zstd().createZstdDecompress({ chunkSize: OUTPUT_CHUNK }));
  yield* decoder.run(async () => {
    do {
      const { offset } = input;
      const header = await readFrameHeader(input);
      if (header) await decodeFrame(input, decoder, header, offset);
    } while (await input.hasMore());
  });
}

/**
 * Decodes the frame that starts at `offset`, whose header has been read.
 *
 * No write goes past the end of a block, so a write that fails has made no output, and the good
 * blocks before damage are not lost. This also avoids a crash of Deno 2.9, which throws an uncaught
 * error when a write fails after it has filled an output buffer.
 */
async function decodeFrame(
  input: CompressedInput,
  decoder: BackgroundDecoder,
  { contentSize, hasChecksum, withoutSize }: FrameHeader,
  offset: number,
): Promise<void> {
  const outputBefore = decoder.outputBytes;
  const started = await decoder.write(withoutSize);
  if (typeof started !== "number") throw input.errors.damaged(offset, started);
  for (let isLast = false; !isLast; ) isLast = await decodeBlock(input, decoder);
  if (hasChecksum) await checkChecksum(input, decoder);

  const actual = decoder.outputBytes - outputBefore;
  if (contentSize === undefined || contentSize === actual) return;
  throw new HeadraceError(
    "ERR_INTEGRITY",
    `The zstd data is damaged: the frame at byte ${offset} holds ${actual} bytes, but its header ` +
      `says ${contentSize}. Get a fresh copy.`,
    { expected: contentSize, actual, offset },
  );
}

/** Decodes one block, and returns whether it is the last of its frame. */
async function decodeBlock(input: CompressedInput, decoder: BackgroundDecoder): Promise<boolean> {
  const { offset } = input;
  // The header stays in the input, so that it goes to the decoder in one write with the content.
  if (input.rest.length < BLOCK_HEADER_SIZE) input.unread(await input.take(BLOCK_HEADER_SIZE));
  const header = littleEndian(input.rest.subarray(0, BLOCK_HEADER_SIZE));
  // Bit 0 marks the last block, bits 1 and 2 are the type, and the rest is the size.
  const type = (header >> 1) & 3;
  const end = offset + BLOCK_HEADER_SIZE + (type === RLE_BLOCK ? 1 : header >> 3);
  while (input.offset < end) {
    await input.expectMore();
    const piece = input.rest.subarray(0, end - input.offset);
    const used = await decoder.write(piece);
    if (typeof used !== "number") throw input.errors.damaged(offset, used);
    input.skip(piece.length);
  }
  return (header & 1) === 1;
}

async function checkChecksum(input: CompressedInput, decoder: BackgroundDecoder): Promise<void> {
  const { offset } = input;
  const checksum = await input.take(CHECKSUM_SIZE);
  const used = await decoder.write(checksum);
  if (typeof used === "number") return;
  // The decoder does not tell which checksum it computed, so the error has no `actual`.
  const expected = littleEndian(checksum).toString(16).padStart(8, "0");
  throw new HeadraceError(
    "ERR_INTEGRITY",
    `The zstd data is damaged: its content does not match the checksum ${expected} at byte ` +
      `${offset}. Get a fresh copy.`,
    { expected, offset, cause: used },
  );
}
