import { Buffer } from "node:buffer";
import { existsSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import fs from "node:fs/promises";
import { openZip } from "@headrace/node/zip";
import { symlinkEntry as link, saveZip } from "../../support/build-zip.ts";
import { extract, LONG, refuses, tree } from "../../support/extracted.ts";
import { assert, rejects, runScript, test } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";

test("a file where a folder must be, or the reverse, changes nothing", async (t) => {
  makeTree(t.path("out"), ["file", "folder/"]);
  await refuses(t, [{ name: "a" }, { name: "file/b" }], {}, "EEXIST", { path: t.path("out/file") });
  await refuses(t, [{ name: "a" }, { name: "folder" }], {}, "EISDIR", {
    path: t.path("out/folder"),
  });
});

test("an archive with a file and a folder of one name is refused, with ways out that work", async (t) => {
  const file = { name: "a", data: "file" };
  for (const entries of [
    [file, { name: "a/b/c" }],
    [{ name: "a/" }, file],
  ]) {
    for (const exists of ["replace", "fail"]) {
      await refuses(t, entries, { exists }, "ERR_PARSE", { path: "a" }, /filter.*"number"/);
    }
  }
  const entries = [file, { name: "a/b", data: "inner" }];
  await extract(t, entries, { filter: ({ name }) => name !== "a" });
  assert.deepEqual(tree(t.path("out")), { "a/": "", "a/b": "inner" });
  await extract(t, [file, { name: "a/" }], { exists: "number" });
  assert.deepEqual(tree(t.path("out")), { "a/": "", "a/b": "inner", a_1: "file" });
});

test("two names that decode alike only because they are garbled do not replace each other", async (t) => {
  const entries = ["caf\xe9", "caf\xe8"].map((name) => ({ name: Buffer.from(name, "latin1") }));
  await refuses(t, entries, { encoding: "utf-8" }, "ERR_ENCODING", /encoding.*"number"/);
  await extract(t, entries, { encoding: "windows-1252" });
  assert.deepEqual(tree(t.path("out")), { café: "", cafè: "" });
});

test("openZip and extractZip refuse the options of other calls", async (t) => {
  const path = saveZip(t, [{ name: "a" }]);
  await rejects(openZip(path, { integrity: "sha256:0" }), TypeError, /^integrity/);
  await refuses(t, [{ name: "a" }], { glob: "*.csv" }, TypeError, /^glob/);
  await (await openZip(path, { mine: 1 })).close();
});

test("a wrong CRC commits nothing, not even the good entries", async (t) => {
  const entries = [
    { name: "good", data: "new" },
    { name: "deep/long", data: LONG },
    { name: "deep/er/bad", data: LONG, crc: 1 },
  ];
  await refuses(t, entries, {}, "ERR_INTEGRITY", { path: "deep/er/bad" });
  makeTree(t.path("out"), { good: "old" });
  await refuses(t, entries, {}, "ERR_INTEGRITY");
});

test("an encrypted entry commits nothing", (t) =>
  refuses(
    t,
    [{ name: "a" }, { name: "b", data: "secret", flags: 1 }],
    {},
    "ERR_UNSUPPORTED",
    /encrypted/,
  ));

test("a name that leads outside is ERR_UNSAFE_PATH", async (t) => {
  for (const name of ["../escaped", "a\\..\\..\\escaped", t.path("escaped")]) {
    await refuses(t, [{ name: "a" }, { name }], {}, "ERR_UNSAFE_PATH");
  }
});

test("a symlink that could lead outside is ERR_UNSAFE_PATH", async (t) => {
  const archives = [
    [link("l", "..")],
    [link("a/l", "../../escaped")],
    [link("l", t.dir)],
    [link("l", "..\\escaped")],
    [link("l", "")],
    [link("l", "a\0b")],
    [link("l", "a/".repeat(3000))],
    [link("here", "."), link("l", "here/..")],
    [link("a/top", ".."), link("a/top/l", "..")],
    [link("l", "a"), { name: "l/file" }],
  ];
  for (const entries of archives)
    await refuses(t, [{ name: "a/file" }, ...entries], {}, "ERR_UNSAFE_PATH");
});

test("a symlink already in the folder never carries an entry outside", async (t) => {
  makeTree(t.dir, {
    "beside/file": "kept",
    "out/folder": "-> ../beside",
    "out/file": "-> ../beside/file",
    "out/top": "-> .",
  });
  const entries = [
    { name: "folder/new" },
    { name: "folder/sub/" },
    { name: "file" },
    link("l", "folder/new"),
    link("top/l", ".."),
  ];
  for (const entry of entries) await refuses(t, [entry], {}, "ERR_UNSAFE_PATH");
});

test("a dangling symlink in the folder makes nothing outside", async (t) => {
  makeTree(t.dir, { "out/gone": "-> ../escaped" });
  await refuses(t, [{ name: "gone/file" }], {}, "EEXIST");
  await extract(t, [{ name: "gone", data: "here" }]);
  assert.deepEqual(tree(t.path("out")), { gone: "here" });
  assert.ok(!existsSync(t.path("escaped")));
});

test("the folder may be a symlink, and may hold symlinks to folders of its own", async (t) => {
  makeTree(t.path("real"), { "lib64/": "", lib: "-> lib64" });
  symlinkSync("real", t.path("out"));
  assert.deepEqual(await extract(t, [{ name: "lib/a", data: "one" }]), [
    { path: t.path("out/lib/a"), bytes: 3 },
  ]);
  assert.equal(tree(t.path("real"))["lib64/a"], "one");
});

test("limits hold for honest archives and for those that lie", async (t) => {
  const data = Buffer.alloc(3_000_000);
  await refuses(
    t,
    [
      { name: "a", data },
      { name: "b", data },
    ],
    { maxBytes: 5_999_999 },
    "ERR_LIMIT",
    /maxBytes/,
  );
  await refuses(t, [{ name: "a", data, size: 10 }], { maxBytes: 1000 }, "ERR_LIMIT");
  await refuses(t, [{ name: "a", data, size: 10 }], {}, "ERR_INTEGRITY");
  await refuses(t, [{ name: "a" }, { name: "b" }], { maxEntries: 1 }, "ERR_LIMIT", /maxEntries/);
  await refuses(t, [{ name: "a/b/c/d" }], { maxEntries: 3 }, "ERR_LIMIT", /maxEntries/);
  await refuses(t, [{ name: "a/".repeat(3000) }], {}, "ERR_LIMIT", { limit: 4096 });
  assert.equal(
    (await extract(t, [{ name: "a", data }], { maxBytes: 3_000_000, maxEntries: 1 })).length,
    1,
  );
});

test("the default limit refuses 64 GiB and a byte", (t) => {
  const entries = Array.from({ length: 33 }, (_, index) => ({
    name: `${index}`,
    size: index ? 2 ** 31 : 1,
  }));
  return refuses(t, entries, {}, "ERR_LIMIT", { limit: 2 ** 36 });
});

test("an abort in the middle of a file leaves nothing", (t) => {
  const controller = new AbortController();
  const reason = new Error("The test aborts");
  const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
  return refuses(
    t,
    [
      { name: "a/long", data: LONG },
      { name: "b", data: LONG },
    ],
    options,
    reason,
  );
});

test("a full disk names the file, and leaves the old ones", async (t) => {
  makeTree(t.path("out"), { a: "old" });
  const source = saveZip(t, [
    { name: "a", data: "new" },
    { name: "long", data: LONG },
  ]);
  const script = `
    import { extractZip } from "@headrace/node/zip";
    await extractZip(${JSON.stringify(source)}, "out").catch((error) => console.log(error.code, error.path));`;
  assert.equal((await runScript(t, script, { ulimit: "-f 100" })).stdout, "EFBIG out/long\n");
  assert.deepEqual(tree(t.path("out")), { a: "old" });
});

test("a file that cannot take its name brings back what the others replaced", async (t) => {
  makeTree(t.path("out"), { a: "old", l: "-> a" });
  const { ino } = statSync(t.path("out/a"));
  const entries = ["a", "l", "new/file", "last"].map((name) => ({ name, data: "new" }));
  const rename = fs.rename;
  t.defer(() => Object.assign(fs, { rename }));
  fs.rename = (from, to) => {
    mkdirSync(t.path("out/last"), { recursive: true });
    return rename(from, to);
  };
  await rejects(extract(t, entries), "EISDIR", { path: t.path("out/last") });
  assert.deepEqual(tree(t.path("out")), { a: "old", l: "-> a", "last/": "" });
  assert.equal(statSync(t.path("out/a")).ino, ino);
});

test("strip takes leading folders off the names, and refuses to drop a file", async (t) => {
  const entries = [
    { name: "app/" },
    { name: "app/a/b", data: "inner" },
    { name: "app/long", data: LONG },
  ];
  await refuses(t, entries, { strip: 2 }, "ERR_UNSUPPORTED", { path: "app/long" });
  await extract(t, entries, { strip: 1 });
  assert.deepEqual(Object.keys(tree(t.path("out"))).sort(), ["a/", "a/b", "long"]);
  assert.equal(await fs.readFile(t.path("out/a/b"), "utf8"), "inner");
});
