/** The name of a value's built-in class, such as `"Date"`, `"Map"` or `"URL"`. */
export declare function kindOf(value: unknown): string;
declare function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T>;
/** Use these in place of `instanceof`. */
export declare const is: {
    /** Anything that `await` would wait for. */
    thenable: typeof isThenable;
    /**
     * The same test as `thenable`, with a narrower type. Use it on the library's own results, where
     * anything that has a `then` is a real promise.
     */
    promise: <T>(value: T | Promise<T>) => value is Promise<T>;
    /** A `Uint8Array`, which Node's `Buffer` is too. */
    bytes: (value: unknown) => value is Uint8Array;
    /** An `ArrayBuffer` or a `SharedArrayBuffer`. */
    arrayBuffer(value: unknown): value is ArrayBufferLike;
    blob: (value: unknown) => value is Blob;
    date: (value: unknown) => value is Date;
    error: (value: unknown) => value is Error;
    regExp: (value: unknown) => value is RegExp;
    url: (value: unknown) => value is URL;
    /** An object of no class: a literal, a parsed one, or one without a prototype. */
    plainObject(value: object): boolean;
};
export {};
