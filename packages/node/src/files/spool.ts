import { tmpdir } from "node:os";
import type { Data, Flow } from "@headrace/core";
import { check, type Feed, onAbort, toFeed } from "@headrace/core/internal";
import { descriptorLimit } from "../io/handles/descriptor-limit.ts";
import { absolutePath, checkPath, type PathLike } from "../io/paths/path.ts";
import { readAhead } from "../io/read/read-ahead.ts";
import { stageFile } from "../io/write/staging.ts";
import {
  checkWriteCall,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { type ReadOptions, read } from "./read.ts";

/** Options of `spool`. `mode` defaults to `0o600`. */
export interface SpoolOptions extends Omit<WriteOptions, "exists" | "atomic" | "durable"> {
  /**
   * The folder for the file. Default: the system's temp folder, which some systems keep in memory.
   */
  dir?: PathLike | undefined;
}

/** Data kept in a temp file, which only its owner can read. */
export interface Spool extends Written, AsyncDisposable {
  /** The data, or a range of it, as often as it is needed. */
  read(options?: ReadOptions): Flow<Uint8Array>;
  /** Removes the file. So does the end of the process, if this was never called. */
  dispose(): Promise<void>;
}

/**
 * Saves data in a temp file, so that a one-way stream can be read again.
 *
 * @example
 * ```ts
 * import { spool } from "@headrace/node";
 *
 * await using body = await spool(new Response("once only"));
 * console.log(await body.read().text()); // => once only
 * console.log(await body.read({ end: 4 }).text()); // => once
 * ```
 */
export async function spool(
  data: Data | PromiseLike<Data>,
  options: SpoolOptions = {},
): Promise<Spool> {
  const settings = checkWriteCall("spool", options);
  check.absent("spool", options, ["exists", "atomic", "durable"]);
  const dir = options.dir === undefined ? undefined : checkPath("dir", options.dir);
  const { signal, maxBytes } = settings;
  const input = toFeed(data, "data").borrow();
  const stopListening = onAbort(signal, (reason) => void input.abort(reason));
  try {
    const { feed, whole } = await readAhead(input, maxBytes);
    // Only data that is wholly in memory takes a permit, since a stream may wait on the caller's
    // code.
    const save = () => spoolFeed(feed, settings, { dir });
    return await (whole ? descriptorLimit.run(save, signal) : save());
  } catch (error) {
    await input.abort(error);
    throw error;
  } finally {
    stopListening();
  }
}

/**
 * Saves a feed in a temp file in `dir`. The file is staged as for an atomic write, but is never
 * committed. `name` is the path that error messages show.
 */
export async function spoolFeed(
  feed: Feed<unknown>,
  settings: WriteSettings,
  { dir = tmpdir(), name = dir }: { dir?: string | undefined; name?: string } = {},
): Promise<Spool> {
  // The target only says which folder the temp file goes in.
  const target = {
    path: name,
    real: `${absolutePath(dir)}/spool`,
    stats: undefined,
    special: false,
  };
  const forTemp = { ...settings, exists: "fail", mode: settings.mode ?? 0o600 } as const;
  const { temp, written } = await stageFile(target, feed, forTemp);
  const dispose = () => temp.remove();
  return {
    ...written,
    path: temp.path,
    read: (options) => read(temp.path, options),
    dispose,
    [Symbol.asyncDispose]: dispose,
  };
}
