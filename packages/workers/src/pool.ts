import { availableParallelism } from "node:os";
import type { Data, HashPool } from "@headrace/core";
import {
  checkInteger,
  checkOptions,
  createHasher,
  type Hasher,
  Meter,
  signalOf,
  toFeed,
} from "@headrace/core/internal";
import type { PathLike } from "@headrace/node";
import { checkAlgorithm, checkPath } from "@headrace/node/internal";
import { type HashOptions, hashFeed } from "./hash/hash-data.ts";
import { type HashFileOptions, type HashSettings, hashFile } from "./hash/hash-file.ts";
import { StreamHasher } from "./hash/stream-hasher.ts";
import { Crew } from "./threads/crew.ts";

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
  readonly #reopens: boolean;
  #current: Crew | undefined;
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
    const { algorithm, signal } = hashSettings(options);
    return hashFeed(toFeed(data, "data"), this[createHasher](algorithm), signal);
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
    const settings = hashSettings(options);
    if (options.onProgress !== undefined) settings.meter = new Meter(options.onProgress);
    return hashFile(this.#crew, checkPath("path", path), settings);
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
    this.#closing = Promise.all([this.#closing, this.#crew.close()]).then(() => {});
    if (this.#reopens) this.#current = undefined;
    await this.#closing;
  }

  /** Closes the pool at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Private to Headrace. */
  [createHasher](algorithm: string): Hasher {
    return new StreamHasher(this.#crew, algorithm);
  }

  get #crew(): Crew {
    this.#current ??= new Crew(this.#threads ?? availableParallelism());
    return this.#current;
  }
}

function hashSettings(options: HashOptions): HashSettings {
  const signal = signalOf(options);
  const { algorithm = "sha256" } = options;
  return { algorithm: checkAlgorithm("algorithm", algorithm), signal };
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
  const { threads } = checkOptions(options);
  return new Pool(threads === undefined ? undefined : checkInteger("threads", threads, 1), false);
}
