// The program that runs test files. It never calls `process.exit`: a file whose process does
// not end by itself has leaked something, and the runner fails it.
import process from "node:process";
import { pathToFileURL } from "node:url";
import { describeError, report } from "./events.ts";

let current = "loading the file";
for (const [event, name] of [
  ["unhandledRejection", "An unhandled rejection"],
  ["uncaughtException", "An uncaught exception"],
] as const) {
  process.on(event, (error: unknown) => {
    const title = `${name} during or after: ${current}`;
    report({ type: "end", title, outcome: "failed", detail: describeError(error) });
  });
}

// uvu reads these as it loads, and then waits for `exec`.
Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: [[null]] });
const { exec } = await import("uvu");
const { tests } = await import("../support/test.ts");

for (const file of process.argv.slice(2)) await import(pathToFileURL(file).href);
tests.before.each((state) => {
  current = state.__test__;
});
tests.run();
await exec();
report({ type: "done" });
