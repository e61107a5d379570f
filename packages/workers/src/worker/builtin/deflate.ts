import { constants, deflateRawSync } from "node:zlib";

export interface Block {
  /** The dictionary, which is the end of the previous block, followed by the bytes to compress. */
  bytes: Uint8Array;
  /** Where the bytes to compress start. It is 0 in the first block, which has no dictionary. */
  start: number;
  level: number;
  last: boolean;
}

/**
 * Compresses one block for `pool.gzip`. The outputs of all blocks, joined in order, are one deflate
 * stream. The end of the block before serves as the dictionary, so little compression is lost.
 *
 * The output overwrites the block where it fits. A buffer for each output would pile up in this
 * thread and the main one, until each collected its garbage.
 */
export function deflateBlock({ bytes, start, level, last }: Block): Uint8Array {
  const deflated = deflateRawSync(bytes.subarray(start), {
    level,
    // With room for all of the output, zlib need not join pieces. Unused room is never resident.
    chunkSize: bytes.length + 1024,
    ...(start > 0 && { dictionary: bytes.subarray(0, start) }),
    // A sync flush ends on a whole byte, without marking the end of the stream.
    finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
  });
  // postMessage copies a view's whole underlying buffer, so this part of a larger one is copied out.
  if (deflated.length > bytes.length) return new Uint8Array(deflated);
  bytes.set(deflated);
  return bytes.subarray(0, deflated.length);
}
