// The destination of a write that is not atomic: the target itself.
//
// Writing in place cannot be undone, so there is one moment at which old data may go: just before
// the first new byte is handed to the system, or at the commit if there are no bytes. Whatever
// fails before then, be it the source, a limit, a `chmod` or an abort, leaves the file as it was.

import { constants, fsync, ftruncateSync, type Stats } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { after } from "@headrace/core/internal";
import { tolerate, withPath } from "../../system/system-error.ts";
import { isDurable } from "../commit/commit.ts";
import { checkMaySync } from "../commit/sync-permission.ts";
import { setMode } from "../handles/attributes.ts";
import { borrowDescriptor, type Descriptor, ownDescriptor } from "../handles/descriptor.ts";
import { isSequential, openSequentialForWriting } from "../handles/pipes.ts";
import { syncFolder, withParents } from "../paths/folders.ts";
import { claimName } from "../paths/free-name.ts";
import type { Target } from "../paths/target.ts";
import { OldContent } from "../read/old-content.ts";
import { readersOf } from "../read/readers.ts";
import type { WriteSettings } from "../write-options.ts";
import type { Destination } from "./destination.ts";

/** Where to write in a file whose other bytes are kept: at a byte offset, or at its end. */
export type Position = number | "end";

export interface InPlaceOptions {
  /**
   * Writes from here, and keeps the rest of the file. Without it, the whole content is replaced.
   */
  position?: Position | undefined;
  /** Where to save what is overwritten, for a source that may yet read it. */
  old?: OldContent | undefined;
  /**
   * Set for `openWriter`, whose caller pushes the data. That caller may write at any position, and
   * we cannot see where its data comes from.
   */
  callerDriven?: boolean | undefined;
}

const { O_APPEND, O_CREAT, O_EXCL, O_RDWR, O_TRUNC, O_WRONLY } = constants;

export async function openInPlace(
  target: Target,
  settings: WriteSettings,
  options: InPlaceOptions,
): Promise<Destination> {
  const { real, stats } = target;
  const { signal } = settings;
  if (isSequential(stats)) {
    if (typeof options.position === "number") throw noPositions(target.path);
    // A pipe or a device is not synced, so `durable` is false.
    return streamDestination(target, await openSequentialForWriting(real, stats!, signal), false);
  }
  // `writeAt` and `append` sync only on request. Replacing a file syncs by default.
  const durable =
    options.position === undefined ? isDurable(target, settings) : settings.durable === true;
  if (durable) await checkMaySync(target);
  const fd = redirectedOutput(target, options);
  if (fd !== undefined) return streamDestination(target, borrowDescriptor(fd, signal), durable);
  return openFile(target, settings, durable, options);
}

export function noPositions(path: string): TypeError {
  return new TypeError(`${path} is a pipe or a device, so it can only be written in order.`);
}

/**
 * The descriptor to add to, if the target is `/dev/stdout` or `/dev/stderr` redirected to a file.
 * Opening that path anew would overwrite what the program has printed so far.
 */
function redirectedOutput(
  { real, stats, special }: Target,
  { position, callerDriven }: InPlaceOptions,
): number | undefined {
  if (!special || !stats?.isFile() || typeof position === "number") return undefined;
  // An empty file has nothing to lose, so `openWriter` opens it anew and can write by position.
  if (callerDriven && stats.size === 0) return undefined;
  const fd = ownDescriptor(real, stats, [1, 2]);
  return fd === 1 || fd === 2 ? fd : undefined;
}

/** A destination that is only written in order: a pipe, a device, or a redirected stdout. */
function streamDestination({ path }: Target, handle: Descriptor, durable: boolean): Destination {
  return {
    path,
    handle,
    start: 0,
    inPlace: true,
    sequential: true,
    async seal() {
      if (durable) await promisify(fsync)(handle.fd).catch(tolerate("EINVAL"));
      await handle.close();
    },
    commit: async () => path,
    async discard() {},
  };
}

async function openFile(
  target: Target,
  settings: WriteSettings,
  durable: boolean,
  options: InPlaceOptions,
): Promise<Destination> {
  const { real, stats } = target;
  const { exists, mode } = settings;
  const { position, old } = options;
  const replaces = position === undefined && stats?.isFile() === true;
  // Read access is for the hash: after writes out of order, the file is read back to compute it.
  const access = settings.algorithm && position === undefined ? O_RDWR : O_WRONLY;
  // An existing file gets no O_TRUNC, since `truncateOnce` empties it at the first write. The flag
  // is only for a file that has appeared since the target was looked up.
  const appendOrTruncate =
    position === "end" ? O_APPEND : position === undefined && !stats ? O_TRUNC : 0;
  const flags = access | appendOrTruncate | O_CREAT | (exists === "replace" ? 0 : O_EXCL);
  const { path, claimed: handle } = await claimName(target, exists === "number", (name) =>
    withParents(name, durable, () => open(name, flags, mode ?? 0o666)),
  );
  const applyMode = async () => {
    if (mode !== undefined && !target.special) await setMode({ handle, path }, mode);
  };
  // The mode is set now, so that the new bytes are never readable under the old mode. `seal` sets
  // it again, since writing clears the set-id bits.
  if (stats) await applyMode().catch((error) => handle.close().then(() => Promise.reject(error)));
  const ensureEmptied = replaces ? truncateOnce(handle, target, stats!, options) : undefined;
  return {
    path: target.path,
    handle,
    start: typeof position === "number" ? position : 0,
    inPlace: true,
    sequential: position === "end",
    beforeChange: ensureEmptied ? (_end, signal) => ensureEmptied(signal) : old?.save.bind(old),
    async seal() {
      await ensureEmptied?.(settings.signal);
      await applyMode();
      // Not every device can be synced.
      if (durable) await handle.sync().catch(tolerate("EINVAL"));
      await handle.close();
    },
    async commit() {
      if (durable && !stats) await syncFolder(dirname(real));
      return path;
    },
    async discard() {},
  };
}

/**
 * Returns a function that empties the file the first time that it is called. That function returns
 * a promise only if the old content must be saved first.
 */
function truncateOnce(
  handle: Descriptor,
  target: Target,
  stats: Stats,
  { old, callerDriven }: InPlaceOptions,
): (signal: AbortSignal | undefined) => void | Promise<void> {
  let isEmptied = false;
  return (signal) => {
    if (isEmptied) return;
    const saving = after(old?.save(Infinity, signal), () =>
      saveForReaders(target, stats, callerDriven === true, signal),
    );
    return after(saving, () => {
      signal?.throwIfAborted();
      try {
        // This is synchronous, since `WriteQueue` may write blocks synchronously in this very tick,
        // for a caller of `openWriter` who never awaits.
        ftruncateSync(handle.fd, 0);
        isEmptied = true;
      } catch (error) {
        throw withPath(error, target.path);
      }
    });
  };
}

/**
 * Saves the file's old content for each `read` that has the file open, so that those reads can go
 * on. `mayBeSource` says that one of them may supply this write's data. The write then fails if the
 * content cannot be saved.
 */
function saveForReaders(
  target: Target,
  stats: Stats,
  mayBeSource: boolean,
  signal: AbortSignal | undefined,
): void | Promise<void> {
  const readers = readersOf(stats).filter(({ old }) => !old);
  if (readers.length === 0) return;
  const old = new OldContent(target, stats, 0, mayBeSource);
  for (const reader of readers) reader.old = old.retain();
  return Promise.resolve(old.save(Infinity, signal)).finally(() => old.release());
}
