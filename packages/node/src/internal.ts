// What the Headrace packages share among themselves. None of it is public, and any of it may change.

export { walkFeed } from "./files/tree/walk.ts";
export { checkAlgorithm } from "./io/digest.ts";
export { checkPath } from "./io/paths/path.ts";
export { fileFeed } from "./io/read/read-loop.ts";
export { zlib } from "./system/builtins.ts";
export { withPath } from "./system/system-error.ts";
