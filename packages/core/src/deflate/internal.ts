// The deflate formats, for `@headrace/node` to run on `node:zlib`.
export { CompressedInput, type FormatErrors, formatErrors } from "./compressed-input.ts";
export type { DeflateEngine } from "./engine.ts";
export { readGzip } from "./gzip.ts";
export { Inflater, type Pause, WINDOW } from "./inflater.ts";
