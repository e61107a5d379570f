/// <reference lib="esnext.disposable" preserve="true" />
/**
 * `Symbol.asyncDispose`. In a browser that lacks the symbol, this is the key that compilers use in
 * its place when they translate `await using`.
 */
export declare const asyncDispose: typeof Symbol.asyncDispose;
