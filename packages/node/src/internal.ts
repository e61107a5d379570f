// What the Headrace packages share among themselves. None of it is public, and any of it may change.

export { walkFeed } from "./files/walk.ts";
export { zlib } from "./io/builtins.ts";
export { checkAlgorithm } from "./io/digest.ts";
export { checkPath } from "./io/path.ts";
export { fileFeed } from "./io/read-loop.ts";
export { naming } from "./io/system-error.ts";
