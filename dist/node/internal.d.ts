// @ts-types="./files/tree/walk.d.ts"
export { walkFeed } from "./files/tree/walk.js";
// @ts-types="./io/digest.d.ts"
export { checkAlgorithm } from "./io/digest.js";
// @ts-types="./io/path.d.ts"
export { checkPath } from "./io/path.js";
// @ts-types="./io/read-loop.d.ts"
export { fileFeed } from "./io/read-loop.js";
// @ts-types="./system/builtins.d.ts"
export { zlib } from "./system/builtins.js";
// @ts-types="./system/system-error.d.ts"
export { naming } from "./system/system-error.js";
