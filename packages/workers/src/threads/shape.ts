/** How a set of threads works. It has a file of its own to keep piscina's types out of ours. */
export interface Shape {
  /** The most threads. Each starts when there is work for it. */
  threads: number;
  /** How many tasks one thread is sent at a time. */
  tasksEach: number;
  /** Milliseconds after which an idle thread stops. */
  idleTimeout: number;
}
