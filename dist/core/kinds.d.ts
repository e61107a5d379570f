/** The name of a value's built-in class, such as `"Date"`, `"Map"` or `"URL"`. */
export declare function kindOf(value: unknown): string;
/** Anything that `await` would wait for. */
export declare function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T>;
/** For the library's own results, which are a real promise wherever they have a `then`. */
export declare const isPromise: <T>(value: T | Promise<T>) => value is Promise<T>;
/** A `Uint8Array`, which Node's `Buffer` is too. */
export declare function isBytes(value: unknown): value is Uint8Array;
/** An `ArrayBuffer` or a `SharedArrayBuffer`. */
export declare function isArrayBuffer(value: unknown): value is ArrayBufferLike;
export declare function isBlob(value: unknown): value is Blob;
export declare function isDate(value: unknown): value is Date;
export declare function isError(value: unknown): value is Error;
export declare function isRegExp(value: unknown): value is RegExp;
export declare function isUrl(value: unknown): value is URL;
/** An object of no class: a literal, a parsed one, or one without a prototype. */
export declare function isPlainObject(value: object): boolean;
