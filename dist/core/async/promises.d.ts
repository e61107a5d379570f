/** Like `then`, but calls `next` at once for a plain value, so synchronous data costs no promise. */
export declare function after<T, R>(value: T | Promise<T>, next: (value: T) => R | Promise<R>): R | Promise<R>;
/** Resolves when `promise` settles either way. */
export declare function settled(promise: Promise<unknown>): Promise<void>;
export interface Deferred<T> {
    promise: Promise<T>;
    resolve(value: T | PromiseLike<T>): void;
    reject(reason: unknown): void;
}
/** `Promise.withResolvers`, which Node 20 lacks. */
export declare function deferred<T = void>(): Deferred<T>;
export declare function ignore(): void;
