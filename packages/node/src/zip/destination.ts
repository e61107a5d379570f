import { chmod, lstat, mkdir, realpath, rmdir, stat, utimes } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { ignore } from "@headrace/core/internal";
import { makeFolders, missingFolders } from "../io/folders.ts";
import { pathIn, realPathToBe } from "../io/path.ts";
import type { Target } from "../io/target.ts";
import { codeOf, naming, systemError, tolerate } from "../system/system-error.ts";
import type { Listing } from "./directory.ts";
import { linkSteps } from "./entry-name.ts";
import { entryError } from "./errors.ts";
import type { ExtractSettings } from "./options.ts";
import { type Plan, parentOf } from "./plan.ts";

/**
 * The folder that an archive is extracted to, and the proof that each path stays inside it. Every
 * folder is resolved before the archive's first symlink is made, so nothing is written through one.
 */
export class Destination {
  readonly #dir: string;
  readonly #settings: ExtractSettings;
  /** The real paths of the archive's folders. The top one is "". */
  readonly #folders = new Map<string, string>();
  readonly #made: { path: string; listing?: Listing | undefined }[] = [];

  constructor(dir: string, settings: ExtractSettings) {
    this.#dir = dir;
    this.#settings = settings;
  }

  /** The folders that have gained a folder. */
  get grown(): string[] {
    return this.#made.map(({ path }) => dirname(path));
  }

  async makeFolders(folders: Plan["folders"]): Promise<void> {
    await this.#makeTop();
    for (const [name, listing] of folders) {
      this.#settings.signal?.throwIfAborted();
      const real = await this.#makeFolder(name, listing).catch((error) => {
        throw naming(error, pathIn(this.#dir, name));
      });
      this.#folders.set(name, real);
    }
  }

  /** Where a file or a symlink goes. A symlink that has the name now is replaced, not followed. */
  async targetOf({ name }: Listing): Promise<Target> {
    const { exists } = this.#settings;
    const path = pathIn(this.#dir, name);
    const real = this.#place(name);
    if (exists === "number") return { path, real, stats: undefined, special: false };
    const found = await lstat(real)
      .catch(tolerate("ENOENT"))
      .catch((error) => Promise.reject(naming(error, path)));
    if (found && exists === "fail") throw systemError("EEXIST", path);
    if (found?.isDirectory()) throw systemError("EISDIR", path);
    if (found?.isSymbolicLink()) await this.#follow(name, real);
    return { path, real, stats: found?.isFile() ? found : undefined, special: false };
  }

  /** Refuses a symlink that leads outside, by itself or through one that is there already. */
  async checkLink({ name }: Listing, text: string): Promise<void> {
    let place: string | undefined = dirname(this.#place(name));
    const depth = relative(this.#folders.get("")!, place).split(sep).filter(Boolean).length;
    for (const step of linkSteps(name, text, depth)) {
      place = await this.#follow(name, join(place, step));
      if (place === undefined) return;
    }
  }

  /** Comes last, since a folder's content changes its time and its mode may forbid any. */
  async finishFolders(): Promise<void> {
    for (const { path, listing } of this.#made.toReversed()) {
      if (!listing) continue;
      const modified = new Date(listing.modifiedAt);
      await utimes(path, modified, modified).catch(unlessUnsupported);
      if (listing.mode !== undefined) await chmod(path, listing.mode).catch(unlessUnsupported);
    }
  }

  /** Removes the folders that were made, as far as they are empty. */
  async undo(): Promise<void> {
    for (const { path } of this.#made.toReversed()) await rmdir(path).catch(ignore);
  }

  async #makeTop(): Promise<void> {
    this.#made.push(
      ...missingFolders(this.#dir)
        .toReversed()
        .map((path) => ({ path })),
    );
    await makeFolders(this.#dir, false);
    const real = await realPathToBe(this.#dir);
    if (!(await stat(real)).isDirectory()) throw systemError("EEXIST", this.#dir);
    this.#folders.set("", real);
  }

  async #makeFolder(name: string, listing: Listing | undefined): Promise<string> {
    const path = this.#place(name);
    try {
      await mkdir(path, { mode: (listing?.mode ?? 0o777) | 0o700 });
      this.#made.push({ path, listing });
      return path;
    } catch (error) {
      const real = codeOf(error) === "EEXIST" ? await this.#follow(name, path) : undefined;
      if (real !== undefined && (await stat(real)).isDirectory()) return real;
      throw error;
    }
  }

  #place(name: string): string {
    return join(this.#folders.get(parentOf(name))!, basename(name));
  }

  /** Where `path` really is, or `undefined` if it leads nowhere. */
  async #follow(name: string, path: string): Promise<string | undefined> {
    const real = await realpath(path).catch(tolerate("ENOENT", "ENOTDIR", "ELOOP"));
    if (real === undefined) return undefined;
    const way = relative(this.#folders.get("")!, real);
    if (way.split(sep, 1)[0] !== ".." && !isAbsolute(way)) return real;
    const problem = `leads outside the folder, through the symlink ${JSON.stringify(path)}.`;
    throw entryError("ERR_UNSAFE_PATH", name, `${problem} Extract to a folder without that link.`);
  }
}

/** For `catch`: FAT and some network file systems keep no modes, and may refuse a time. */
export function unlessUnsupported(error: unknown): void {
  tolerate("EPERM", "ENOTSUP", "ENOSYS")(error);
}
