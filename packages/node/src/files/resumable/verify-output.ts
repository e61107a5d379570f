// Checks what earlier runs of `writeResumable` have left against their checkpoint. Nothing guards
// the files between two runs, so another program may have replaced or changed them.
import { lstat, open } from "node:fs/promises";
import { each } from "@headrace/core/internal";
import type { Digest } from "../../io/digest.ts";
import type { Descriptor } from "../../io/handles/descriptor.ts";
import { withNumber } from "../../io/paths/free-name.ts";
import type { Target } from "../../io/paths/target.ts";
import { handleFeed } from "../../io/read/read-loop.ts";
import { zlib } from "../../system/builtins.ts";
import { tolerate } from "../../system/system-error.ts";
import type { OutputState } from "./checkpoint.ts";

export interface Reading {
  /** Gets the bytes too, since `hash` covers the whole file. */
  digest: Digest | undefined;
  signal: AbortSignal;
}

/** Whether an open file starts with the bytes that a checkpoint describes. */
export async function startsWith(
  handle: Descriptor,
  path: string,
  output: OutputState,
  { digest, signal }: Reading,
): Promise<boolean> {
  let bytes = 0;
  let crc32 = 0;
  await each(
    handleFeed(handle, { path, start: 0, end: output.bytes }).borrow(),
    signal,
    (chunk) => {
      bytes += chunk.length;
      crc32 = zlib().crc32(chunk, crc32);
      return digest?.update(chunk);
    },
  );
  return bytes === output.bytes && crc32 === output.crc32;
}

/**
 * For a run that was killed after its commit, but before it had removed its checkpoint: finds the
 * file that it committed, and returns its path. With `numbered`, that is the last of `a.csv`,
 * `a_1.csv` and so on that has the right size.
 */
export async function findCommitted(
  target: Target,
  numbered: boolean,
  output: OutputState,
  reading: Reading,
): Promise<string | undefined> {
  let found: number | undefined;
  for (let number = 0; number === 0 || numbered; number++) {
    const stats = await lstat(withNumber(target.real, number)).catch(tolerate("ENOENT"));
    if (!stats) break;
    if (stats.isFile() && stats.size === output.bytes) found = number;
  }
  if (found === undefined) return undefined;
  const path = withNumber(target.path, found);
  const handle = await open(withNumber(target.real, found), "r");
  const isOurs = await startsWith(handle, path, output, reading).finally(() => handle.close());
  return isOurs ? path : undefined;
}
