import { type Stats, statSync } from "node:fs";
import { stat } from "node:fs/promises";
import { dirname, relative, sep } from "node:path";
import { HeadraceError } from "@headrace/core";
import { describe } from "@headrace/core/internal";
import { realPathToBe } from "../../io/paths/path.ts";
import { storedId } from "../partial/stored-record.ts";
import { cannotResume, type InputVersion, type JobIdentity } from "./checkpoint.ts";

/**
 * What a job is about. A checkpoint only counts items, so with another source it would make the job
 * pass over items that were never done. This compares the two as far as that can be done.
 */
export class JobSubject {
  /** The fields for the checkpoint. */
  readonly identity: JobIdentity;
  /** The path of each input, with its links followed. */
  readonly #files: string[];
  readonly #checkpointName: string;
  #saved: JobIdentity | undefined;

  /** Looks up the inputs as they are now. The checkpoint need not exist yet. */
  static async of(
    { id, inputs, format }: { id: string | undefined; inputs: string[]; format?: string },
    checkpoint: { real: string; name: string },
  ): Promise<JobSubject> {
    const files: string[] = [];
    const versions: InputVersion[] = [];
    let folder: string | undefined;
    for (const input of inputs) {
      const stats = checkIsFile(input, await stat(input));
      folder ??= await realPathToBe(dirname(checkpoint.real));
      const file = await realPathToBe(input);
      files.push(file);
      versions.push(versionOf(relative(folder, file).replaceAll(sep, "/"), stats));
    }
    const identity = { id: id === undefined ? undefined : storedId(id), inputs: versions, format };
    return new JobSubject(identity, files, checkpoint.name);
  }

  private constructor(identity: JobIdentity, files: string[], checkpointName: string) {
    this.identity = identity;
    this.#files = files;
    this.#checkpointName = checkpointName;
  }

  /** Throws unless the checkpoint that was found is this job's. */
  checkSameAs(saved: JobIdentity): void {
    const reason = difference(saved, this.identity);
    if (reason) throw cannotResume(this.#checkpointName, reason);
    this.#saved = saved;
  }

  /**
   * Takes the source's first item. If the items are batches, their size is the setting that is most
   * likely to be tuned between two runs, and it changes what the checkpoint's count means.
   */
  checkFirstItem(item: unknown): void {
    const size = Array.isArray(item) ? item.length : undefined;
    const savedSize = this.#saved?.batchSize;
    if (this.#saved && size !== savedSize) {
      const reason = `the first item was ${batchOf(savedSize)}, and is now ${batchOf(size)}`;
      throw cannotResume(this.#checkpointName, reason);
    }
    this.identity.batchSize = size;
  }

  /** Throws if an input has changed since the run began. The source may have read some of both. */
  confirmInputs(): void {
    for (const [index, then] of this.identity.inputs.entries()) {
      const path = this.#files[index]!;
      // Synchronous, since this runs at each save and a job can have thousands of inputs.
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats && isSameVersion(then, versionOf(then.path, stats))) continue;
      const message = `The input ${path} was ${stats ? "changed" : "removed"} while the job was running, so the job has stopped. To start again from the first item, delete ${this.#checkpointName} if it is there.`;
      throw new HeadraceError("ERR_SOURCE_CHANGED", message, { path });
    }
  }
}

function checkIsFile(input: string, stats: Stats): Stats {
  if (stats.isFile()) return stats;
  const kind = stats.isDirectory() ? "a folder" : "a pipe or a device";
  throw new TypeError(
    `inputs must be files, but ${describe(input)} is ${kind}, whose size and time say nothing of its content. List the files, or pass id.`,
  );
}

function versionOf(path: string, { size, mtimeMs }: Stats): InputVersion {
  // Finer times are dropped, since the runtimes round them differently.
  return { path, size, modified: Math.floor(mtimeMs) };
}

function isSameVersion(a: InputVersion, b: InputVersion): boolean {
  return a.size === b.size && a.modified === b.modified;
}

function difference(saved: JobIdentity, current: JobIdentity): string | undefined {
  if (saved.format !== current.format) {
    if (saved.format === undefined) return "it was saved by forEachResumable";
    if (current.format === undefined) return "it was saved by writeResumable";
    return `it was saved for the format ${saved.format}, not ${current.format}`;
  }
  if (saved.id !== current.id) return "it was saved for another id";
  if (saved.inputs.length !== current.inputs.length) {
    return `the number of inputs was ${saved.inputs.length}, and is now ${current.inputs.length}`;
  }
  for (const [index, then] of saved.inputs.entries()) {
    const now = current.inputs[index]!;
    if (then.path !== now.path) return `it was saved for the input ${then.path}, not ${now.path}`;
    if (!isSameVersion(then, now)) {
      return `the input ${now.path} had ${sizeAndTime(then)}, and now has ${sizeAndTime(now)}`;
    }
  }
  return undefined;
}

function sizeAndTime({ size, modified }: InputVersion): string {
  return `${size} bytes from ${new Date(modified).toISOString()}`;
}

function batchOf(size: number | undefined): string {
  return size === undefined ? "no batch" : `a batch of ${size}`;
}
