// What the built `@headrace/core/internal` holds. The other packages' builds take all that they need
// of core from it, whichever entry point their sources name.
export * from "../index.ts";
export * from "./index.ts";
export * from "./protocols.ts";
