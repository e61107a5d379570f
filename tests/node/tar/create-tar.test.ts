import { Buffer } from "node:buffer";
import { appendFileSync, truncateSync, writeFileSync } from "node:fs";
import { from } from "@headrace/core";
import { gzip, walk, write } from "@headrace/node";
import { createTar, readTar } from "@headrace/node/tar";
import { readUntilError } from "../../support/contract/content.ts";
import { probe } from "../../support/contract.ts";
import { LONG } from "../../support/extracted.ts";
import {
  assert,
  fc,
  openDescriptors,
  property,
  rejects,
  runScript,
  test,
  tick,
} from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";
import { contents, run } from "./build-tar.ts";

test("entries of every kind come back, with data of known and unknown size", async () => {
  const archive = createTar([
    { name: "text", data: "é" },
    { name: "empty" },
    { name: "folder/" },
    { name: "link", target: "text" },
    { name: "lazy", data: async () => new Blob([LONG]) },
    { name: "spooled", data: probe([LONG, "!"]) },
  ]);
  const expected = { text: "é", empty: "", "folder/": "", link: "-> text", lazy: LONG };
  assert.deepEqual(await contents(archive), { ...expected, spooled: `${LONG}!` });
  assert.deepEqual(await createTar([]).bytes(), new Uint8Array(1024));
});

test("names and targets of any length, and any time, come back as they went in", () => {
  const segment = fc.tuple(fc.constantFrom("a", "a", "é", "=\n"), fc.integer({ min: 1, max: 160 }));
  const path = fc
    .array(segment, { minLength: 1, maxLength: 4 })
    .map((parts) => parts.map(([text, count]) => text.repeat(count)).join("/"));
  const seconds = fc.integer({ min: -1e11, max: 1e11 });
  return property([path, path, seconds], async (name, target, time) => {
    const common = { modified: new Date(time * 1000), mode: 0o640 };
    for (const given of [
      { name, target, ...common },
      { name: `${name}/`, ...common },
    ]) {
      const [{ read, size, type, ...found }] = await readTar(createTar([given])).toArray();
      assert.deepEqual(found, given);
    }
  });
});

test("the same entries give the same bytes, however their data is cut", async () => {
  const pack = (data) =>
    createTar([{ name: "a", data, modified: new Date(0), mode: 0o600 }]).bytes();
  assert.deepEqual(await pack(LONG), await pack(probe([LONG.slice(0, 5), LONG.slice(5)])));
});

test("a name that extraction would refuse, or one given twice, is refused", async () => {
  await rejects(createTar([{ name: "../a" }]).bytes(), "ERR_UNSAFE_PATH");
  await rejects(createTar([{ name: "a" }, { name: "./a" }]).bytes(), TypeError, /two entries/);
});

test("when an entry fails, every source is released and no valid archive results", async () => {
  const error = new Error("The source fails");
  const [failing, later] = [probe([LONG], { after: error }), probe(["never read"])];
  const entries = [
    { name: "a" },
    { name: "b", data: from(failing) },
    { name: "c", data: from(later) },
  ];
  const { items, failure } = await readUntilError(createTar(entries));
  await rejects(failure, error);
  await rejects(contents(Buffer.concat(items)), "ERR_INCOMPLETE");
  for (const source of [failing, later]) assert.equal(source.cancels || source.releases, 1);
});

test("a file that grows or shrinks while it is read is ERR_SOURCE_CHANGED", async (t) => {
  for (const change of [(path) => appendFileSync(path, "more"), (path) => truncateSync(path, 5)]) {
    makeTree(t.dir, { log: LONG.repeat(3) });
    const archive = createTar(walk(t.dir)).forEach(
      async (_, index) => index || change(t.path("log")),
    );
    await rejects(archive, "ERR_SOURCE_CHANGED");
    assert.equal(openDescriptors(t.dir), 0);
  }
  await rejects(createTar([{ name: "a", data: "abc", size: 4 }]).bytes(), "ERR_SOURCE_CHANGED");
});

test("an archive written into the folder being walked does not hold its own temp file", async (t) => {
  makeTree(t.dir, { a: LONG, "z/b": "b" });
  await write(t.path("z/all.tgz"), createTar(walk(t.dir)).pipeThrough(gzip({ level: 1 })));
  assert.deepEqual(Object.keys(await contents(t.path("z/all.tgz"))), ["a", "z/b"]);
});

test("a slow consumer sets the pace, and one that leaves releases the source", async () => {
  const source = probe(Array(1000).fill(new Uint8Array(65536)));
  const reader = createTar([{ name: "a", data: source, size: 65536e3 }]).getReader();
  for (let count = 0; count < 10; count++) await reader.read().then(tick);
  assert.ok(source.pulls < 20);
  await reader.cancel();
  assert.equal(source.cancels || source.releases, 1);
});

test("an entry past 8 GiB is read by us and listed by other programs", async (t) => {
  const size = 2 ** 33 + 2 ** 24;
  const zeros = new Uint8Array(2 ** 24);
  const pack = () =>
    createTar([
      { name: "big", data: Array(size / zeros.length).fill(zeros), size },
      { name: "after" },
    ]);
  assert.deepEqual(
    await readTar(pack())
      .map((one) => one.size)
      .toArray(),
    [size, 0],
  );
  // The zeros become a hole in the file, which the programs seek over.
  const path = t.path("big.tar");
  writeFileSync(path, "");
  let length = 0;
  await pack().forEach((chunk) => {
    length += chunk.length;
    if (chunk.length === zeros.length) truncateSync(path, length);
    else appendFileSync(path, chunk);
  });
  for (const command of [
    ["tar", "-tvf"],
    ["bsdtar", "-tvf"],
    ["7z", "l"],
  ]) {
    assert.match(run(t, ...command, path), new RegExp(`${size} .*big\n.*after\n`));
  }
});

test(
  "more than 65,535 entries pass through",
  async () => {
    const entries = Array.from({ length: 66_000 }, (_, index) => ({ name: `${index}/` }));
    assert.equal(await readTar(createTar(entries)).reduce((count) => count + 1, 0), 66_000);
  },
  { timeout: 60_000 },
);

test("many more files than descriptors are packed and extracted", async (t) => {
  makeTree(
    t.path("in"),
    Array.from({ length: 500 }, (_, index) => `${index % 5}/${index}`),
  );
  const script = `
    import { walk } from "@headrace/node";
    import { createTar, extractTar } from "@headrace/node/tar";
    console.log((await extractTar(createTar(walk("in")), "out")).length + " files");`;
  // Loading the sources can itself take over 50 descriptors at once.
  const { stdout, stderr } = await runScript(t, script, { ulimit: "-n 128" });
  assert.equal(stdout, "500 files\n", stderr);
});
