import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, lstatSync, readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { extractZip } from "@headrace/node/zip";
import { symlinkEntry as link, saveZip } from "../../support/build-zip.ts";
import { extract, LONG, modeOf, refuses, tree } from "../../support/extracted.ts";
import { assert, openDescriptors, rejects, test } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";

test("files, empty folders and symlinks are extracted, and the files are listed", async (t) => {
  const written = await extract(t, [
    { name: "z/long.txt", data: LONG },
    { name: "a\\b\\é.txt", data: "one" },
    { name: "empty/" },
    { name: "none" },
    link("z/up", "../a/b/é.txt"),
    link("dangling", "later/file"),
    link("here", "."),
  ]);
  assert.deepEqual(written, [
    { path: t.path("out/z/long.txt"), bytes: LONG.length },
    { path: t.path("out/a/b/é.txt"), bytes: 3 },
    { path: t.path("out/none"), bytes: 0 },
  ]);
  assert.deepEqual(tree(t.path("out")), {
    "a/": "",
    "a/b/": "",
    "a/b/é.txt": "one",
    "empty/": "",
    none: "",
    "z/": "",
    "z/long.txt": LONG,
    "z/up": "-> ../a/b/é.txt",
    dangling: "-> later/file",
    here: "-> .",
  });
  assert.equal(openDescriptors(t.dir), 0);
});

test("an empty archive makes an empty folder", async (t) => {
  assert.deepEqual(await extractZip(saveZip(t, []), t.path("a/b")), []);
  assert.deepEqual(tree(t.path("a")), { "b/": "" });
});

test("modes and times are kept, but for the set-id bits", async (t) => {
  await extract(t, [
    { name: "bin/", mode: 0o40550, time: 1_500_000_000 },
    { name: "bin/run", data: "exit", mode: 0o106755, time: 1_500_000_011 },
    { name: "secret", data: "key", mode: 0o100400 },
    { name: "windows" },
    { ...link("run", "bin/run"), time: 1_500_000_022 },
  ]);
  t.defer(() => chmodSync(t.path("out/bin"), 0o700));
  const usual = modeOf(join(makeTree(t.path("usual"), ["file"]), "file"));
  assert.deepEqual(
    ["bin", "bin/run", "secret", "windows"].map((name) => modeOf(t.path("out", name))),
    [0o550, 0o755, 0o400, usual],
  );
  assert.deepEqual(
    ["bin", "bin/run", "run"].map((name) => lstatSync(t.path("out", name)).mtimeMs / 1000),
    [1_500_000_000, 1_500_000_011, 1_500_000_022],
  );
});

test("a folder that is there keeps its mode, and so does a file whose entry has none", async (t) => {
  makeTree(t.path("out"), ["docs/a"]);
  chmodSync(t.path("out/docs"), 0o750);
  chmodSync(t.path("out/docs/a"), 0o640);
  await extract(t, [
    { name: "docs/", mode: 0o40777 },
    { name: "docs/a", data: "new" },
  ]);
  assert.deepEqual([modeOf(t.path("out/docs")), modeOf(t.path("out/docs/a"))], [0o750, 0o640]);
});

test("an archive made by zip comes back as it went in", async (t) => {
  const zip = t.needs("zip");
  const source = makeTree(t.path("in"), {
    "a/long.txt": LONG,
    "a/empty/": "",
    "é.sh": "exit",
    l: "-> a/long.txt",
  });
  chmodSync(t.path("in/é.sh"), 0o755);
  utimesSync(t.path("in/é.sh"), 1_400_000_001, 1_400_000_001);
  // With -fd it writes data descriptors, as it does to a pipe, but then it may refuse a link.
  execFileSync(zip, ["-qr", "-fd", t.path("in.zip"), ".", "-x", "l"], { cwd: source });
  execFileSync(zip, ["-qy", t.path("in.zip"), "l"], { cwd: source });
  await extractZip(readFileSync(t.path("in.zip")), t.path("out"));
  assert.deepEqual(tree(t.path("out")), tree(source));
  assert.equal(modeOf(t.path("out/é.sh")), 0o755);
  assert.equal(statSync(t.path("out/é.sh")).mtimeMs, 1_400_000_001_000);
});

test("filter picks entries, may read them, and spares the rest their checks", async (t) => {
  const entries = [
    { name: "a/keep.txt", data: "keep" },
    { name: "b/drop.txt", data: "drop" },
    { name: "locked", flags: 1, size: 1e9 },
    link("outside", "/"),
  ];
  const filter = async (entry) =>
    entry.name.endsWith(".txt") && (await entry.read().text()) === "keep";
  await extract(t, entries, { filter, maxBytes: 8 });
  assert.deepEqual(tree(t.path("out")), { "a/": "", "a/keep.txt": "keep" });
});

test("an error from filter or onProgress passes through, and nothing is written", async (t) => {
  const error = Object.assign(new Error("The callback fails"), { code: "EIO" });
  const fail = () => {
    throw error;
  };
  for (const options of [{ filter: fail }, { onProgress: fail }]) {
    await refuses(t, [{ name: "a/b", data: "one" }], options, error, {
      message: "The callback fails",
    });
  }
});

test("by default a name that is taken is replaced, and a symlink is not followed", async (t) => {
  makeTree(t.path("out"), { a: "old", b: "-> kept", c: "old", d: "-> a", kept: "kept" });
  await extract(t, [
    { name: "a", data: "new" },
    { name: "b", data: "file" },
    link("c", "a"),
    link("d", "b"),
  ]);
  assert.deepEqual(tree(t.path("out")), {
    a: "new",
    b: "file",
    c: "-> a",
    d: "-> b",
    kept: "kept",
  });
});

test('exists: "fail" writes nothing if any name is taken', async (t) => {
  makeTree(t.path("out"), { taken: "old" });
  for (const last of [{ name: "taken" }, link("taken", "a")]) {
    await refuses(t, [{ name: "a" }, last], { exists: "fail" }, "EEXIST", {
      path: t.path("out/taken"),
    });
  }
  await refuses(t, [{ name: "a" }, { name: "a" }], { exists: "fail" }, "EEXIST");
});

test('exists: "number" keeps what is there, and every entry of one name', async (t) => {
  makeTree(t.path("out"), { "a.txt": "old", l: "old" });
  const entries = [
    { name: "a.txt", data: "one" },
    { name: "a.txt", data: "two" },
    link("l", "a.txt"),
  ];
  const written = await extract(t, entries, { exists: "number" });
  assert.deepEqual(
    written.map(({ path }) => path),
    [t.path("out/a_1.txt"), t.path("out/a_2.txt")],
  );
  assert.deepEqual(tree(t.path("out")), {
    "a.txt": "old",
    "a_1.txt": "one",
    "a_2.txt": "two",
    l: "old",
    l_1: "-> a.txt",
  });
});

test("of two entries with one name, the later wins", async (t) => {
  const written = await extract(t, [
    { name: "a", data: LONG },
    { name: "a", data: "later" },
  ]);
  assert.deepEqual(written, [{ path: t.path("out/a"), bytes: 5 }]);
  assert.deepEqual(tree(t.path("out")), { a: "later" });
});

test("progress counts all files together, and hash covers each", async (t) => {
  const reports = [];
  const entries = [
    { name: "a", data: LONG },
    { name: "b", data: "one" },
  ];
  const written = await extract(t, entries, {
    hash: "sha256",
    durable: true,
    onProgress: (report) => reports.push(report),
  });
  assert.deepEqual(
    written.map(({ hash }) => hash),
    entries.map(({ data }) => createHash("sha256").update(data).digest("hex")),
  );
  assert.ok(reports.every(({ total }) => total === LONG.length + 3));
  assert.deepEqual(
    reports.filter(({ done }) => done),
    [reports.at(-1)],
  );
  assert.equal(reports.at(-1).bytes, LONG.length + 3);
});

test("bad arguments of extractZip are refused by name", async (t) => {
  await rejects(extractZip(saveZip(t, []), ""), TypeError, /dir/);
  for (const options of [
    { filter: "*.txt" },
    { exists: "skip" },
    { atomic: false },
    { mode: 0o600 },
  ]) {
    await refuses(t, [], options, TypeError, new RegExp(Object.keys(options)[0]));
  }
});
