import { deflateBlock } from "./deflate.ts";
import { closeFile, hashSlice } from "./hash-large-file.ts";
import { hashEntries, hashSmallFile } from "./hash-small-files.ts";
import { dropHash, hashBlock } from "./hash-stream.ts";

/** The tasks that run no user code, and so may run on the main thread where no other can start. */
export const builtinTasks = {
  hashBlock,
  dropHash,
  hashSlice,
  closeFile,
  hashSmallFile,
  hashEntries,
  deflateBlock,
};
