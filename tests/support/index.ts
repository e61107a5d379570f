// Strict: `equal` is `Object.is`, and `deepEqual` compares classes too.
export { default as assert } from "node:assert/strict";
export { contains, lacks } from "./contains.ts";
export { gate, tick, until } from "./gate.ts";
export { collectGarbage, listenerCount, openDescriptors } from "./leaks.ts";
export { fc, property } from "./property.ts";
export { rejects, throws } from "./rejects.ts";
export { runtime } from "./runtime.ts";
export { runScript, startScript } from "./script.ts";
export { serve } from "./serve.ts";
export { type TestContext, test } from "./test.ts";
