import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import fs from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { extractTar } from "@headrace/node/tar";
import { LONG, modeOf, tree } from "../../support/extracted.ts";
import { assert, gate, rejects, runScript, test, until } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";
import { buildTar, file, hardlink, pax, refuses, symlink } from "./build-tar.ts";

const extract = (t, entries, options?) => extractTar(buildTar(entries), t.path("out"), options);
const inodeOf = (t, name) => statSync(t.path("out", name)).ino;

test("files, folders and links are extracted and listed in order, but no device or pipe", async (t) => {
  const written = await extract(t, [
    { name: "d/small", data: "abc", mode: 0o4777 },
    { name: "d/", type: "5", mode: 0o750, mtime: 7 },
    { name: "null", type: "3" },
    { name: "pipe", type: "6" },
    hardlink("same", "d/small"),
    { name: "long", data: LONG, mode: 0o400 },
    symlink("link", "d/small"),
  ]);
  assert.deepEqual(written, [
    { path: t.path("out/d/small"), bytes: 3 },
    { path: t.path("out/same"), bytes: 3 },
    { path: t.path("out/long"), bytes: LONG.length },
  ]);
  const expected = { "d/": "", "d/small": "abc", same: "abc", long: LONG, link: "-> d/small" };
  assert.deepEqual(tree(t.path("out")), expected);
  assert.equal(inodeOf(t, "same"), inodeOf(t, "d/small"));
  const paths = ["d", "d/small", "long"].map((name) => t.path("out", name));
  assert.deepEqual(paths.map(modeOf), [0o750, 0o777, 0o400]);
  assert.deepEqual(
    paths.map((path) => statSync(path).mtimeMs),
    [7000, 1e12, 1e12],
  );
});

test("a hard link is to the entry that had the name then, and may be to a link or to itself", async (t) => {
  makeTree(t.path("out"), { b: "on disk" });
  await extract(t, [
    file("a", "first"),
    hardlink("b", "a"),
    file("a", "second"),
    hardlink("a", "a"),
    hardlink("c", "b"),
    symlink("s", "a"),
    hardlink("t", "s"),
  ]);
  assert.deepEqual(tree(t.path("out")), {
    a: "second",
    b: "first",
    c: "first",
    s: "-> a",
    t: "-> a",
  });
  assert.equal(inodeOf(t, "c"), inodeOf(t, "b"));
});

test("where no hard link can be made it is a copy, which counts toward maxBytes", async (t) => {
  const entries = [file("a", "abc"), hardlink("b", "a")];
  const { link } = fs;
  t.defer(() => Object.assign(fs, { link }));
  fs.link = () => Promise.reject(Object.assign(new Error("Too many links"), { code: "EMLINK" }));
  await refuses(t, entries, { maxBytes: 5 }, "ERR_LIMIT");
  await extract(t, entries, { maxBytes: 6 });
  assert.deepEqual(tree(t.path("out")), { a: "abc", b: "abc" });
  assert.notEqual(inodeOf(t, "a"), inodeOf(t, "b"));
});

test("names, symlinks and hard links that lead outside are refused, also in two steps", async (t) => {
  makeTree(t.dir, { secret: "keep", "out/mine": "keep", "out/door": "-> ..", "out/a\\b": "-> .." });
  for (const entries of [
    [file("../secret")],
    [file(t.path("secret"))],
    [file("a\\..\\..\\secret")],
    [file(".", "no name")],
    [pax({ path: "../secret" }), file("harmless")],
    [pax({ path: "a\0b" }), file("harmless")],
    [{ name: "_", type: "L", data: "../secret" }, file("harmless")],
    [{ name: "x", raw: { 345: ".." } }],
    [file("door/secret")],
    [symlink("l", "..")],
    [symlink("l", t.dir)],
    [symlink("l", "")],
    [symlink("l", "door/secret")],
    [symlink("l", "a\\b/secret")],
    [symlink("l", "."), file("l/x")],
    [symlink("d/up", ".."), symlink("l", "d/up/..")],
    [symlink("d/.\\.", ".."), symlink("d/l", ".\\./..")],
    [hardlink("h", "../secret")],
    [hardlink("h", t.path("secret"))],
    [hardlink("h", "mine")],
    [hardlink("h", "door/secret")],
    [symlink("d/up", ".."), hardlink("h", "d/up")],
    [symlink("l", "."), hardlink("h", "l"), file("h/x")],
    [file("a"), hardlink("door/secret", "a")],
  ]) {
    await refuses(t, [file("good"), ...entries], {}, "ERR_UNSAFE_PATH");
  }
});

test("a fault at the very end changes nothing", async (t) => {
  makeTree(t.path("out"), { a: "old" });
  const archive = buildTar([file("a", "new"), file("d/b"), hardlink("c", "a"), file("long", LONG)]);
  await refuses(t, archive.subarray(0, -1024), {}, "ERR_INCOMPLETE");
  await refuses(t, archive.subarray(0, -5000), {}, "ERR_INCOMPLETE", { path: "long" });
  await refuses(t, archive, { maxBytes: LONG.length }, "ERR_LIMIT");
  const packed = gzipSync(archive, { level: 1 });
  packed[packed.length - 8] ^= 1;
  await refuses(t, packed, {}, "ERR_INTEGRITY");
});

test("a full disk under a small file names it, and leaves nothing", async (t) => {
  makeTree(t.dir, { "in.tar": `${buildTar([file("a"), file("b", LONG.slice(0, 200_000))])}` });
  const script = `
    import { extractTar } from "@headrace/node/tar";
    await extractTar("in.tar", "out").catch((error) => console.log(error.code, error.path));`;
  assert.equal((await runScript(t, script, { ulimit: "-f 100" })).stdout, "EFBIG out/b\n");
  assert.ok(!existsSync(t.path("out")));
});

test("filter may read an entry, wholly or in part, and it is still extracted", async (t) => {
  const entries = [
    file("no", "drop"),
    file("yes", "keep"),
    file("long", LONG),
    file("unread", "x"),
  ];
  const filter = async ({ name, read }) =>
    name === "unread" || (name === "long" ? read().first() : (await read().text()) === "keep");
  await extract(t, entries, { filter });
  assert.deepEqual(tree(t.path("out")), { yes: "keep", long: LONG, unread: "x" });
});

test("filter may read a symlink, and an error from it passes through", async (t) => {
  const error = new Error("The filter fails");
  await refuses(
    t,
    [file("a"), file("b")],
    { filter: (_, at) => !at || Promise.reject(error) },
    error,
  );
  const filter = ({ name }) => name === "b";
  await refuses(t, [file("a"), hardlink("b", "a")], { filter }, "ERR_UNSAFE_PATH", /filter/);
  await extract(t, [symlink("l", "a")], { filter: (one) => one.read().text() });
  assert.deepEqual(tree(t.path("out")), { l: "-> a" });
});

test("exists, hash and onProgress work as for ZIP", async (t) => {
  makeTree(t.path("out"), { b: "old" });
  const entries = [file("a", "new"), hardlink("b", "a")];
  await refuses(t, entries, { exists: "fail" }, "EEXIST");
  const hash = createHash("sha256").update("new").digest("hex");
  assert.deepEqual(await extract(t, entries, { exists: "number", hash: "sha256" }), [
    { path: t.path("out/a"), bytes: 3, hash },
    { path: t.path("out/b_1"), bytes: 3, hash },
  ]);
  const reports = [];
  await extract(t, [file("c", "abc"), file("d", LONG)], { onProgress: (one) => reports.push(one) });
  assert.deepEqual([reports.at(-1).bytes, reports.at(-1).done], [LONG.length + 3, true]);
});

test("a source is released when the folder cannot be made", async (t) => {
  makeTree(t.dir, { out: "a file" });
  const cancelled = gate();
  await refuses(t, new ReadableStream({ cancel: () => cancelled.open() }), {}, "EEXIST");
  assert.ok(cancelled.isOpen);
  await rejects(extract(t, [], { mode: 0o600 }), TypeError, /mode/);
  await rejects(extract(t, [], { filter: "*.txt" }), TypeError, /filter/);
});

test("on a slow disk, small files go through the thread pool and come out the same", async (t) => {
  const { now } = performance;
  t.defer(() => Object.assign(performance, { now }));
  let time = now.call(performance);
  performance.now = () => {
    time += 3;
    return time;
  };
  const names = ["a", "b", "c", "d", "e"];
  await extract(
    t,
    names.map((name) => ({ name, data: name, mode: 0o666 })),
  );
  assert.deepEqual(Object.values(tree(t.path("out"))).sort(), names);
  for (const name of names) assert.equal(modeOf(t.path("out", name)), 0o666);
});

test("a name too long for the file system changes nothing, but a symlink may point to one", async (t) => {
  const long = "x".repeat(300);
  await refuses(t, [file("a"), pax({ path: long }), file("_")], {}, "ENAMETOOLONG");
  await extract(t, [pax({ linkpath: long }), symlink("l", "_")]);
  assert.deepEqual(tree(t.path("out")), { l: `-> ${long}` });
});

test("strip takes leading folders off names and hard links, after filter has seen them", async (t) => {
  const entries = [
    { name: "app-1.0/", type: "5" },
    { name: "app-1.0/empty/", type: "5" },
    file("app-1.0/lib/a", "abc"),
    file("app-1.0/long", LONG),
    hardlink("app-1.0/same", "app-1.0/lib/a"),
    symlink("app-1.0/link", "lib/a"),
    file("NOTICE", "outside"),
  ];
  await rejects(extract(t, entries, { strip: 1 }), "ERR_UNSUPPORTED", { path: "NOTICE" });
  assert.ok(!existsSync(t.path("out")));
  await extract(t, entries, { strip: 1, filter: ({ name }) => name.startsWith("app-1.0/") });
  assert.deepEqual((await fs.readdir(t.path("out"))).sort(), [
    "empty",
    "lib",
    "link",
    "long",
    "same",
  ]);
  assert.equal(await fs.readFile(t.path("out/link"), "utf8"), "abc");
  assert.equal(inodeOf(t, "same"), inodeOf(t, "lib/a"));
  assert.equal(statSync(t.path("out/long")).size, LONG.length);
});

test("a symlink that leads outside only after strip is refused", async (t) => {
  await rejects(extract(t, [symlink("app/up", "../other")], { strip: 1 }), "ERR_UNSAFE_PATH");
});

test("a web address as the source is refused with the way to read it", async (t) => {
  for (const url of ["https://example.com/a.tar", new URL("https://example.com/a.tar")]) {
    await rejects(extractTar(url, t.dir), TypeError, /starts with "https:.*fetchStream/);
  }
});

test("a rename that fails at the end of many brings back every file that was replaced", async (t) => {
  const names = Array.from({ length: 150 }, (_, index) => `file-${index}`);
  await extract(t, [file("file-0", "old"), file("file-70", "old")]);
  const archive = buildTar(names.map((name) => file(name, "new")));
  async function* thenBlockLastName() {
    yield archive;
    // Every entry has been taken by the time that the input is asked for its end.
    await until(() => readdirSync(t.path("out")).length === 2 + names.length);
    mkdirSync(t.path("out/file-149"));
  }
  await assert.rejects(extractTar(thenBlockLastName(), t.path("out")), /file-149/);
  assert.deepEqual(tree(t.path("out")), { "file-0": "old", "file-70": "old", "file-149/": "" });
});
