import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { check, ignore } from "@headrace/core/internal";
import { descriptorLimit } from "../io/descriptor-limit.ts";
import { checkPath, isSameFile, type PathLike } from "../io/path.ts";
import { fileFeed } from "../io/read-loop.ts";
import { inTurn } from "../io/turns.ts";
import {
  checkWriteOptions,
  WRITE_OPTIONS,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { naming, systemError } from "../system/system-error.ts";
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

/** Habits from `fs.cp` and fs-extra. To ignore `force: false` would replace what it was meant to keep. */
export function refuseCpOptions(call: string, options: object): void {
  const given = options as Record<string, unknown>;
  const name = ["force", "overwrite", "errorOnExist"].find((key) => given[key] !== undefined);
  if (name) throw new TypeError(`${name} is not an option of ${call}. Use exists.`);
  check.absent(call, options, ["filter", "dereference", "preserveTimestamps"]);
}

// Small copies come by the thousand and queue for descriptors. A long one would hold up the queue.
const LONGEST_QUEUED = 16 * 1024 * 1024;

// `fs.copyFile` would be a little faster, but it cannot be aborted, and on Node it never returns if
// the source shrinks.
export function copyFile(from: string, to: string, settings: WriteSettings): Promise<Written> {
  const { signal } = settings;
  return inTurn(to, signal, async () => {
    signal?.throwIfAborted();
    const source = await checkEnds(from, to, settings);
    // The set-id bits would lend the rights of whoever makes the copy.
    const mode = settings.mode ?? (source.isFile() ? source.mode & 0o777 : undefined);
    const modeGroup = settings.mode === undefined ? source.gid : undefined;
    const run = () =>
      writeFeed(to, fileFeed(from), { ...settings, mode, modeGroup }, { turn: "held" });
    return source.isFile() && source.size <= LONGEST_QUEUED
      ? descriptorLimit.run(run, signal)
      : run();
  });
}

async function checkEnds(from: string, to: string, { exists }: WriteSettings): Promise<Stats> {
  const [source, target] = await Promise.all([
    stat(from).catch((error) => Promise.reject(naming(error, from))),
    // The write says what is wrong with the target.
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
