// @ts-types="./files/tree/walk.d.ts"
export { walkFeed } from "./files/tree/walk.js";
// @ts-types="./io/digest.d.ts"
export { checkAlgorithm } from "./io/digest.js";
// @ts-types="./io/paths/path.d.ts"
export { checkPath } from "./io/paths/path.js";
// @ts-types="./io/read/read-loop.d.ts"
export { fileFeed } from "./io/read/read-loop.js";
// @ts-types="./system/builtins.d.ts"
export { zlib } from "./system/builtins.js";
// @ts-types="./system/system-error.d.ts"
export { withPath } from "./system/system-error.js";
