// The part of `internal.ts` that a worker thread needs. The rest would slow its start.
export { HeadraceError } from "./errors.ts";
export { isArrayBuffer, isError, isPlainObject, kindOf } from "./kinds.ts";
export { Decoder } from "./text/decoder.ts";
export { LineSplitter } from "./text/line-splitter.ts";
