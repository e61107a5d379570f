import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { check, ignore } from "@headrace/core/internal";
import { isHashed } from "../io/digest.ts";
import { descriptorLimit } from "../io/handles/descriptor-limit.ts";
import { inTurn } from "../io/locks/turns.ts";
import { checkPath, isSameFile, type PathLike } from "../io/paths/path.ts";
import { fileFeed, type ShortcutFile } from "../io/read/read-loop.ts";
import { isAtomic } from "../io/write/atomic.ts";
import type { Output } from "../io/write/output.ts";
import {
  checkWriteOptions,
  WRITE_OPTIONS,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { systemError, withPath } from "../system/system-error.ts";
import { copyOnThread, MIN_THREAD_SIZE } from "./copy-thread.ts";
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

/**
 * `copy`, after its arguments are checked. `copyTree` calls it for each file.
 *
 * `fs.copyFile` is not used, since it cannot keep the promises of `copy`. It cannot be aborted. If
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
    const run = () => copyContent(from, to, { ...settings, mode, modeGroup });
    return source.isFile() && source.size <= MAX_QUEUED_SIZE
      ? descriptorLimit.run(run, signal)
      : run();
  });
}

function copyContent(from: string, to: string, settings: WriteSettings): Promise<Written> {
  let output: Output | undefined;
  const shortcut = async (source: ShortcutFile) => {
    const { size } = source.stats;
    const suits = !isHashed(settings) && size >= MIN_THREAD_SIZE && size <= settings.maxBytes;
    return output && suits ? copyLarge(from, source, output) : 0;
  };
  return writeFeed(to, fileFeed(from, { shortcut }), settings, {
    turn: "held",
    onOpen(opened) {
      output = opened;
    },
  });
}

/** Fills the temp file on a worker thread, as far as that goes. Returns the number of bytes. */
async function copyLarge(from: string, source: ShortcutFile, output: Output): Promise<number> {
  const { destination, meter, writer } = output;
  if (!isAtomic(destination)) return 0;
  const to = { path: destination.temp.path, stats: await destination.handle.stat() };
  if (meter) meter.total = source.stats.size;
  const copied = await copyOnThread({ path: from, stats: source.stats }, to, (bytes) => {
    // The step may have seen the bytes of a write in place.
    if (source.mustStop()) return false;
    meter?.add(bytes);
    return true;
  });
  meter?.seek(copied);
  writer.skip(copied);
  return copied;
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
