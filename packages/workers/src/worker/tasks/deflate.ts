import { constants, deflateRawSync } from "node:zlib";

export interface Block {
  /** The end of the input before this block, then the block itself. */
  bytes: Uint8Array;
  /** Where the block itself starts. */
  start: number;
  level: number;
  last: boolean;
}

/** Compresses a block so that it can be joined to its neighbours, and may refer to the one before. */
export function deflateBlock({ bytes, start, level, last }: Block): Uint8Array {
  const deflated = deflateRawSync(bytes.subarray(start), {
    level,
    chunkSize: 128 * 1024,
    ...(start > 0 && { dictionary: bytes.subarray(0, start) }),
    // A sync flush ends on a whole byte, without marking the end of the stream.
    finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
  });
  // A message takes along all the memory that a view is part of.
  return deflated.length === deflated.buffer.byteLength ? deflated : new Uint8Array(deflated);
}
