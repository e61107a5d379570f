import { availableParallelism } from "node:os";
import type { Chunk, Data, Flow, HashPool, Stage } from "@headrace/core";
import {
  check,
  createHasher,
  defineStage,
  type Feed,
  flowOf,
  type Hasher,
  Meter,
  toFeed,
} from "@headrace/core/internal";
import type { GzipOptions, PathLike } from "@headrace/node";
import { checkAlgorithm, checkPath } from "@headrace/node/internal";
import { checkCall, type PoolMapOptions, type RunOptions } from "./calls/call-options.ts";
import { mapFeed } from "./calls/map.ts";
import { type MapLinesOptions, mapLinesFeed } from "./calls/map-lines.ts";
import { RemoteFunction } from "./calls/remote-function.ts";
import { checkLevel, gzipFeed } from "./gzip.ts";
import { type HashOptions, type HashSettings, hashFeed } from "./hash/hash-data.ts";
import { type HashFileOptions, hashFile } from "./hash/hash-file.ts";
import { type HashedTree, type HashTreeOptions, hashTree } from "./hash/hash-tree.ts";
import { StreamHasher } from "./hash/stream-hasher.ts";
import { PoolResources } from "./threads/resources.ts";

/** Options of {@link createPool}. */
export interface PoolOptions {
  /**
   * The most threads that run your modules, and the most that hash and compress.
   * Default: `os.availableParallelism()`.
   */
  threads?: number | undefined;
}

/**
 * Worker threads for hashing, compression and functions of your own. A thread starts when there is
 * work for it and stops after 30 seconds without. An idle pool never keeps the process alive.
 */
export class Pool implements HashPool {
  readonly #threads: number | undefined;
  /** Whether the pool starts again at its next use after `close()`, as the shared one does. */
  readonly #reopens: boolean;
  #current: PoolResources | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(threads: number | undefined, reopens: boolean) {
    this.#threads = threads;
    this.#reopens = reopens;
  }

  /**
   * The hex digest of bytes, a Blob, a Response or a source of chunks. A bare string is refused,
   * since it could be a path: pass `[text]`, or use `hashFile`.
   *
   * @example
   * ```ts
   * import { pool } from "@headrace/workers";
   *
   * console.log(await pool.hash(["abc"], { algorithm: "md5" })); // => 900150983cd24fb0d6963f7d28e17f72
   * ```
   */
  async hash(data: Data & object, options: HashOptions = {}): Promise<string> {
    if (typeof data === "string") {
      throw new TypeError(
        "data must not be a bare string, which could be a path. Use hashFile(path) for a file, or hash([text]) for text.",
      );
    }
    const settings = this.#hashSettings(options);
    check.supported("pool.hash", options, ["signal"]);
    return hashFeed(toFeed(data, "data"), settings);
  }

  /**
   * The hex digest of a file, as `sha256sum` prints it.
   *
   * @example
   * ```ts
   * import { write } from "@headrace/node";
   * import { pool } from "@headrace/workers";
   *
   * await write("abc.txt", "abc");
   * console.log((await pool.hashFile("abc.txt")).slice(0, 16)); // => ba7816bf8f01cfea
   * ```
   */
  async hashFile(path: PathLike, options: HashFileOptions = {}): Promise<string> {
    const settings = this.#hashSettings(options);
    check.supported("pool.hashFile", options, ["signal", "onProgress"]);
    if (options.onProgress !== undefined) settings.meter = new Meter(options.onProgress);
    return hashFile(checkPath("path", path), settings);
  }

  /**
   * The digest of each file below a folder, and one of them all. That depends only on relative
   * names and contents, so it is the same in any place and in every release.
   *
   * @example
   * ```ts
   * import { write } from "@headrace/node";
   * import { pool } from "@headrace/workers";
   *
   * await write("site/a.txt", "abc");
   * const { hash, files } = await pool.hashTree("site", { ignore: "*.tmp" });
   * console.log(hash.length, files[0]?.path, files[0]?.bytes); // => 64 a.txt 3
   * ```
   */
  async hashTree(dir: PathLike, options: HashTreeOptions = {}): Promise<HashedTree> {
    const settings = this.#hashSettings(options);
    check.supported("pool.hashTree", options, ["signal", "glob", "ignore"]);
    return hashTree(checkPath("dir", dir), options, settings);
  }

  /**
   * Calls `export(input, context)` of a module on a thread. The module is a URL or an absolute path.
   * Values are cloned both ways. An abort ends the thread if the function does not return by itself.
   *
   * @example
   * ```ts
   * import { pool } from "@headrace/workers";
   *
   * // tasks.js: export const square = (n) => n * n;
   * const tasks = new URL("./tasks.js", import.meta.url);
   * console.log(await pool.run<number>(tasks, 12, { export: "square" })); // => 144
   * ```
   */
  async run<O = unknown>(
    module: string | URL,
    input: unknown,
    options: RunOptions = {},
  ): Promise<O> {
    const settings = checkCall(module, options);
    check.supported("pool.run", options, ["signal"]);
    const fn = new RemoteFunction(this.#resources, settings, { isFlow: false });
    return (await fn.callOnce(input)) as O;
  }

  /**
   * A stage that calls `export(item, context)` of a module for each item, on all threads.
   *
   * @example
   * ```ts
   * import { from } from "@headrace/core";
   * import { pool } from "@headrace/workers";
   *
   * // tasks.js: export const square = (n) => n * n;
   * const tasks = new URL("./tasks.js", import.meta.url);
   * const squares = from([1, 2, 3]).pipeThrough(pool.map(tasks, { export: "square" }));
   * console.log((await squares.toArray()).join()); // => 1,4,9
   * ```
   */
  map<I = unknown, O = unknown>(module: string | URL, options: PoolMapOptions = {}): Stage<I, O> {
    const fn = new RemoteFunction(this.#resources, checkCall(module, options), { isFlow: true });
    check.supported("pool.map", options, ["signal"]);
    return defineStage((input) => fn.releaseAfter(mapFeed(input, fn)) as Feed<O>);
  }

  /**
   * The results of `export(line, context)` for each line of a file, without those that are
   * `undefined`. Each thread reads its own ranges, and sees the lines that `lines()` would give.
   *
   * @example
   * ```ts
   * import { write } from "@headrace/node";
   * import { pool } from "@headrace/workers";
   *
   * // tasks.js: export const square = (n) => n * n;
   * const tasks = new URL("./tasks.js", import.meta.url);
   * await write("numbers.txt", "1\n2\n3\n");
   * const squares = pool.mapLines<number>("numbers.txt", tasks, { export: "square" });
   * console.log(await squares.reduce((sum, n) => sum + n, 0)); // => 14
   * ```
   */
  mapLines<O = unknown>(
    path: PathLike,
    module: string | URL,
    options: MapLinesOptions = {},
  ): Flow<O> {
    const settings = { ...checkCall(module, options), dropsUndefined: true };
    check.supported("pool.mapLines", options, [
      "signal",
      "maxLength",
      "encoding",
      "fallbackEncoding",
    ]);
    const fn = new RemoteFunction(this.#resources, settings, { isFlow: true });
    const results = mapLinesFeed(checkPath("path", path), fn, { ...options });
    return flowOf(fn.releaseAfter(results) as Feed<O>);
  }

  /**
   * A stage that compresses text or bytes on all threads, into one standard gzip member.
   *
   * @example
   * ```ts
   * import { read, write } from "@headrace/node";
   * import { pool } from "@headrace/workers";
   *
   * await write("access.log.gz", read("access.log").pipeThrough(pool.gzip()));
   * ```
   */
  gzip(options: GzipOptions = {}): Stage<Chunk, Uint8Array> {
    const level = checkLevel(options);
    check.supported("pool.gzip", options, ["signal"]);
    const resources = this.#resources;
    return defineStage((input) => gzipFeed(input, resources, level), options);
  }

  /**
   * Ends the threads, and resolves when they have gone. Work that still needs them fails with
   * `ERR_WORKER`. The shared pool starts again at its next use; one from `createPool` does not.
   *
   * @example
   * ```ts
   * import { pool } from "@headrace/workers";
   *
   * await pool.hash(["abc"]);
   * await pool.close();
   * ```
   */
  async close(): Promise<void> {
    // The shared pool may have reopened, so this also waits for the threads of an earlier
    // `close()`.
    this.#closing = Promise.all([this.#closing, this.#resources.close()]).then(() => {});
    if (this.#reopens) this.#current = undefined;
    await this.#closing;
  }

  /** Closes the pool at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Private to Headrace. Calls such as `write(path, data, { hash, pool })` hash through this. */
  [createHasher](algorithm: string): Hasher {
    return new StreamHasher(this.#resources, algorithm);
  }

  get #resources(): PoolResources {
    this.#current ??= new PoolResources(this.#threads ?? availableParallelism());
    return this.#current;
  }

  #hashSettings(options: HashOptions): HashSettings {
    const signal = check.signal(options);
    const { algorithm = "sha256" } = options;
    const resources = this.#resources;
    return { resources, algorithm: checkAlgorithm("algorithm", algorithm), signal };
  }
}

/** The pool that a whole program can share. It needs no setting up and no closing. */
export const pool: Pool = /* @__PURE__ */ new Pool(undefined, true);

/**
 * A pool with threads of its own, to limit their number or to keep one kind of work from waiting
 * behind another.
 *
 * @example
 * ```ts
 * import { createPool } from "@headrace/workers";
 *
 * const background = createPool({ threads: 1 });
 * console.log((await background.hash(["abc"])).slice(0, 16)); // => ba7816bf8f01cfea
 * await background.close();
 * ```
 */
export function createPool(options: PoolOptions = {}): Pool {
  const { threads } = check.options(options);
  return new Pool(threads === undefined ? undefined : check.integer("threads", threads, 1), false);
}
