// Cuts entries into blocks that can be compressed side by side. A small entry is one block. Those
// of a large one, compressed and joined in order, are one Deflate stream.
import { batchesOf, blocksOf } from "@headrace/core/internal";
import { SMALL_CONTENT } from "../archive/disk-reader.ts";
import type { OpenEntry } from "../archive/pack.ts";
import { zlib } from "../system/builtins.ts";

export interface Block {
  entry: OpenEntry;
  bytes: Uint8Array;
  /** The end of the entry's previous block, which Deflate may refer back to. */
  dictionary: Uint8Array | undefined;
  isLast: boolean;
}

export interface CompressedBlock extends Block {
  /** `undefined` for a whole entry that is better stored as it is. */
  deflated: Uint8Array | undefined;
}

const DEFLATE_WINDOW = 32 * 1024;
// Up to this size, compressing takes less time than handing the work to the thread pool does.
const MAX_DIRECT = 4 * 1024;

/** Blocks are cut at fixed offsets, because the bytes that zlib gives depend on the cuts. */
export async function* cutIntoBlocks(
  entries: AsyncIterable<OpenEntry>,
): AsyncGenerator<Block[], void> {
  for await (const entry of entries) {
    const { content } = entry;
    if (content instanceof Uint8Array) {
      yield [{ entry, bytes: content, dictionary: undefined, isLast: true }];
      continue;
    }
    let dictionary: Uint8Array | undefined;
    for await (const batch of batchesOf(blocksOf(content, SMALL_CONTENT))) {
      for (const bytes of batch) {
        yield [{ entry, bytes, dictionary, isLast: false }];
        dictionary = bytes.subarray(-DEFLATE_WINDOW);
      }
    }
    yield [{ entry, bytes: new Uint8Array(0), dictionary, isLast: true }];
  }
}

export async function compressBlock(block: Block, level: number): Promise<CompressedBlock> {
  const { entry, bytes, dictionary, isLast } = block;
  if (bytes !== entry.content) {
    // Even at level 0 this is Deflate, which marks its own end. A program that reads the archive
    // from a pipe could not tell where stored data of unknown size stops.
    return { ...block, deflated: await deflate(bytes, level, dictionary, isLast) };
  }
  if (level === 0 || entry.type !== "file" || bytes.length === 0) {
    return { ...block, deflated: undefined };
  }
  const deflated = await deflate(bytes, level, undefined, true);
  return { ...block, deflated: deflated.length < bytes.length ? deflated : undefined };
}

function deflate(
  bytes: Uint8Array,
  level: number,
  dictionary: Uint8Array | undefined,
  isLast: boolean,
): Uint8Array | Promise<Uint8Array> {
  const { constants, deflateRaw, deflateRawSync } = zlib();
  const options = {
    level,
    // Room for all of the output, since each further piece would be another trip to the pool.
    chunkSize: bytes.length + 256,
    // A sync flush ends on a whole byte, without marking the end of the stream.
    finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
    ...(dictionary && { dictionary }),
  };
  if (bytes.length <= MAX_DIRECT) return deflateRawSync(bytes, options);
  return new Promise((resolve, reject) => {
    deflateRaw(bytes, options, (error, deflated) => (error ? reject(error) : resolve(deflated)));
  });
}
