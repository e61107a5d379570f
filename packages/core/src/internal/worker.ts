// The little that a worker thread needs of core. The rest would slow its start.
export { is, kindOf } from "../checks/kinds.ts";
export { Decoder } from "../encoding/decoder.ts";
export { HeadraceError } from "../errors.ts";
export { LineSplitter } from "../text/line-splitter.ts";
