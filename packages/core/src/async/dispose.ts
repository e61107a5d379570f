/// <reference lib="esnext.disposable" preserve="true" />

/** `Symbol.asyncDispose`, or where a browser lacks it, the key that compilers fall back on. */
export const asyncDispose: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
