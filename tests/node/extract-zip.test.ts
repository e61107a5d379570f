import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { extractZip } from "@headrace/node/zip";
import { symlinkEntry as link, noise, saveZip } from "../support/build-zip.ts";
import { assert, openDescriptors, rejects, runScript, test } from "../support/index.ts";
import { makeTree } from "../support/tree.ts";

const extract = (t, entries, options?) => extractZip(saveZip(t, entries), t.path("out"), options);
const modeOf = (path) => statSync(path).mode & 0o7777;

/** All that is in a folder, in the form that `makeTree` takes. */
function tree(dir, prefix = "") {
  const found = {};
  for (const name of readdirSync(dir)) {
    const path = join(dir, name);
    const stats = lstatSync(path);
    if (stats.isDirectory())
      Object.assign(found, { [`${prefix}${name}/`]: "" }, tree(path, `${prefix}${name}/`));
    else
      found[prefix + name] = stats.isFile()
        ? readFileSync(path, "utf8")
        : `-> ${readlinkSync(path)}`;
  }
  return found;
}

/** Expects a failure that changes nothing, in the folder or beside it, and holds nothing. */
async function refuses(t, entries, options, ...error) {
  const source = saveZip(t, entries);
  const before = tree(t.dir);
  await rejects(extractZip(source, t.path("out"), options), ...error);
  assert.equal(tree(t.dir), before);
  assert.is(openDescriptors(t.dir), 0);
}

const LONG = noise(400_000).toString("hex");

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
  assert.equal(written, [
    { path: t.path("out/z/long.txt"), bytes: LONG.length },
    { path: t.path("out/a/b/é.txt"), bytes: 3 },
    { path: t.path("out/none"), bytes: 0 },
  ]);
  assert.equal(tree(t.path("out")), {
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
  assert.is(openDescriptors(t.dir), 0);
});

test("an empty archive makes an empty folder", async (t) => {
  assert.equal(await extractZip(saveZip(t, []), t.path("a/b")), []);
  assert.equal(tree(t.path("a")), { "b/": "" });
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
  assert.equal(
    ["bin", "bin/run", "secret", "windows"].map((name) => modeOf(t.path("out", name))),
    [0o550, 0o755, 0o400, usual],
  );
  assert.equal(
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
  assert.equal([modeOf(t.path("out/docs")), modeOf(t.path("out/docs/a"))], [0o750, 0o640]);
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
  // To a pipe it writes data descriptors.
  await extractZip(execFileSync(zip, ["-qry", "-", "."], { cwd: source }), t.path("out"));
  assert.equal(tree(t.path("out")), tree(source));
  assert.is(modeOf(t.path("out/é.sh")), 0o755);
  assert.is(statSync(t.path("out/é.sh")).mtimeMs, 1_400_000_001_000);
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
  assert.equal(tree(t.path("out")), { "a/": "", "a/keep.txt": "keep" });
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
  assert.equal(tree(t.path("out")), { a: "new", b: "file", c: "-> a", d: "-> b", kept: "kept" });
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
  assert.equal(
    written.map(({ path }) => path),
    [t.path("out/a_1.txt"), t.path("out/a_2.txt")],
  );
  assert.equal(tree(t.path("out")), {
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
  assert.equal(written, [{ path: t.path("out/a"), bytes: 5 }]);
  assert.equal(tree(t.path("out")), { a: "later" });
});

test("a file where a folder must be, or the reverse, changes nothing", async (t) => {
  makeTree(t.path("out"), ["file", "folder/"]);
  await refuses(t, [{ name: "a" }, { name: "file/b" }], {}, "EEXIST", { path: t.path("out/file") });
  await refuses(t, [{ name: "a" }, { name: "folder" }], {}, "EISDIR", {
    path: t.path("out/folder"),
  });
  await refuses(t, [{ name: "a" }, { name: "a/b" }], {}, "EISDIR");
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
  assert.equal(tree(t.path("out")), { gone: "here" });
  assert.not.ok(existsSync(t.path("escaped")));
});

test("the folder may be a symlink, and may hold symlinks to folders of its own", async (t) => {
  makeTree(t.path("real"), { "lib64/": "", lib: "-> lib64" });
  symlinkSync("real", t.path("out"));
  assert.equal(await extract(t, [{ name: "lib/a", data: "one" }]), [
    { path: t.path("out/lib/a"), bytes: 3 },
  ]);
  assert.is(tree(t.path("real"))["lib64/a"], "one");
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
  assert.is(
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
  assert.is((await runScript(t, script, { ulimit: "-f 100" })).stdout, "EFBIG out/long\n");
  assert.equal(tree(t.path("out")), { a: "old" });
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
  assert.equal(
    written.map(({ hash }) => hash),
    entries.map(({ data }) => createHash("sha256").update(data).digest("hex")),
  );
  assert.ok(reports.every(({ total }) => total === LONG.length + 3));
  assert.equal(
    reports.filter(({ done }) => done),
    [reports.at(-1)],
  );
  assert.is(reports.at(-1).bytes, LONG.length + 3);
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
