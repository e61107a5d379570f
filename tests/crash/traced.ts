// Makes one write of each kind in the current folder, for a test that watches the system calls.
import { writeSync } from "node:fs";
import {
  append,
  copy,
  forEachResumable,
  openLog,
  updateJson,
  updateLines,
  write,
  writeResumable,
} from "@headrace/node";

const durable = true;

function appendMany(path: string, options = {}) {
  return Promise.all(Array.from({ length: 1000 }, () => append(path, "line\n", options)));
}

function logTwice(path: string, options = {}) {
  const log = openLog(path, options);
  log.write("one\n");
  log.write("two\n");
  log.close();
}

/** Runs a job that fails at its second item, and then runs it again to its end. */
async function resume(run: (fn: (item: string) => string) => Promise<unknown>) {
  await run((item) => (item === "b" ? JSON.parse(item) : item)).catch(() => {});
  await run((item) => item);
}

const cases = {
  write: () => write("old", "1"),
  copy: () => copy("source", "old"),
  updateJson: () => updateJson<number>("old", (count) => count + 1),
  updateLines: () => updateLines("old", (line) => `${line}0`),
  "not durable": () => write("old", "1", { durable: false }),
  "new file": () => write("new", "1"),
  "new folders": () => write("a/b/c", "1", { durable }),
  "updateJson in new folders": () => updateJson("x/y/z", () => 1, { initial: 0, durable }),
  "free name": () => write("free", "1", { durable, exists: "fail" }),
  "1,000 appends": () => appendMany("old"),
  "1,000 durable appends": () => appendMany("added", { durable }),
  log: () => logTwice("log"),
  "durable log": () => logTwice("logs/log", { durable, buffer: 100 }),
  forEachResumable: () =>
    resume((fn) => forEachResumable(["a", "b"], fn, { id: "1", checkpoint: "jobs/count" })),
  writeResumable: () => resume((fn) => writeResumable("job", ["a", "b"], fn, { id: "1" })),
};

for (const [title, run] of Object.entries(cases)) {
  writeSync(1, `case ${title}\n`);
  await run();
}
