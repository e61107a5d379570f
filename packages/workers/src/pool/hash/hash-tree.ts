import { Buffer } from "node:buffer";
import { availableParallelism } from "node:os";
import { after, each, Feed, toFeed } from "@headrace/core/internal";
import type { GlobOptions, WalkEntry } from "@headrace/node";
import { walkFeed } from "@headrace/node/internal";
import { runJobs } from "../threads/run-jobs.ts";
import { type HashOptions, type HashSettings, hashFeed } from "./hash-data.ts";
import { hashLargeFile } from "./hash-file.ts";

/** Options of `pool.hashTree`. */
export interface HashTreeOptions extends HashOptions, GlobOptions {}

/** What `pool.hashTree` found. */
export interface HashedTree {
  /** The hex digest of the whole tree. Every release gives the same one. */
  hash: string;
  /** The files and symbolic links, in the order of their paths' UTF-8 bytes. */
  files: HashedFile[];
}

/** One file or symbolic link of a tree. */
export interface HashedFile {
  /** The path below the folder, with `/` between names on every system. */
  path: string;
  /** The size of what was hashed. */
  bytes: number;
  /** The hex digest of a file's content, or of a link's `target`. */
  hash: string;
  /** What a symbolic link points to, as it is written. A file has none. */
  target?: string;
}

/** `large` is set once a thread has found the file too large to share a task. */
type Entry = WalkEntry & { large?: boolean };

/** The most files and links that go to a thread in one task. */
const MAX_ENTRIES = 256;

/** Implements `pool.hashTree`. The main thread walks the folders, and workers hash the files. */
export async function hashTree(dir: string, { glob, ignore }: GlobOptions, settings: HashSettings) {
  const { resources, signal } = settings;
  const hashed = runJobs<Entry[], string>(entriesOf(walkFeed(dir, { glob, ignore })), {
    // One core is left to the main thread, which lists the folders and would otherwise fall behind.
    concurrency: Math.min(resources.size, Math.max(availableParallelism() - 1, 1)),
    window: 4 * resources.size,
    ordered: false,
    merge: { isFull: ({ length }) => length >= MAX_ENTRIES, join: (a, b) => a.concat(b) },
    split,
    run: (entries, stop) => hashEntries(entries, { ...settings, signal: stop }),
  });
  // The results stay JSON until the end. As objects they would lengthen every garbage collection.
  const parts: string[] = [];
  await each(hashed, signal, (part) => void parts.push(part));
  const files: HashedFile[] = [];
  // Unlike a plain loop, `each` lets the event loop run between parts, and stops on an abort.
  await each(toFeed<string>(parts), signal, (part) => void files.push(...JSON.parse(part)));
  files.sort(byPathBytes);
  return { hash: await hashFeed(toFeed(listing(files)), settings), files };
}

/** The text whose digest is the tree's. People store that digest, so this must never change. */
function* listing(files: HashedFile[]): Generator<string> {
  for (const { hash, target, path } of files) {
    yield `${hash} ${target === undefined ? " " : "@"}${path}\0`;
  }
}

const SURROGATE = /[\ud800-\udfff]/;

// `<` compares UTF-16 code units. That gives the same order as UTF-8 bytes, unless a path holds a
// surrogate. No two paths of a tree are equal.
function byPathBytes({ path: a }: HashedFile, { path: b }: HashedFile): number {
  if (SURROGATE.test(a) || SURROGATE.test(b)) return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return a < b ? -1 : 1;
}

/** The files and links of a walk, in batches. */
function entriesOf(walk: Feed<WalkEntry>): Feed<Entry[]> {
  const pull = () =>
    after(walk.pull(), (batch) => {
      const entries = batch?.filter(({ type }) => type === "file" || type === "symlink");
      return entries ? (entries.length > 0 ? [entries] : []) : null;
    });
  return new Feed({ pull }, [walk]);
}

/** A large file is a job by itself. */
function split(entries: Entry[]): [Entry[], Entry[]?] {
  const count = entries[0]!.large ? 1 : MAX_ENTRIES;
  return count < entries.length ? [entries.slice(0, count), entries.slice(count)] : [entries];
}

/**
 * Runs one job, whose result is a JSON array of `HashedFile`. Files that the thread found too
 * large, or had no time for, are handed back as a new job, with the large ones first.
 */
async function hashEntries(entries: Entry[], settings: HashSettings) {
  const first = entries[0]!;
  if (first.large) {
    const hashed = await hashLargeFile(first.path, settings);
    return { results: [JSON.stringify([{ path: first.relativePath, ...hashed }])] };
  }
  const { resources, algorithm } = settings;
  const done = await resources.builtinThreads.run("hashEntries", { algorithm, entries });
  const large = done.large.map((at) => ({ ...entries[at]!, large: true }));
  const remaining = [...large, ...entries.slice(done.count)];
  return { results: [done.json], remaining: remaining.length > 0 ? [remaining] : [] };
}
