/** A running hash, on this thread or another. Calls never overlap. */
export interface Hasher {
    /** Is done with `bytes` when it returns or resolves. It waits only when it has fallen behind. */
    update(bytes: Uint8Array): void | Promise<void>;
    /** The hex digest. It releases the hasher, also when it fails. */
    digest(): Promise<string>;
    /** Releases the hasher and makes a pending call settle. Harmless after `digest`; never rejects. */
    dispose(): Promise<void>;
}
/** Keys the method by which a pool starts a {@link Hasher} for a checked algorithm. */
export declare const createHasher: unique symbol;
/** What the `pool` option takes: a pool from `@headrace/workers`. */
export interface HashPool {
    /** Private to Headrace. */
    [createHasher](algorithm: string): Hasher;
}
