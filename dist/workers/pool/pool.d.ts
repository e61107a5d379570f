import type { Chunk, Data, Flow, HashPool, Stage } from "../../core/index.js";
import { createHasher, type Hasher } from "../../core/internal/index.js";
import type { GzipOptions, PathLike } from "../../node/index.js";
// @ts-types="./calls/call-options.d.ts"
import { type PoolMapOptions, type RunOptions } from "./calls/call-options.js";
// @ts-types="./calls/map-lines.d.ts"
import { type MapLinesOptions } from "./calls/map-lines.js";
// @ts-types="./hash/hash-data.d.ts"
import { type HashOptions } from "./hash/hash-data.js";
// @ts-types="./hash/hash-file.d.ts"
import { type HashFileOptions } from "./hash/hash-file.js";
// @ts-types="./hash/hash-tree.d.ts"
import { type HashedTree, type HashTreeOptions } from "./hash/hash-tree.js";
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
export declare class Pool implements HashPool {
    #private;
    constructor(threads: number | undefined, reopens: boolean);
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
    hash(data: Data & object, options?: HashOptions): Promise<string>;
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
    hashFile(path: PathLike, options?: HashFileOptions): Promise<string>;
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
    hashTree(dir: PathLike, options?: HashTreeOptions): Promise<HashedTree>;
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
    run<O = unknown>(module: string | URL, input: unknown, options?: RunOptions): Promise<O>;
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
    map<I = unknown, O = unknown>(module: string | URL, options?: PoolMapOptions): Stage<I, O>;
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
    mapLines<O = unknown>(path: PathLike, module: string | URL, options?: MapLinesOptions): Flow<O>;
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
    gzip(options?: GzipOptions): Stage<Chunk, Uint8Array>;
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
    close(): Promise<void>;
    /** Closes the pool at the end of an `await using` block. */
    [Symbol.asyncDispose](): Promise<void>;
    /** Private to Headrace. Calls such as `write(path, data, { hash, pool })` hash through this. */
    [createHasher](algorithm: string): Hasher;
}
/** The pool that a whole program can share. It needs no setting up and no closing. */
export declare const pool: Pool;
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
export declare function createPool(options?: PoolOptions): Pool;
