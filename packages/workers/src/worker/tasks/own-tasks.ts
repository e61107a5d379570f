import { deflateBlock } from "./deflate.ts";
import { dropHash, hashBlock, hashEntries, hashSmallFile } from "./hash.ts";
import { dropFile, hashSlice } from "./hash-slice.ts";

/** The tasks that run no code of a caller's. */
export const ownTasks = {
  hashBlock,
  dropHash,
  hashSlice,
  dropFile,
  hashSmallFile,
  hashEntries,
  deflateBlock,
};
