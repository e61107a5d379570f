// The part of `internal.ts` that a worker thread needs to read lines. The rest would slow its start.
export { HeadraceError } from "./errors.ts";
export { Decoder } from "./text/decoder.ts";
export { LineSplitter } from "./text/line-splitter.ts";
