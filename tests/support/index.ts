export * as assert from "uvu/assert";
export { gate, tick, until } from "./gate.ts";
export { collectGarbage, listenerCount, openDescriptors } from "./leaks.ts";
export { fc, property } from "./property.ts";
export { rejects, throws } from "./rejects.ts";
export { runtime } from "./runtime.ts";
export { runScript, startScript } from "./script.ts";
export { serve } from "./serve.ts";
export { type TestContext, test } from "./test.ts";
