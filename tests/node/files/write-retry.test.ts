import fs from "node:fs";
import { Readable } from "node:stream";
import { from } from "@headrace/core";
import { append, openWriter, spool, write, writeAt } from "@headrace/node";
import { assert, rejects, test } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";

const text = (path) => fs.readFileSync(path, "utf8");

function* generator() {
  yield* ["new ", "data"];
}

async function* asyncGenerator() {
  yield* generator();
}

const SOURCES = {
  generator,
  asyncGenerator,
  arrayIterator: () => ["new ", "data"].values(),
  flow: () => from(generator()),
  webStream: () => new Blob(["new data"]).stream(),
  nodeStream: () => Readable.from(generator()),
  response: () => new Response("new data"),
  promisedGenerator: () => Promise.resolve(generator()),
  promisedStream: () => Promise.resolve(new Blob(["new data"]).stream()),
};

const CALLS = {
  write: (path, source) => write(path, source),
  inPlace: (path, source) => write(path, source, { atomic: false, mode: 0o600 }),
  numbered: (path, source) => write(path, source, { exists: "number", atomic: false }),
  writeAt: (path, source) => writeAt(path, 0, source),
  append: (path, source) => append(path, source),
  spool: (path, source) => spool(source, { dir: `${path}.spool` }),
};

for (const [kind, make] of Object.entries(SOURCES)) {
  test(`a used ${kind} is refused by every call, which then has changed nothing`, async (t) => {
    makeTree(t.dir, { out: "old" });
    const before = fs.statSync(t.path("out"));
    for (const [name, call] of Object.entries(CALLS)) {
      // An append makes the folder for its lock before it reads the source.
      for (const path of [t.path("out"), t.path(name === "append" ? "new" : "new/out")]) {
        const source = make();
        assert.equal(await from(source).text(), "new data");
        await rejects(call(path, source), TypeError);
        const { mode, mtimeMs } = fs.statSync(t.path("out"));
        assert.deepEqual(
          [fs.readdirSync(t.dir), text(t.path("out")), mode, mtimeMs],
          [["out"], "old", before.mode, before.mtimeMs],
          name,
        );
      }
    }
  });

  test(`a retry with the same ${kind} writes all of it or nothing`, async (t) => {
    const path = t.path("out");
    const failures = [
      [{ exists: "fail" }, "EEXIST"],
      [{ signal: AbortSignal.abort() }, { name: "AbortError" }],
      [{ maxBytes: 2 }, "ERR_LIMIT"],
    ];
    for (const [options, error] of failures) {
      for (const atomic of [true, false]) {
        fs.writeFileSync(path, "old");
        const source = make();
        await rejects(write(path, source, { ...options, atomic }), error);
        const outcome = await write(path, source, { atomic }).then(
          () => "new data",
          () => "old",
        );
        assert.deepEqual([text(path), fs.readdirSync(t.dir)], [outcome, ["out"]]);
      }
    }
  });
}

test("a used source that is piped into a writer in place leaves the old file", async (t) => {
  makeTree(t.dir, { out: "old" });
  const source = SOURCES.promisedGenerator();
  await from(source).text();
  await rejects(from(source).pipeTo(await openWriter(t.path("out"), { atomic: false })), TypeError);
  assert.equal(text(t.path("out")), "old");
});
