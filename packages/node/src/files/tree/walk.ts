import type { Dirent, Stats } from "node:fs";
import { lstat, readdir, stat } from "node:fs/promises";
import type { AbortOptions, Flow } from "@headrace/core";
import { check, Feed, flowOf, ignore, type Producer } from "@headrace/core/internal";
import { isTempName } from "../../io/commit/temp-file.ts";
import { descriptorLimit } from "../../io/handles/descriptor-limit.ts";
import { isLockName } from "../../io/locks/lock.ts";
import {
  checkPath,
  fileId,
  mayBeGarbled,
  notUtf8,
  type PathLike,
  prefixOf,
} from "../../io/paths/path.ts";
import { codeOf, withPath } from "../../system/system-error.ts";
import { type GlobOptions, PathFilter } from "./path-filter.ts";

/** Options of {@link walk}. */
export interface WalkOptions extends GlobOptions, AbortOptions {
  /** Yields folders too, each before what it holds. Default: `false`. */
  directories?: boolean | undefined;
  /**
   * Treats a symbolic link as what it points to. One that points nowhere, or back to a folder
   * that it is in, stays a `"symlink"`. Default: `false`.
   */
  followSymlinks?: boolean | undefined;
}

/** One thing that {@link walk} found. */
export interface WalkEntry {
  /** The folder as it was given, joined with the path below it. */
  path: string;
  /** The path below the folder, with `/` between names on every system. */
  relativePath: string;
  /** `"other"` is a socket, a named pipe or a device. */
  type: "file" | "directory" | "symlink" | "other";
}

/**
 * Lists everything below a folder, depth first, with the names in each folder in code point order.
 * A folder is read only when the walk reaches it.
 *
 * @example
 * ```ts
 * import { walk, write } from "@headrace/node";
 *
 * await write("notes/2024/may.txt", "…");
 * for await (const { relativePath } of walk("notes", { glob: "2024/*.txt" })) {
 *   console.log(relativePath); // => 2024/may.txt
 * }
 * ```
 */
export function walk(dir: PathLike, options: WalkOptions = {}): Flow<WalkEntry> {
  const feed = walkFeed(checkPath("dir", dir), options);
  check.supported("walk", options, ["signal", "glob", "ignore"]);
  return flowOf(feed);
}

/** The entries of {@link walk} in batches. Checks the options. */
export function walkFeed(dir: string, options: WalkOptions): Feed<WalkEntry> {
  return new Feed(new Walker(dir, options));
}

// A batch ends after this many entries, even if none was wanted, so that the event loop gets a
// turn.
const MAX_BATCH = 1024;

interface Folder {
  path: string;
  /**
   * What comes before a name in a `relativePath`, such as "a/b/". It is empty for the top folder.
   */
  prefix: string;
  /** Its `fileId`, which is looked up only when links are followed. */
  id?: string;
  /** The entries not yet visited, in reverse order for `pop`. Missing until the folder is read. */
  children?: WalkEntry[];
}

/** A depth-first walk that keeps its own stack, so that it can stop after any entry. */
class Walker implements Producer<WalkEntry> {
  readonly signal: AbortSignal | undefined;
  readonly #filter: PathFilter;
  readonly #directories: boolean;
  readonly #followSymlinks: boolean;
  readonly #controller = new AbortController();
  /** The folder at hand and those above it. */
  readonly #stack: Folder[];

  constructor(dir: string, options: WalkOptions) {
    this.signal = check.signal(options);
    const { directories = false, followSymlinks = false } = options;
    this.#filter = new PathFilter(options);
    this.#directories = check.boolean("directories", directories);
    this.#followSymlinks = check.boolean("followSymlinks", followSymlinks);
    this.#stack = [{ path: dir, prefix: "" }];
  }

  pull(_want: number, out: WalkEntry[]): WalkEntry[] | null | Promise<WalkEntry[]> {
    for (let step = 0; step < MAX_BATCH; step++) {
      const folder = this.#stack.at(-1);
      if (!folder) return null;
      if (!folder.children) return out.length > 0 ? out : this.#read(folder).then(() => out);
      const child = folder.children.pop();
      if (child) this.#visit(child, out);
      else this.#stack.pop();
    }
    return out;
  }

  interrupt(reason: unknown): void {
    this.#controller.abort(reason);
  }

  #visit(entry: WalkEntry, out: WalkEntry[]): void {
    const { path, relativePath, type } = entry;
    if (this.#filter.ignores(relativePath, type === "directory")) return;
    if (this.#yields(entry)) out.push(entry);
    if (this.#enters(entry)) this.#stack.push({ path, prefix: `${relativePath}/` });
  }

  #yields({ relativePath, type }: WalkEntry): boolean {
    const isFolder = type === "directory";
    return (this.#directories || !isFolder) && this.#filter.wants(relativePath, isFolder);
  }

  #enters({ relativePath, type }: WalkEntry): boolean {
    return type === "directory" && this.#filter.reaches(relativePath);
  }

  async #read(folder: Folder): Promise<void> {
    const { signal } = this.#controller;
    // The top folder is read first, so the filter is ready before any entry is tested.
    if (folder.prefix === "") await this.#filter.compile();
    const start = prefixOf(folder.path);
    const children: WalkEntry[] = [];
    const dirents = (await this.#list(folder)).sort((a, b) => byCodePoint(b.name, a.name));
    const duplicates = duplicateNames(dirents);
    for (const dirent of dirents) {
      const { name } = dirent;
      // Headrace's temp files and lock folders belong to writes under way, and are soon gone.
      if (isTempName(name) || isLockName(name)) continue;
      const child = {
        path: start + name,
        relativePath: folder.prefix + name,
        type: typeOf(dirent),
      };
      if (mayBeGarbled(name)) await this.#checkName(child, duplicates.has(name));
      if (this.#followSymlinks && child.type === "symlink") await this.#follow(child);
      if (signal.aborted) break;
      children.push(child);
    }
    folder.children = children;
  }

  async #list(folder: Folder): Promise<Dirent[]> {
    const { path } = folder;
    try {
      if (this.#followSymlinks) {
        // A link to a folder above the top leads back down into one that is being walked: a loop.
        const stats = await stat(path);
        if (this.#isOnStack(stats)) return [];
        folder.id = fileId(stats);
      }
      return await descriptorLimit.run(
        () => readdir(path, { withFileTypes: true }),
        this.#controller.signal,
      );
    } catch (error) {
      // A folder that went away since its parent was read has nothing to list.
      if (folder.prefix !== "" && GONE.has(codeOf(error))) return [];
      throw withPath(error, path);
    }
  }

  /** Gives a link's entry the type of what it points to, unless it is broken or makes a loop. */
  async #follow(link: WalkEntry): Promise<void> {
    try {
      const stats = await stat(link.path);
      if (!this.#isOnStack(stats)) link.type = typeOf(stats);
    } catch (error) {
      const leadsNowhere = GONE.has(codeOf(error)) || codeOf(error) === "ELOOP";
      if (!leadsNowhere && !this.#filter.ignores(link.relativePath, true)) {
        throw withPath(error, link.path);
      }
    }
  }

  /**
   * Refuses a name that is not UTF-8, unless the patterns leave it out. The runtime lists it with
   * U+FFFD in it, and that path leads nowhere or to another file.
   */
  async #checkName(entry: WalkEntry, isDuplicate: boolean): Promise<void> {
    const { path, relativePath, type } = entry;
    if (this.#filter.ignores(relativePath, type === "directory")) return;
    if (!this.#yields(entry) && !this.#enters(entry)) return;
    if (!isDuplicate && (await lstat(path).catch(ignore))) return;
    throw notUtf8(path, `The name of ${path}`, "Rename it, or leave it out with ignore.");
  }

  #isOnStack(stats: Stats): boolean {
    const id = fileId(stats);
    return this.#stack.some((folder) => folder.id === id);
  }
}

/**
 * The names that occur twice in a sorted listing, because they differ only in bytes that are not
 * UTF-8.
 */
function duplicateNames(dirents: Dirent[]): Set<string> {
  const repeated = dirents.filter(({ name }, index) => name === dirents[index + 1]?.name);
  return new Set(repeated.map(({ name }) => name));
}

const GONE: ReadonlySet<unknown> = new Set(["ENOENT", "ENOTDIR"]);

function typeOf(entry: Dirent | Stats): WalkEntry["type"] {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "directory";
  return entry.isSymbolicLink() ? "symlink" : "other";
}

/** The order of the names' UTF-8 bytes. `<` compares UTF-16 units, which puts emoji too early. */
function byCodePoint(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}
