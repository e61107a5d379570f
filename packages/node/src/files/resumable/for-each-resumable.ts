import { dirname } from "node:path";
import type { Source } from "@headrace/core";
import { badType, type Callback, check } from "@headrace/core/internal";
import { StateFile } from "../../io/commit/state-file.ts";
import { checkMaySync } from "../../io/commit/sync-permission.ts";
import { acquireLock, lockPathOf } from "../../io/locks/lock.ts";
import { syncFolder } from "../../io/paths/folders.ts";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { findTarget } from "../../io/paths/target.ts";
import { withPath } from "../../system/system-error.ts";
import { formatCheckpoint, readCheckpoint } from "./checkpoint.ts";
import { type JobStore, runJob } from "./job.ts";
import {
  checkResumeOptions,
  type JobResult,
  type ResumeOptions,
  type ResumeSettings,
} from "./options.ts";
import { JobSubject } from "./subject.ts";

/** Options of {@link forEachResumable}. */
export interface ForEachResumableOptions<T = unknown> extends ResumeOptions<T> {
  /** The file that counts the items that are done. The job makes it, and removes it on success. */
  checkpoint: PathLike;
}

/**
 * Calls `fn` for each item, and keeps count in a checkpoint. After a failure, an abort or a kill,
 * the same call reads the source again and goes on with the first item that was not done.
 *
 * Each item is done at least once. Those just before a kill are done twice, so `fn` must be safe to
 * repeat.
 *
 * @example
 * ```ts
 * import { forEachResumable } from "@headrace/node";
 *
 * const { items } = await forEachResumable(["Ada", "Bo"], (name) => console.log("Hello", name), {
 *   checkpoint: "greetings.checkpoint",
 *   id: "greetings",
 * });
 * console.log(items); // => 2
 * ```
 */
export async function forEachResumable<T>(
  source: Source<T>,
  fn: Callback<T, unknown>,
  options: ForEachResumableOptions<T>,
): Promise<JobResult> {
  check.function("fn", fn);
  check.supported("forEachResumable", options, ["signal", "onError", "onProgress"]);
  const name = checkPath("checkpoint", options.checkpoint);
  const settings = checkResumeOptions("forEachResumable", options);
  return runJob(source, fn, settings, () => openCounter(name, settings));
}

/** The store of a job that has no output of its own: just the checkpoint. */
async function openCounter<T>(name: string, job: ResumeSettings<T>): Promise<JobStore<object>> {
  const { real, stats, special } = await findTarget(name);
  if (special) throw badType("checkpoint", "the path of a file, and not a device or a pipe", name);
  const subject = await JobSubject.of(job, { real, name });
  await checkMaySync({ real, path: name });
  const lock = await acquireLock(lockPathOf(real), { timeout: 0, path: name, durable: true });
  const file = new StateFile(real, `${real}.headrace-next`, (stats?.mode ?? 0o666) & 0o777);
  const named = (error: unknown) => Promise.reject(withPath(error, name));
  try {
    const saved = await readCheckpoint(real, name);
    if (saved) subject.checkSameAs(saved);
    // This also shows, before any item is done, whether the temp file's name is too long.
    await file.removeTemp().catch(named);
    let items = saved?.items ?? 0;
    return {
      name,
      subject,
      resumedItems: items,
      isComplete: false,
      add: () => void items++,
      async save() {
        lock.confirm();
        await file.save(formatCheckpoint({ ...subject.identity, items })).catch(named);
      },
      commit: async () => ({}),
      async removeCheckpoint() {
        lock.confirm();
        // If a power cut brought the checkpoint back, the job's next run would pass over its items.
        if (await file.remove().catch(named)) await syncFolder(dirname(real));
      },
      release: lock.release,
    };
  } catch (error) {
    await lock.release();
    throw error;
  }
}
