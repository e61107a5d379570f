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
export declare const createHasher: unique symbol;
/** What the `pool` option takes: a pool from `@headrace/workers`. */
export interface HashPool {
    /** Private to Headrace. */
    [createHasher](algorithm: string): Hasher;
}
