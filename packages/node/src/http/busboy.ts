// busboy is CommonJS, and its `require("node:stream")` crashes a program that esbuild has bundled as
// an ES module. So the build takes a copy of it into this module, with imports in their place.
export { Busboy } from "@fastify/busboy";
