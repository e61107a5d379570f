import { constants, openSync, unlinkSync } from "node:fs";
import { type FileHandle, lstat, open, readdir, unlink } from "node:fs/promises";
import { sep } from "node:path";
import { ignore } from "@headrace/core/internal";
import { atExit } from "../../system/at-exit.ts";
import { crypto } from "../../system/builtins.ts";
import { ifPossible } from "../../system/proc.ts";
import { ownerState, ownerTag } from "../locks/owner.ts";
import { withParents } from "../paths/folders.ts";

const NAME = /^\.headrace-(.+)-[0-9a-f]{12}\.tmp$/;
const REOPEN = constants.O_WRONLY | (constants.O_NOFOLLOW ?? 0);

// One exit hook serves all temp files, since an archive can have 100,000 of them at once.
const pending = new Set<TempFile>();
let forgetExit: () => void = ignore;

function removePending(): void {
  for (const { path } of pending) ifPossible(() => unlinkSync(path));
}

/**
 * A hidden file whose name says which process made it. It is deleted by `remove` or at exit. If the
 * process is killed, a later write to the folder finds it and deletes it: see `sweep`.
 */
export class TempFile {
  readonly folder: string;
  // A UUID ends in 12 random hex digits. Unlike `randomBytes`, it makes no native object per call.
  readonly #id = crypto().randomUUID().slice(-12);

  /**
   * Creates a temp file in `folder`, and opens it for reading and writing. Missing folders are
   * made, and with `durable` they are synced too.
   */
  static async create(
    folder: string,
    mode: number,
    durable?: boolean,
  ): Promise<{ temp: TempFile; handle: FileHandle }> {
    await sweep(folder);
    const temp = new TempFile(folder);
    try {
      const handle = await withParents(temp.path, durable, () => open(temp.path, "wx+", mode));
      return { temp, handle };
    } catch (error) {
      temp.forget();
      throw error;
    }
  }

  /**
   * Picks a name, and creates nothing. The name does not include that of the file being written,
   * which may already be as long as a name can be.
   */
  constructor(folder: string) {
    this.folder = folder;
    if (pending.size === 0) forgetExit = atExit(removePending);
    pending.add(this);
  }

  /** Built at each use, since a whole path for each file of a large archive takes much memory. */
  get path(): string {
    return `${this.folder}${sep}.headrace-${ownerTag()}-${this.#id}.tmp`;
  }

  /**
   * Opens the file again, for writing. If someone has deleted it, that is `ENOENT`: a new file
   * would lack what was written before.
   */
  reopen(): Promise<FileHandle> {
    return open(this.path, REOPEN);
  }

  reopenSync(): number {
    return openSync(this.path, REOPEN);
  }

  /** Cancels the removal at exit, for a file that has been renamed. */
  forget(): void {
    if (pending.delete(this) && pending.size === 0) forgetExit();
  }

  async remove(): Promise<void> {
    await unlink(this.path).catch(ignore);
    this.forget();
  }
}

/** Whether this is the name of a temp file, be it in use or left by a process that was killed. */
export function isTempName(name: string): boolean {
  return NAME.test(name);
}

// A sweep lists a folder to find leftover temp files, which is slow for a large folder. So a folder
// is swept at the first write to it, and then at intervals that grow from the first value here to
// the second.
const FIRST_INTERVAL_MS = 250;
const MAX_INTERVAL_MS = 600_000;
// The most folders whose last sweep is remembered.
const MAX_FOLDERS = 10_000;
// A process on another machine cannot be looked up. Its file counts as left behind after a day
// without a change.
const STALE_AFTER_MS = 24 * 60 * 60 * 1000;

const sweeps = new Map<string, { at: number; interval: number }>();

/** Deletes the temp files that dead processes left in a folder. */
async function sweep(folder: string): Promise<void> {
  const now = performance.now();
  const last = sweeps.get(folder);
  if (last && now - last.at < last.interval) return;
  if (sweeps.size >= MAX_FOLDERS) sweeps.clear();
  const interval = last ? Math.min(last.interval * 4, MAX_INTERVAL_MS) : FIRST_INTERVAL_MS;
  sweeps.set(folder, { at: now, interval });
  // Clearing up after others is a courtesy, and its failure is no reason to fail a write.
  await removeStaleTemps(folder, await readdir(folder).catch(() => []));
}

/** Deletes those of a folder's `names` that are temp files of dead processes. Never rejects. */
export async function removeStaleTemps(folder: string, names: string[]): Promise<void> {
  for (const name of names) {
    const owner = NAME.exec(name)?.[1];
    if (owner) await removeIfStale(`${folder}${sep}${name}`, owner).catch(ignore);
  }
}

async function removeIfStale(path: string, owner: string): Promise<void> {
  const state = ownerState(owner);
  if (state === "alive") return;
  // The age is taken as an absolute value, since a wrong clock can have dated the file in the
  // future.
  if (state === "dead" || Math.abs(Date.now() - (await lstat(path)).mtimeMs) > STALE_AFTER_MS)
    await unlink(path);
}
