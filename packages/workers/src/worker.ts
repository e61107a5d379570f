// What every thread of a pool runs. Each import here adds to the start-up time of each thread.

import { callExport } from "./tasks/call-export.ts";
import { deflateBlock } from "./tasks/deflate.ts";
import { type Envelope, unwrap, wrap } from "./tasks/envelope.ts";
import { dropHash, hashBlock, hashEntries, hashSmallFile } from "./tasks/hash.ts";
import { dropFile, dropFiles, hashSlice } from "./tasks/hash-slice.ts";
import { type PackedError, packError } from "./tasks/pack-error.ts";

const tasks = {
  hashBlock,
  dropHash,
  hashSlice,
  dropFile,
  dropFiles,
  hashSmallFile,
  hashEntries,
  deflateBlock,
  callExport,
};

export type TaskName = keyof typeof tasks;
export type Input<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type Output<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;
export type Request = { name: TaskName; input: unknown };
export type Reply = { output: unknown } | { error: PackedError };

/** Never rejects, so a rejection from piscina always means that the thread itself has failed. */
export default async function perform(request: Envelope<Request>): Promise<Envelope<Reply>> {
  const { name, input } = unwrap(request);
  try {
    return wrap({ output: await tasks[name](input as never) });
  } catch (error) {
    return wrap({ error: packError(error) });
  }
}
