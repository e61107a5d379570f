// The interface between a call that takes `{ hash, pool }` and the pool that does the hashing. It
// is here so that @headrace/node can use a pool without depending on @headrace/workers.

/** An incremental hash, on this thread or another. Await each call before the next. */
export interface Hasher {
  /** Adds bytes, which may be reused once it returns or resolves. A promise is backpressure. */
  update(bytes: Uint8Array): void | Promise<void>;
  /** The hex digest. It releases the hasher, also when it fails. */
  digest(): Promise<string>;
  /** Releases the hasher and makes a pending call settle. Harmless after `digest`; never rejects. */
  dispose(): Promise<void>;
}

/** The key of a pool's method that starts a {@link Hasher}. The caller checks the algorithm. */
export const createHasher: unique symbol = Symbol.for("headrace.createHasher");

/** What the `pool` option takes: a pool from `@headrace/workers`. */
export interface HashPool {
  /** Private to Headrace. */
  [createHasher](algorithm: string): Hasher;
}
