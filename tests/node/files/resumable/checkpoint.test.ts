// The fixtures are checkpoints of released formats. They never change: a new version adds its own.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { forEachResumable, writeResumable } from "@headrace/node";
import { assert, rejects, test } from "../../../support/index.ts";
import { failingAt, failure } from "./jobs.ts";

const fixture = (name) => fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const signed = (fields) => JSON.stringify({ ...fields, checksum: sha256(JSON.stringify(fields)) });
const rows = [
  { id: 1, name: "Ada" },
  { id: 2, name: "Bo" },
  { name: "Cy", id: 3 },
];
const same = (row) => row;

const jobs = {
  "v1-for-each.checkpoint": {
    name: "job",
    run: (t, fn, options) => forEachResumable(rows, fn, { ...options, checkpoint: t.path("job") }),
  },
  "v1-write.checkpoint": {
    name: "out.part.checkpoint",
    part: "id;name\n1;Ada\n2;Bo\n",
    whole: "id;name\n1;Ada\n2;Bo\n3;Cy\n",
    run: (t, fn, options) =>
      writeResumable(t.path("out"), rows, fn, { ...options, format: { csv: { delimiter: ";" } } }),
  },
};

function setUp(t) {
  const input = t.path("people.json");
  const time = new Date("2026-01-02T03:04:05Z");
  fs.writeFileSync(input, JSON.stringify(rows));
  fs.utimesSync(input, time, time);
  return { id: "people", inputs: [input] };
}

for (const [file, { name, part, whole, run }] of Object.entries(jobs)) {
  test(`a job goes on from ${file}`, async (t) => {
    fs.writeFileSync(t.path(name), fixture(file));
    if (part) fs.writeFileSync(t.path("out.part"), `${part}3;C`);
    const { items, resumedItems } = await run(t, failingAt(1, same), setUp(t));
    assert.deepEqual([items, resumedItems], [3, 2]);
    if (whole) assert.equal(fs.readFileSync(t.path("out"), "utf8"), whole);
  });

  test(`this release writes ${file}`, async (t) => {
    await rejects(run(t, failingAt(2, same), setUp(t)), failure);
    assert.equal(fs.readFileSync(t.path(name), "utf8"), fixture(file));
  });
}

test("a later version is unsupported, nonsense is damage, and unknown fields are passed over", async (t) => {
  const { checksum: _, ...fields } = JSON.parse(fixture("v1-for-each.checkpoint"));
  const runWith = (changes) => {
    fs.writeFileSync(t.path("job"), signed({ ...fields, ...changes }));
    return jobs["v1-for-each.checkpoint"].run(t, same, setUp(t));
  };
  await rejects(runWith({ version: 2 }), "ERR_UNSUPPORTED", /version 2/);
  for (const changes of [{ items: -1 }, { inputs: [{}] }, { format: "csv" }, { version: 0 }]) {
    await rejects(runWith(changes), "ERR_PARSE");
  }
  assert.equal((await runWith({ note: "new" })).resumedItems, 2);
});

test("the page on the format shows a real checkpoint", () => {
  const page = fs.readFileSync(
    new URL("../../../../docs/checkpoint-format.md", import.meta.url),
    "utf8",
  );
  const [, json] = /```json\n(.*?)```/s.exec(page);
  assert.equal(`${JSON.stringify(JSON.parse(json))}\n`, fixture("v1-write.checkpoint"));
});
