import { Semaphore } from "@headrace/core/internal";
import { Blocks } from "./blocks.ts";
import { Lanes } from "./lanes.ts";
import { Threads } from "./threads.ts";

/** Milliseconds after which a thread without work stops. */
const IDLE_TIMEOUT = 30_000;

/** All that an open pool has. Making one starts nothing. */
export class Crew {
  readonly size: number;
  readonly lanes: Lanes;
  /** The threads that run callers' code, any of which may exit or be ended at any time. */
  readonly hosts: Threads;
  /** Holds tasks back until a host is free, since piscina starts no thread for those in its queue when one dies. */
  readonly hostLimit: Semaphore;
  /** Bounds the descriptors and the memory that large files take while they are hashed. */
  readonly largeFileLimit: Semaphore;
  /** Keeps the lanes' queues short, so that a stream's next block does not wait behind a crowd. */
  readonly smallFileLimit: Semaphore;
  readonly blocks = new Blocks();

  constructor(size: number) {
    this.size = size;
    this.lanes = new Lanes(size, IDLE_TIMEOUT);
    this.hosts = new Threads({ threads: size, tasksEach: 1, idleTimeout: IDLE_TIMEOUT });
    this.hostLimit = new Semaphore(size);
    this.largeFileLimit = new Semaphore(size);
    this.smallFileLimit = new Semaphore(4 * size);
  }

  async close(): Promise<void> {
    await Promise.all([this.lanes.close(), this.hosts.close()]);
  }
}
