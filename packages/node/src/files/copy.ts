import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { check, ignore } from "@headrace/core/internal";
import { descriptorLimit } from "../io/handles/descriptor-limit.ts";
import { inTurn } from "../io/locks/turns.ts";
import { checkPath, isSameFile, type PathLike } from "../io/paths/path.ts";
import { fileFeed } from "../io/read/read-loop.ts";
import {
  checkWriteOptions,
  WRITE_OPTIONS,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { systemError, withPath } from "../system/system-error.ts";
import { writeFeed } from "./write.ts";

/**
 * Copies a file with its permissions. The copy appears whole or not at all.
 *
 * @example
 * ```ts
 * import { copy, write } from "@headrace/node";
 *
 * await write("draft.txt", "hello");
 * const { bytes } = await copy("draft.txt", "backup/draft.txt");
 * console.log(bytes); // => 5
 * ```
 */
export async function copy(
  from: PathLike,
  to: PathLike,
  options: WriteOptions = {},
): Promise<Written> {
  const settings = checkWriteOptions(options);
  refuseCpOptions("copy", options);
  check.supported("copy", options, WRITE_OPTIONS);
  return copyFile(checkPath("from", from), checkPath("to", to), settings);
}

/**
 * Refuses options of `fs.cp` and fs-extra. Ignoring `force: false` would replace what it was meant
 * to keep.
 */
export function refuseCpOptions(call: string, options: object): void {
  const given = options as Record<string, unknown>;
  const name = ["force", "overwrite", "errorOnExist"].find((key) => given[key] !== undefined);
  if (name) throw new TypeError(`${name} is not an option of ${call}. Use exists.`);
  check.absent(call, options, ["filter", "dereference", "preserveTimestamps"]);
}

// Small copies may be started by the thousand, so they take a permit from `descriptorLimit`. A
// larger one takes none, since it would keep other writes waiting for too long.
const MAX_QUEUED_SIZE = 16 * 1024 * 1024;
// The disk is idle from the end of one write until this thread has started the next, so a large copy
// makes fewer and larger writes.
const LARGE_CHUNK_SIZE = 4 * 1024 * 1024;

/**
 * `copy`, after its arguments are checked. `copyTree` calls it for each file.
 *
 * `fs.copyFile` would be faster, but it cannot keep the promises of `copy`. It cannot be aborted. If
 * the source shrinks, it spins for ever on Node (seen on 20.20 to 26.10), and reports success on
 * Deno 2.9 and Bun 1.5. On Node and Deno it also gives the temp file the source's mode before the
 * last byte is written, so that file would not be private.
 */
export function copyFile(from: string, to: string, settings: WriteSettings): Promise<Written> {
  const { signal } = settings;
  return inTurn(to, signal, async () => {
    signal?.throwIfAborted();
    const source = await checkSourceAndTarget(from, to, settings);
    // The set-id bits are dropped: the copy would run with the rights of whoever made it.
    const mode = settings.mode ?? (source.isFile() ? source.mode & 0o777 : undefined);
    const modeGroup = settings.mode === undefined ? source.gid : undefined;
    const chunkSize = source.size > MAX_QUEUED_SIZE ? LARGE_CHUNK_SIZE : undefined;
    const run = () =>
      writeFeed(
        to,
        fileFeed(from, { chunkSize }),
        { ...settings, mode, modeGroup },
        { turn: "held" },
      );
    return source.isFile() && source.size <= MAX_QUEUED_SIZE
      ? descriptorLimit.run(run, signal)
      : run();
  });
}

/** Refuses a folder, and a copy of a file onto itself. Returns the stats of the source. */
async function checkSourceAndTarget(
  from: string,
  to: string,
  { exists }: WriteSettings,
): Promise<Stats> {
  const [source, target] = await Promise.all([
    stat(from).catch((error) => Promise.reject(withPath(error, from))),
    // An error about the target is left for the write to report.
    exists === "replace" ? stat(to).catch(ignore) : undefined,
  ]);
  if (source.isDirectory()) throw systemError("EISDIR", from);
  if (!target || !isSameFile(source, target)) return source;
  throw new HeadraceError(
    "ERR_UNSUPPORTED",
    `${from} and ${to} are the same file. Choose another name, or pass { exists: "number" } for a duplicate.`,
    { path: to },
  );
}
