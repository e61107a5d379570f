// Many files that take their names all or none, as those of an upload or an archive do. Each is
// first written whole under a temp name. The commit then renames them one by one, and keeps what
// they replace until the end, so that a failure half way can be rolled back.
import { lstatSync, renameSync } from "node:fs";
import { link, lutimes, rename, unlink } from "node:fs/promises";
import { basename, dirname, sep } from "node:path";
import { type Feed, ignore, nextTurn, TimeSlice } from "@headrace/core/internal";
import { tolerate, withPath } from "../../system/system-error.ts";
import {
  type CommitSettings,
  NO_HARD_LINKS,
  publish,
  unlessUnsupported,
} from "../commit/commit.ts";
import { placeLink } from "../commit/place-link.ts";
import { TempFile } from "../commit/temp-file.ts";
import { setTimes } from "../handles/attributes.ts";
import { DiskSpeed } from "../handles/disk-speed.ts";
import { inTurn } from "../locks/turns.ts";
import { syncFolder } from "../paths/folders.ts";
import type { Target } from "../paths/target.ts";
import type { WriteSettings, Written } from "../write-options.ts";
import { openAtomic } from "./atomic.ts";
import { saveFeed } from "./save-feed.ts";
import { UnfinishedFile } from "./unfinished-file.ts";

// With this many files, the trips to the thread pool for their renames begin to count.
const MIN_DIRECT_RENAMES = 100;

/** A file that is whole and closed. It holds no descriptor and no buffer, so there can be many. */
export interface StagedFile {
  temp: TempFile;
  /** The `real` path of its target. */
  real: string;
  /** Whether its folder must be synced after the rename. */
  durable: boolean;
  written: Written;
}

/** A symlink that is only made at the commit, so that no staged file can be written through it. */
export interface StagedLink {
  target: Target;
  text: string;
  modified: Date;
}

/** A file or a link at its commit, which sets `written.path` to the name that it got. */
interface Placed {
  real: string;
  written: { path: string };
}

/** Writes a feed to a temp file beside `target`, as `write` does, and stops short of the rename. */
export function stageFile(
  target: Target,
  feed: Feed<unknown>,
  settings: WriteSettings,
  modified?: Date,
): Promise<StagedFile> {
  const { path, real } = target;
  return saveFeed(feed, settings, {
    path,
    open: () => openAtomic(target, settings),
    async finish(output) {
      const { handle, temp, isDurable } = output.destination;
      if (modified) await setTimes({ handle, path: temp.path }, modified).catch(unlessUnsupported);
      await output.seal();
      return { temp, real, durable: isDurable(), written: output.finish(path) };
    },
  });
}

/** A set of staged files with one commit. */
export class Staging {
  readonly #settings: CommitSettings;
  /** Staged files that are not committed, and backups of the files that were replaced. */
  readonly #temps = new Set<TempFile>();
  /** The way to restore a replaced file, or a new file to remove, which costs less than a closure. */
  readonly #undoSteps: (Placed | (() => Promise<void>))[] = [];
  readonly #diskSpeed = new DiskSpeed();

  /**
   * Runs `work`, which adds files and commits them. If it rejects, even after the commit, the new
   * files are removed and those that they replaced come back. No temp file is left either way.
   * `work` must not settle while one of its own writes is pending.
   */
  static async run<R>(settings: CommitSettings, work: (staging: Staging) => Promise<R>) {
    const staging = new Staging(settings);
    try {
      return await work(staging);
    } catch (error) {
      for (const step of staging.#undoSteps.reverse()) {
        await (typeof step === "function" ? step() : unlink(staging.#realPathOf(step))).catch(
          ignore,
        );
      }
      throw error;
    } finally {
      for (const temp of staging.#temps) await temp.remove();
    }
  }

  private constructor(settings: CommitSettings) {
    this.#settings = settings;
  }

  /** {@link stageFile}, for a file of this set. Calls may overlap. */
  async add(...file: Parameters<typeof stageFile>): Promise<StagedFile> {
    const staged = await stageFile(...file);
    this.#temps.add(staged.temp);
    return staged;
  }

  /**
   * Begins a file of this set that is written a piece at a time. Its temp file goes in `folder`,
   * which must be on the target's file system. The target's own folder must exist by the commit.
   */
  begin(target: Target, settings: WriteSettings, folder: string): UnfinishedFile {
    return new UnfinishedFile(target, settings, folder, this.#temps, this.#diskSpeed);
  }

  /** Gives these files their names, in this order, and then makes the links. Others are dropped. */
  async commit(files: StagedFile[], links: StagedLink[] = []): Promise<Written[]> {
    const { exists, signal, durable } = this.#settings;
    // Each folder is synced once at the end, and not after each of its files.
    const unsynced = { exists, signal, durable: false };
    const foldersToSync = new Set<string>();
    const mayRenameDirectly = exists === "replace" && files.length >= MIN_DIRECT_RENAMES;
    const timeSlice = new TimeSlice();
    for (const file of files) {
      const { temp, real, written } = file;
      const target = { path: written.path, real, stats: undefined, special: false };
      await this.#place(file, target, () =>
        mayRenameDirectly && this.#renameDirectly(temp.path, real)
          ? target.path
          : publish(temp.path, target, unsynced),
      );
      this.#temps.delete(temp);
      temp.forget();
      if (timeSlice.due()) await nextTurn();
      if (file.durable) foldersToSync.add(dirname(real));
    }
    for (const { target, text, modified } of links) {
      const placed = { real: target.real, written: { path: target.path } };
      await this.#place(placed, target, () => placeLink(text, target, unsynced));
      await lutimes(this.#realPathOf(placed), modified, modified).catch(ignore);
      if (durable ?? target.stats) foldersToSync.add(dirname(target.real));
    }
    for (const folder of foldersToSync) await syncFolder(folder);
    return files.map(({ written }) => written);
  }

  /** Returns false if the disk is slow or the call fails. `publish` then retries, or reports why. */
  #renameDirectly(from: string, to: string): boolean {
    if (!this.#diskSpeed.isQuick) return false;
    const start = performance.now();
    try {
      renameSync(from, to);
    } catch {
      return false;
    }
    this.#diskSpeed.record(start);
    return true;
  }

  /** Runs `move`, which puts something at `target` and returns its path, and notes how to undo it. */
  #place(placed: Placed, target: Target, move: () => string | Promise<string>): Promise<void> {
    const { exists, signal } = this.#settings;
    return inTurn(target.path, signal, async () => {
      signal?.throwIfAborted();
      const restore = exists === "replace" ? await this.#backUp(target) : undefined;
      placed.written.path = await move();
      this.#undoSteps.push(restore ?? placed);
    });
  }

  /** Returns the way to bring back what is at `target` now, or `undefined` if nothing is there. */
  async #backUp({ path, real }: Target): Promise<(() => Promise<void>) | undefined> {
    try {
      // Synchronous, since a trip to the thread pool for each file costs ten times the call itself.
      if (!lstatSync(real, { throwIfNoEntry: false })) return undefined;
      const backup = new TempFile(dirname(real));
      this.#temps.add(backup);
      // A hard link keeps the old file without copying it. Where none can be made, restoring fails
      // and the new file stays, which is better than having neither.
      await link(real, backup.path).catch(tolerate(...NO_HARD_LINKS, "EMLINK"));
      return () => rename(backup.path, real);
    } catch (error) {
      throw withPath(error, path);
    }
  }

  /** Where a committed file is. Only a numbered one is not at `real`. */
  #realPathOf({ real, written }: Placed): string {
    return this.#settings.exists === "number" ? dirname(real) + sep + basename(written.path) : real;
  }
}
