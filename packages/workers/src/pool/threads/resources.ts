import { Semaphore } from "@headrace/core/internal";
import { BlockPool } from "./block-pool.ts";
import { BuiltinThreads } from "./builtin-threads.ts";
import { ThreadGroup } from "./thread-group.ts";

/** Milliseconds after which a thread without work stops. */
const IDLE_TIMEOUT = 30_000;

/**
 * The threads, limits and buffers that all calls on one `Pool` share until it is closed. Threads
 * start only when there is work, so making this is cheap.
 */
export class PoolResources {
  /** The most threads of each of the two kinds. */
  readonly size: number;
  /** The threads that hash and compress. */
  readonly builtinThreads: BuiltinThreads;
  /** The threads that run users' modules. Any of them may exit or be terminated at any time. */
  readonly userThreads: ThreadGroup;
  /**
   * Calls wait here for a free user thread, and not in piscina's queue: when a thread dies,
   * piscina 5 starts no other for the tasks that it has queued.
   */
  readonly userCallLimit: Semaphore;
  /** Bounds the descriptors and the memory that large files take while they are hashed. */
  readonly largeFileLimit: Semaphore;
  /** Keeps each thread's queue short, so that a stream's next block waits behind few files. */
  readonly smallFileLimit: Semaphore;
  readonly blocks = new BlockPool();

  constructor(size: number) {
    this.size = size;
    this.builtinThreads = new BuiltinThreads(size, IDLE_TIMEOUT);
    this.userThreads = new ThreadGroup({
      threads: size,
      tasksPerThread: 1,
      idleTimeout: IDLE_TIMEOUT,
    });
    this.userCallLimit = new Semaphore(size);
    this.largeFileLimit = new Semaphore(size);
    this.smallFileLimit = new Semaphore(4 * size);
  }

  async close(): Promise<void> {
    await Promise.all([this.builtinThreads.close(), this.userThreads.close()]);
  }
}
