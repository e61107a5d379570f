// Reads the header of a zstd frame (RFC 8878, section 3.1.1.1), for `readZstd`. zstd data is a
// series of frames. A frame's window is how much earlier output its decoder must keep in memory.
import { HeadraceError } from "@headrace/core";
import type { CompressedInput } from "@headrace/core/internal/protocols";

export const FRAME_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
/** A skippable frame holds no content. It starts with a byte from 0x50 to 0x5f, and then these. */
export const SKIPPABLE_MAGIC = [0x2a, 0x4d, 0x18];

/** The `zstd` program's own limit, which is also the window of its `--long` and its level 22. */
const MAX_WINDOW = 128 * 1024 * 1024;
const MIN_WINDOW_LOG = 10;

// The bits of the frame header descriptor.
const SINGLE_SEGMENT = 0x20;
const RESERVED = 0x08;
const CHECKSUM = 0x04;

export interface FrameHeader {
  /** The size of the content, if the frame declares it. */
  contentSize: number | undefined;
  hasChecksum: boolean;
  /**
   * The same header without the content size, to give to the decoder. The caller checks the size
   * instead, because the decoder does it badly: given a wrong size, it drops the last block and
   * reports damage, and if the last block is empty it notices nothing.
   */
  withoutSize: Uint8Array;
}

/** Reads a frame's header. A skippable frame is passed over whole, and gives `undefined`. */
export async function readFrameHeader(input: CompressedInput): Promise<FrameHeader | undefined> {
  const { offset } = input;
  if (await readMagic(input)) return skipFrame(input);
  const descriptor = await readNumber(input, 1);
  if (descriptor & RESERVED) {
    throw input.errors.damaged(offset, new Error("a reserved bit is set in a frame header"));
  }
  // A single segment has no window field: its window is all of its content.
  const isSingleSegment = (descriptor & SINGLE_SEGMENT) !== 0;
  const windowField = isSingleSegment ? undefined : await readNumber(input, 1);
  // The descriptor's low two bits give the length of the dictionary's ID, which is 0 for none.
  const dictionary = await readNumber(input, [0, 1, 2, 4][descriptor & 3]!);
  const contentSize = await readContentSize(input, descriptor >> 6, isSingleSegment);

  if (dictionary !== 0) throw needsDictionary(dictionary, offset);
  const window = windowField === undefined ? contentSize! : windowSize(windowField);
  if (window > MAX_WINDOW) throw windowTooLarge(window, offset);
  return {
    contentSize,
    hasChecksum: (descriptor & CHECKSUM) !== 0,
    withoutSize: Uint8Array.of(
      ...FRAME_MAGIC,
      descriptor & CHECKSUM,
      windowField ?? windowFieldFor(window),
    ),
  };
}

/**
 * Reads a frame's magic number, and returns whether the frame is skippable. It reads one byte at a
 * time, so that a few stray bytes are not taken for a frame that was cut off.
 */
async function readMagic(input: CompressedInput): Promise<boolean> {
  const { offset } = input;
  const first = await readNumber(input, 1);
  const isSkippable = first >> 4 === 5;
  if (!isSkippable && first !== FRAME_MAGIC[0]) throw notZstd(offset);
  for (const expected of isSkippable ? SKIPPABLE_MAGIC : FRAME_MAGIC.slice(1)) {
    if ((await readNumber(input, 1)) !== expected) throw notZstd(offset);
  }
  return isSkippable;
}

async function skipFrame(input: CompressedInput): Promise<undefined> {
  for (let left = await readNumber(input, 4); left > 0; ) {
    await input.expectMore();
    const count = Math.min(left, input.rest.length);
    input.skip(count);
    left -= count;
  }
}

async function readContentSize(
  input: CompressedInput,
  flag: number,
  isSingleSegment: boolean,
): Promise<number | undefined> {
  if (flag === 0 && !isSingleSegment) return undefined;
  const size = await readNumber(input, 2 ** flag);
  // The two-byte form starts where the one-byte form ends.
  return flag === 1 ? size + 256 : size;
}

async function readNumber(input: CompressedInput, length: number): Promise<number> {
  return littleEndian(await input.take(length));
}

export function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => value * 256 + byte, 0);
}

/** The field has five bits for a power of two, and three for the eighths of it to add. */
function windowSize(field: number): number {
  return 2 ** (MIN_WINDOW_LOG + (field >> 3)) * (1 + (field & 7) / 8);
}

/** The field for the smallest window that holds `size` bytes. */
function windowFieldFor(size: number): number {
  let field = 0;
  while (windowSize(field) < size) field++;
  return field;
}

function notZstd(offset: number): HeadraceError {
  const message =
    offset === 0
      ? "The data is not zstd. Without a format, decompress() tells it by the first bytes."
      : `The zstd data is followed by something else at byte ${offset}. Cut that off, or get a fresh copy.`;
  return new HeadraceError("ERR_PARSE", message, { offset });
}

function needsDictionary(id: number, offset: number): HeadraceError {
  return new HeadraceError(
    "ERR_UNSUPPORTED",
    `The zstd frame at byte ${offset} needs the dictionary with the ID ${id}. ` +
      'Pipe the data through command("zstd", ["-d", "-D", dictionaryPath]).',
    { offset },
  );
}

function windowTooLarge(window: number, offset: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `The zstd frame at byte ${offset} asks for a window of ${window} bytes of memory, and the limit ` +
      `is ${MAX_WINDOW}. If you trust the data, pipe it through command("zstd", ["-d", "--long=31"]).`,
    { limit: MAX_WINDOW, offset },
  );
}
