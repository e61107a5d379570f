import { lstatSync, type Stats } from "node:fs";
import { mkdir, readdir, rmdir } from "node:fs/promises";
import { dirname, sep } from "node:path";
import process from "node:process";
import { HeadraceError } from "@headrace/core";
import { ignore, nextTurn, TimeSlice } from "@headrace/core/internal";
import { isTempName, removeStaleTemps } from "../../io/commit/temp-file.ts";
import { acquireLock, isLockName, type Lock, lockPathOf } from "../../io/locks/lock.ts";
import { missingFolders, syncFolder } from "../../io/paths/folders.ts";
import { absolutePath } from "../../io/paths/path.ts";
import type { Target } from "../../io/paths/target.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { codeOf, systemError, withPath } from "../../system/system-error.ts";
import type { Pattern } from "./pattern.ts";

// A key could have the name of a file, of a broken link, or of a closed folder such as `lost+found`.
const NOT_LISTABLE = ["ENOENT", "ENOTDIR", "ELOOP", "EACCES", "EPERM"];

/**
 * The folder that holds all parts: the pattern's prefix. It is locked for the whole run. The folders
 * below it are made only for the commit, so that a run that is killed before then leaves none.
 */
export class PartFolder {
  readonly #pattern: Pattern;
  readonly #settings: WriteSettings;
  readonly #root: string;
  /** The folders that did not exist, each after its parent. */
  readonly #made: string[] = [];
  #lock: Lock | undefined;

  constructor(pattern: Pattern, settings: WriteSettings) {
    this.#pattern = pattern;
    this.#settings = settings;
    this.#root = absolutePath(pattern.prefix || ".");
  }

  /** Makes and locks the folder, and clears away what a killed run left. */
  async open(): Promise<void> {
    const { exists, durable, signal } = this.#settings;
    const { text, segments } = this.#pattern;
    this.#made.push(...missingFolders(this.#root).reverse());
    // The lock is named after the pattern, so that jobs with other patterns can share the folder.
    const lockPath = lockPathOf(this.#realPathOf(segments.join("_")));
    this.#lock = await acquireLock(lockPath, { timeout: 0, path: text, durable, signal });
    const found = await this.#findParts();
    if (exists === "fail" && found[0]) throw systemError("EEXIST", this.#pathOf(found[0]));
  }

  /** Where a part goes, and the nearest folder above it that exists, for its temp file. */
  locate(name: string): { target: Target; tempFolder: string } {
    const path = this.#pathOf(name);
    const parent = foldersOf(name)
      .filter((folder) => this.#hasFolder(folder))
      .at(-1);
    const stats = this.#lookUp(name);
    if (stats?.isDirectory()) throw systemError("EISDIR", path);
    if (stats && !stats.isFile()) throw systemError("EEXIST", path);
    return {
      target: { path, real: this.#realPathOf(name), stats, special: false },
      tempFolder: parent === undefined ? this.#root : this.#realPathOf(parent),
    };
  }

  /** The last step before the commit of the parts with these names. */
  async prepare(names: string[]): Promise<void> {
    const { durable, signal } = this.#settings;
    const ours = new Set(names.map(comparable));
    const others = (await this.#findParts()).filter((name) => !ours.has(comparable(name)));
    if (others.length > 0) throw this.#leftOver(others);
    const timeSlice = new TimeSlice();
    for (const folder of new Set(names.flatMap(foldersOf))) {
      if (timeSlice.due()) await nextTurn();
      signal?.throwIfAborted();
      if (!this.#hasFolder(folder)) await this.#makeFolder(folder);
    }
    if (durable) {
      for (const parent of new Set(this.#made.map((path) => dirname(path))))
        await syncFolder(parent);
    }
    this.#lock!.confirm();
  }

  /** Unlocks the folder. If no part was committed, it removes the folders that it made. */
  async close(hasParts: boolean): Promise<void> {
    const made = hasParts ? [] : this.#made.toReversed();
    // The keys' folders go first, since the next run may use them as soon as it has the lock.
    const isBelow = (path: string) => path.length > this.#root.length;
    for (const path of made) if (isBelow(path)) await rmdir(path).catch(ignore);
    await this.#lock?.release();
    for (const path of made) if (!isBelow(path)) await rmdir(path).catch(ignore);
  }

  async #makeFolder(name: string): Promise<void> {
    try {
      await mkdir(this.#realPathOf(name));
      this.#made.push(this.#realPathOf(name));
    } catch (error) {
      // A job with another pattern may have made it at the same moment.
      if (!this.#hasFolder(name)) throw withPath(error, this.#pathOf(name));
    }
  }

  /** The names of the files that match the pattern. It deletes dead temp files on its way. */
  async #findParts(): Promise<string[]> {
    const matchers = this.#pattern.matchers();
    let found = [""];
    for (const matcher of matchers) {
      const folders = found;
      const wantsFiles = matcher === matchers.at(-1);
      found = [];
      for (const folder of folders) {
        for (const entry of await this.#list(folder)) {
          const isOtherKind = wantsFiles ? entry.isDirectory() : entry.isFile();
          if (isOtherKind || !matcher.test(entry.name)) continue;
          found.push(folder === "" ? entry.name : folder + sep + entry.name);
        }
      }
    }
    return found.sort();
  }

  async #list(folder: string) {
    this.#settings.signal?.throwIfAborted();
    const real = this.#realPathOf(folder);
    const entries = await readdir(real, { withFileTypes: true }).catch((error) => {
      if (folder !== "" && NOT_LISTABLE.includes(codeOf(error) ?? "")) return [];
      throw withPath(error, this.#pathOf(folder) || ".");
    });
    const names = entries.map(({ name }) => name);
    await removeStaleTemps(real, names);
    return entries.filter(({ name }) => !isTempName(name) && !isLockName(name));
  }

  #hasFolder(name: string): boolean {
    const stats = this.#lookUp(name);
    if (stats && !stats.isDirectory()) throw systemError("EEXIST", this.#pathOf(name));
    return stats !== undefined;
  }

  /**
   * Refuses every symlink, and not only one that leads outside: with `a` as a link to `b`, two keys
   * would share a file. Synchronous, since a trip to the thread pool costs ten times the call.
   */
  #lookUp(name: string): Stats | undefined {
    const path = this.#pathOf(name);
    let stats: Stats | undefined;
    try {
      stats = lstatSync(this.#realPathOf(name), { throwIfNoEntry: false });
    } catch (error) {
      throw withPath(error, path);
    }
    if (!stats?.isSymbolicLink()) return stats;
    const message = `${path} is a symlink, which could lead a part out of its folder or onto another part. Remove the link, or write to another folder.`;
    throw new HeadraceError("ERR_UNSAFE_PATH", message, { path });
  }

  #leftOver(names: string[]): Error {
    const path = this.#pathOf(names[0]!);
    const subject = names.length === 1 ? path : `${path} and ${names.length - 1} more`;
    const message =
      `EEXIST: ${subject} would be left among the new parts of ${this.#pattern.text}, and be taken for ` +
      "a part of this run, so nothing was written. Delete the old parts, or write to a new folder.";
    return Object.assign(new Error(message), { code: "EEXIST", path });
  }

  #pathOf(name: string): string {
    return this.#pattern.prefix + name;
  }

  #realPathOf(name: string): string {
    return this.#root + (this.#root.endsWith(sep) ? name : sep + name);
  }
}

/** The folders on the way to a name, from the outside in: `a/b/c` gives `a` and `a/b`. */
function foldersOf(name: string): string[] {
  const folders: string[] = [];
  for (let end = name.indexOf(sep); end >= 0; end = name.indexOf(sep, end + 1)) {
    folders.push(name.slice(0, end));
  }
  return folders;
}

/** HFS+, on macOS, lists a name in another Unicode form than it was given in. */
function comparable(name: string): string {
  return process.platform === "darwin" ? name.normalize() : name;
}
