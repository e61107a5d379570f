import fs from "node:fs";
import { forEachResumable } from "@headrace/node";
import { sinkContract } from "../../../support/contract.ts";
import { assert, rejects, test } from "../../../support/index.ts";
import { failingAt, failure, range, savedItems } from "./jobs.ts";

let runs = 0;

for (const concurrency of [1, 4]) {
  const run = (flow, fn, options, t) =>
    forEachResumable(flow, fn, {
      ...options,
      concurrency,
      id: "1",
      checkpoint: t.path(`${runs++}`),
    });
  sinkContract(`forEachResumable with concurrency ${concurrency}`, {
    input: new TextEncoder().encode("Some bytes, to be cut into items"),
    async run(flow, options, t) {
      const chunks = [];
      await run(flow, (chunk) => chunks.push(chunk), options, t);
      return chunks;
    },
    failing: { run: (flow, options, t) => run(flow, failingAt(3), options, t), error: failure },
    stalled(flow, options, t) {
      const wait = (_item, _index, signal) => new Promise((resolve) => (signal.onabort = resolve));
      return run(flow, wait, options, t);
    },
  });
}

test("forEachResumable makes the checkpoint's folders, and follows a link to it", async (t) => {
  const options = { id: "1", checkpoint: t.path("a/b/job") };
  await rejects(forEachResumable(range(9), failingAt(4), options), failure);
  fs.symlinkSync("a/b/job", t.path("link"));
  const linked = { id: "1", checkpoint: t.path("link") };
  await rejects(forEachResumable(range(9), failingAt(6), linked), failure);
  assert.equal(savedItems(t.path("a/b/job")), 6);
});

test("forEachResumable refuses a checkpoint that is missing, a folder or a device", async (t) => {
  const run = (checkpoint) => forEachResumable([1], assert.fail, { id: "1", checkpoint });
  await rejects(run(undefined), TypeError, /checkpoint must be a path/);
  await rejects(run(t.dir), "EISDIR");
  await rejects(run("/dev/null"), TypeError, /not a device/);
  await rejects(run(t.path("n".repeat(250))), "ENAMETOOLONG");
});

test("forEachResumable does not touch an input that is given as its checkpoint", async (t) => {
  const path = t.path("orders.csv");
  fs.writeFileSync(path, "id\n1\n");
  const job = forEachResumable([1], assert.fail, { inputs: [path], checkpoint: path });
  await rejects(job, "ERR_PARSE", /is not a job's checkpoint/);
  assert.equal(fs.readFileSync(path, "utf8"), "id\n1\n");
});
