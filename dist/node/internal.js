export { checkAlgorithm, checkPath, fileFeed, walkFeed, withPath, zlib } from "./shared.js";
