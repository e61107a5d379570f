import { tmpdir } from "node:os";
import type { Data, Flow } from "@headrace/core";
import { check, type Feed, onAbort, toFeed } from "@headrace/core/internal";
import { descriptorLimit } from "../io/descriptor-limit.ts";
import { Output } from "../io/output.ts";
import { absolutePath, checkPath, type PathLike } from "../io/path.ts";
import { readAhead } from "../io/read-ahead.ts";
import {
  checkWriteOptions,
  refuseOtherOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { type ReadOptions, read } from "./read.ts";

/** Options of `spool`. */
export interface SpoolOptions extends Omit<WriteOptions, "exists" | "atomic" | "durable"> {
  /** The folder for the file. Default: the system's temp folder, which some systems keep in memory. */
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
  const settings = checkWriteOptions(options);
  check.absent("spool", options, ["exists", "atomic", "durable"]);
  refuseOtherOptions("spool", options);
  const dir = options.dir === undefined ? undefined : checkPath("dir", options.dir);
  const { signal, maxBytes } = settings;
  const input = toFeed(data, "data").borrow();
  const stopListening = onAbort(signal, (reason) => void input.abort(reason));
  try {
    const { feed, whole } = await readAhead(input, maxBytes);
    const save = () => spoolFeed(feed, settings, { dir });
    return await (whole ? descriptorLimit.run(save, signal) : save());
  } catch (error) {
    await input.abort(error);
    throw error;
  } finally {
    stopListening();
  }
}

/** Errors call the data by `name`. */
export async function spoolFeed(
  feed: Feed<unknown>,
  settings: WriteSettings,
  { dir = tmpdir(), name = dir }: { dir?: string | undefined; name?: string } = {},
): Promise<Spool> {
  let output: Output | undefined;
  try {
    output = await Output.open(name, settings, { scratch: absolutePath(dir) });
    await output.pour(feed);
    const written = await output.commit();
    const dispose = output.abort.bind(output, undefined);
    return {
      ...written,
      read: (options) => read(written.path, options),
      dispose,
      [Symbol.asyncDispose]: dispose,
    };
  } catch (error) {
    await Promise.all([feed.abort(error), output?.abort(error)]);
    throw error;
  }
}
