// Writing in place cannot be undone, so there is one moment at which old data may go: just before
// the first new byte is handed to the system, or at the commit if there are no bytes. Whatever fails
// before then, be it the source, a limit, a `chmod` or an abort, leaves the file as it was.
import { constants, fsync, ftruncateSync, type Stats } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { after } from "@headrace/core/internal";
import { naming, tolerate } from "../system/system-error.ts";
import { isDurable } from "./commit.ts";
import { borrowDescriptor, type Descriptor, ownDescriptor } from "./descriptor.ts";
import { syncFolder, withParents } from "./folders.ts";
import { claimName } from "./free-name.ts";
import type { Landing, Position } from "./landing.ts";
import { OldContent } from "./old-content.ts";
import { isSequential, openSequentialForWriting } from "./pipes.ts";
import { readersOf } from "./readers.ts";
import type { Target } from "./target.ts";
import type { WriteSettings } from "./write-options.ts";

export interface InPlaceOptions {
  /** Writes from here, and keeps the rest of the file. */
  position?: Position | undefined;
  /** Where to save what is overwritten, for a source that may yet read it. */
  old?: OldContent | undefined;
  /** For a `FileWriter`, which may write at any position, and whose source is out of sight. */
  callerDriven?: boolean | undefined;
}

const { O_APPEND, O_CREAT, O_EXCL, O_RDWR, O_TRUNC, O_WRONLY } = constants;

export async function atTarget(
  target: Target,
  settings: WriteSettings,
  options: InPlaceOptions,
): Promise<Landing> {
  const { real, stats } = target;
  const { signal } = settings;
  if (isSequential(stats)) {
    return asStream(target, await openSequentialForWriting(real, stats!, signal), false);
  }
  const durable =
    options.position === undefined ? isDurable(target, settings) : settings.durable === true;
  const fd = redirectedOutput(target, options);
  if (fd !== undefined) return asStream(target, borrowDescriptor(fd, signal), durable);
  return inFile(target, settings, durable, options);
}

/** Standard output or error that goes to a file. What is in that file already is not ours to replace. */
function redirectedOutput(
  { real, stats, special }: Target,
  { position, callerDriven }: InPlaceOptions,
): number | undefined {
  if (!special || !stats?.isFile() || typeof position === "number") return undefined;
  // A writer keeps its positions for as long as they can harm nothing.
  if (callerDriven && stats.size === 0) return undefined;
  const fd = ownDescriptor(real, stats, [1, 2]);
  return fd === 1 || fd === 2 ? fd : undefined;
}

function asStream({ path }: Target, handle: Descriptor, durable: boolean): Landing {
  return {
    handle,
    inPlace: true,
    sequential: true,
    async seal() {
      if (durable) await promisify(fsync)(handle.fd).catch(tolerate("EINVAL"));
      await handle.close();
    },
    publish: async () => path,
    async discard() {},
  };
}

async function inFile(
  target: Target,
  settings: WriteSettings,
  durable: boolean,
  options: InPlaceOptions,
): Promise<Landing> {
  const { real, stats } = target;
  const { exists, mode } = settings;
  const { position, old } = options;
  const replaces = position === undefined && stats?.isFile() === true;
  // A digest may have to read the file back.
  const access = settings.algorithm && position === undefined ? O_RDWR : O_WRONLY;
  const keeping = position === "end" ? O_APPEND : position === undefined && !stats ? O_TRUNC : 0;
  const flags = access | keeping | O_CREAT | (exists === "replace" ? 0 : O_EXCL);
  const { path, claimed: handle } = await claimName(target, exists === "number", (name) =>
    withParents(name, durable, () => open(name, flags, mode ?? 0o666)),
  );
  const setMode = async () => {
    if (mode !== undefined && !target.special) await handle.chmod(mode);
  };
  // New bytes must not lie open under the old mode. It is set again, since writing clears set-id bits.
  if (stats) await setMode().catch((error) => handle.close().then(() => Promise.reject(error)));
  const empty = replaces ? emptying(handle, target, stats!, options) : undefined;
  return {
    handle,
    inPlace: true,
    sequential: position === "end",
    beforeChange: empty ? (_end, signal) => empty(signal) : old?.save.bind(old),
    async seal() {
      await empty?.(settings.signal);
      await setMode();
      // Not every device can be synced.
      if (durable) await handle.sync().catch(tolerate("EINVAL"));
      await handle.close();
    },
    async publish() {
      if (durable && !stats) await syncFolder(dirname(real));
      return path;
    },
    async discard() {},
  };
}

/** Returns the way to empty a file, once. It gives a promise only while old content is being saved. */
function emptying(
  handle: Descriptor,
  target: Target,
  stats: Stats,
  { old, callerDriven }: InPlaceOptions,
): (signal: AbortSignal | undefined) => void | Promise<void> {
  let isEmptied = false;
  return (signal) => {
    if (isEmptied) return;
    const saving = callerDriven
      ? saveForReaders(target, stats, signal)
      : old?.save(Infinity, signal);
    return after(saving, () => {
      signal?.throwIfAborted();
      try {
        // Synchronous, since the blocks of a caller who never awaits may follow in this very tick.
        ftruncateSync(handle.fd, 0);
        isEmptied = true;
      } catch (error) {
        throw naming(error, target.path);
      }
    });
  };
}

/** Any `read` that has the file open may be what is piped into the writer. */
function saveForReaders(
  target: Target,
  stats: Stats,
  signal: AbortSignal | undefined,
): void | Promise<void> {
  const readers = readersOf(stats).filter(({ old }) => !old);
  if (readers.length === 0) return;
  const old = new OldContent(target, stats, 0);
  for (const reader of readers) reader.old = old.retain();
  return Promise.resolve(old.save(Infinity, signal)).finally(() => old.release());
}
