// Extraction from a format that is read once, in order. ZIP's tests cover one with a directory.
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { from } from "@headrace/core";
import { toFeed } from "@headrace/core/internal";
import { extract } from "../../../packages/node/src/archive/extract.ts";
import { checkLimits } from "../../../packages/node/src/archive/limits.ts";
import { checkWriteOptions } from "../../../packages/node/src/io/write-options.ts";
import { modeOf, tree } from "../../support/extracted.ts";
import { assert, openDescriptors, rejects, test } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";

const file = (name, data = "") => ({ name, type: "file", data, size: data.length, modifiedAt: 0 });
const symlink = (name, target) => ({ ...file(name, target), type: "symlink" });
const folder = (name, mode) => ({ ...file(name), type: "directory", mode });

function extractStream(t, entries, options = {}) {
  const source = { headers: from(entries), contentOf: ({ data }) => toFeed(Buffer.from(data)) };
  return extract(source, t.path("out"), { ...checkWriteOptions(options), ...checkLimits(options) });
}

test("entries that come in order are extracted, and the later of two with one name wins", async (t) => {
  const written = await extractStream(t, [
    file("a/one", "first"),
    symlink("link", "a/one"),
    file("two", "2"),
    file("a/one", "later"),
    folder("a/", 0o750),
  ]);
  assert.deepEqual(written, [
    { path: t.path("out/two"), bytes: 1 },
    { path: t.path("out/a/one"), bytes: 5 },
  ]);
  assert.deepEqual(tree(t.path("out")), { "a/": "", "a/one": "later", link: "-> a/one", two: "2" });
  assert.equal(modeOf(t.path("out/a")), 0o750);
});

test("a staged file holds no descriptor, and a stream that fails at its end changes nothing", async (t) => {
  makeTree(t.path("out"), { kept: "old" });
  const error = new Error("The trailer is damaged");
  let mostOpen = 0;
  async function* entries() {
    for (let index = 0; index < 100; index++) {
      yield file(`new/${index}`, "data");
      mostOpen = Math.max(mostOpen, openDescriptors(t.dir));
    }
    yield file("kept", "new");
    throw error;
  }
  await rejects(extractStream(t, entries()), error);
  assert.ok(mostOpen <= 8, "More are open than are written at once");
  assert.deepEqual(tree(t.path("out")), { kept: "old" });
});

test("a late entry that clashes with an earlier one, or passes a limit, undoes them all", async (t) => {
  for (const [entries, options, code] of [
    [[symlink("l", "a"), file("l/through")], {}, "ERR_UNSAFE_PATH"],
    [[file("l/through"), symlink("l", "a")], {}, "ERR_UNSAFE_PATH"],
    [[file("a"), file("a/b")], {}, "ERR_PARSE"],
    [[file("a"), file("a")], { exists: "fail" }, "EEXIST"],
    [[file("a", "12"), file("b", "34")], { maxBytes: 3 }, "ERR_LIMIT"],
    [[file("a"), file("b/c")], { maxEntries: 2 }, "ERR_LIMIT"],
  ]) {
    await rejects(extractStream(t, entries, options), code);
    assert.ok(!existsSync(t.path("out")));
  }
});
