import { lstatSync, type Stats } from "node:fs";
import { chmod, mkdir, realpath, rmdir, stat, utimes } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";
import { ignore } from "@headrace/core/internal";
import { unlessUnsupported } from "../io/commit/commit.ts";
import { pathBelow } from "../io/paths/containment.ts";
import { makeFolders, missingFolders, syncFolder } from "../io/paths/folders.ts";
import { prefixOf, realPathToBe } from "../io/paths/path.ts";
import type { Target } from "../io/paths/target.ts";
import type { WriteSettings } from "../io/write-options.ts";
import { codeOf, systemError, tolerate, withPath } from "../system/system-error.ts";
import { linkSegments, parentOf } from "./entry-name.ts";
import { entryError } from "./errors.ts";
import type { Manifest } from "./manifest.ts";

const MAX_NAME_LENGTH = 255;

/**
 * The folder that an archive is extracted to. It turns entries' names into real paths, makes the
 * subfolders that they need, and refuses any that a symlink on disk would lead outside. The
 * archive's own symlinks cannot do that, since they are made after every path has been resolved.
 */
export class OutputFolder {
  readonly #dir: string;
  readonly #headers: Manifest["folders"];
  /** The real path of each subfolder, by name. Entries that need the same one share its `mkdir`. */
  readonly #subfolders = new Map<string, Promise<string>>();
  /** The folders that did not exist, by path, each after its parent. Only subfolders have a name. */
  readonly #made = new Map<string, string | undefined>();
  readonly #prefix: string;
  #root = "";

  constructor(dir: string, headers: Manifest["folders"]) {
    this.#dir = dir;
    this.#prefix = prefixOf(dir);
    this.#headers = headers;
  }

  /** Makes the folder itself. This comes before any other call. */
  async open(): Promise<void> {
    for (const path of missingFolders(this.#dir).reverse()) this.#made.set(path, undefined);
    await makeFolders(this.#dir, false);
    this.#root = await realPathToBe(this.#dir);
    if (!(await stat(this.#root)).isDirectory()) throw systemError("EEXIST", this.#dir);
  }

  /** Makes a subfolder and those above it, unless they exist. Returns its real path. */
  async subfolder(name: string): Promise<string> {
    if (name === "") return this.#root;
    if (!this.#subfolders.has(name)) this.#subfolders.set(name, this.#makeSubfolder(name));
    return this.#subfolders.get(name)!;
  }

  /** Whether the subfolder at this real path was made by this extraction. */
  isNew(real: string): boolean {
    return this.#made.has(real);
  }

  /** Where a file or a symlink goes. A symlink that has the name now is replaced, not followed. */
  async targetOf(name: string, exists: WriteSettings["exists"]): Promise<Target> {
    const path = this.#pathOf(name);
    const real = await this.#realPathOf(name);
    const found = exists === "number" || this.isNew(dirname(real)) ? undefined : lookUp(real, path);
    if (found && exists === "fail") throw systemError("EEXIST", path);
    if (found?.isDirectory()) throw systemError("EISDIR", path);
    if (found?.isSymbolicLink()) await this.#resolveInside(name, real);
    return { path, real, stats: found?.isFile() ? found : undefined, special: false };
  }

  /** Refuses a symlink that leads outside, by itself or through one that is on disk already. */
  async checkLink(name: string, text: string): Promise<void> {
    let path: string | undefined = await this.subfolder(parentOf(name));
    const depth = pathBelow(this.#root, path)!.split(sep).filter(Boolean).length;
    for (const segment of linkSegments(name, text, depth)) {
      // No file has such a name, so the link leads nowhere. Looking it up would be ENAMETOOLONG.
      if (segment.length > MAX_NAME_LENGTH) return;
      path = await this.#resolveInside(name, join(path, segment));
      if (path === undefined) return;
    }
  }

  /** Makes the names of the new folders outlast a power cut. */
  async sync(): Promise<void> {
    const parents = new Set([...this.#made.keys()].map((path) => dirname(path)));
    for (const parent of parents) await syncFolder(parent);
  }

  /** This comes last, since filling a folder changes its time, and its mode may forbid filling it. */
  async setTimesAndModes(): Promise<void> {
    for (const [path, name] of [...this.#made].reverse()) {
      const header = name && this.#headers.get(name);
      if (!header) continue;
      const modified = new Date(header.modifiedAt);
      await utimes(path, modified, modified).catch(unlessUnsupported);
      if (header.mode !== undefined) await chmod(path, header.mode).catch(unlessUnsupported);
    }
  }

  /** Removes the folders that were made, as far as they are empty. */
  async undo(): Promise<void> {
    for (const [path] of [...this.#made].reverse()) await rmdir(path).catch(ignore);
  }

  async #makeSubfolder(name: string): Promise<string> {
    // Unwinds the stack, which a name that is two thousand folders deep would fill.
    await undefined;
    const path = await this.#realPathOf(name);
    try {
      await mkdir(path, { mode: (this.#headers.get(name)?.mode ?? 0o777) | 0o700 });
      this.#made.set(path, name);
      return path;
    } catch (error) {
      const real = codeOf(error) === "EEXIST" ? await this.#resolveInside(name, path) : undefined;
      if (real !== undefined && (await stat(real)).isDirectory()) return real;
      throw withPath(error, this.#pathOf(name));
    }
  }

  // These two paths are kept for every file. Made with `+` they share their parts with other strings,
  // while the result of `join` holds a piece for each segment, and takes several times the memory.
  #pathOf(name: string): string {
    return this.#prefix + (sep === "/" ? name : name.replaceAll("/", sep));
  }

  async #realPathOf(name: string): Promise<string> {
    const parent = await this.subfolder(parentOf(name));
    return (parent.endsWith(sep) ? parent : parent + sep) + basename(name);
  }

  /** Follows `path` for the entry `name`, and throws if that leaves the folder. It may lead nowhere. */
  async #resolveInside(name: string, path: string): Promise<string | undefined> {
    const real = await realpath(path).catch(tolerate("ENOENT", "ENOTDIR", "ELOOP"));
    if (real === undefined || pathBelow(this.#root, real) !== undefined) return real;
    const problem = `leads outside the folder, through the symlink ${JSON.stringify(path)}.`;
    throw entryError("ERR_UNSAFE_PATH", name, `${problem} Extract to a folder without that link.`);
  }
}

/** Synchronous, since a trip to the thread pool for each entry costs ten times the call itself. */
function lookUp(real: string, path: string): Stats | undefined {
  try {
    return lstatSync(real, { throwIfNoEntry: false });
  } catch (error) {
    throw withPath(error, path);
  }
}
