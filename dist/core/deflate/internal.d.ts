// @ts-types="./compressed-input.d.ts"
export { CompressedInput, type FormatErrors, formatErrors } from "./compressed-input.js";
// @ts-types="./engine.d.ts"
export type { DeflateEngine } from "./engine.js";
// @ts-types="./gzip.d.ts"
export { readGzip } from "./gzip.js";
// @ts-types="./inflater.d.ts"
export { Inflater, type Pause, WINDOW } from "./inflater.js";
