export { checkAlgorithm, checkPath, fileFeed, naming, walkFeed, zlib } from "./shared.js";
