// @ts-types="./files/walk.d.ts"
export { walkFeed } from "./files/walk.js";
// @ts-types="./io/builtins.d.ts"
export { zlib } from "./io/builtins.js";
// @ts-types="./io/digest.d.ts"
export { checkAlgorithm } from "./io/digest.js";
// @ts-types="./io/path.d.ts"
export { checkPath } from "./io/path.js";
// @ts-types="./io/read-loop.d.ts"
export { fileFeed } from "./io/read-loop.js";
// @ts-types="./io/system-error.d.ts"
export { naming } from "./io/system-error.js";
