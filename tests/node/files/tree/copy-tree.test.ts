import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
} from "node:fs";
import { join } from "node:path";
import { copy, copyTree, walk } from "@headrace/node";
import { assert, listenerCount, openDescriptors, rejects, test } from "../../../support/index.ts";
import { runUnder, runUnprivileged } from "../../../support/launch.ts";
import { makeTree } from "../../../support/tree.ts";

/** The opposite of `makeTree`. Of the folders it lists only the empty ones. */
function treeOf(dir, prefix = "") {
  const pairs = readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const [path, name] = [join(dir, entry.name), prefix + entry.name];
    if (entry.isSymbolicLink()) return [[name, `-> ${readlinkSync(path)}`]];
    if (entry.isFile()) return [[name, readFileSync(path, "utf8")]];
    const inside = Object.entries(treeOf(path, `${name}/`));
    return inside.length > 0 ? inside : [[`${name}/`, ""]];
  });
  return Object.fromEntries(pairs);
}

const run = (t, options?) => copyTree(t.path("from"), t.path("to"), options);

test("copyTree keeps files, modes, links and empty folders", async (t) => {
  const tree = {
    "bin/run": "#!",
    "empty/": "",
    "fixed/f": "f",
    dangling: "-> ../nowhere",
    loop: "-> .",
    ["n".repeat(255)]: "long",
  };
  makeTree(t.path("from"), tree);
  const modes = { "": 0o750, "bin/run": 0o751, empty: 0o1777, fixed: 0o555, "fixed/f": 0o400 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(t.path("from", name), mode);
  t.defer(() => execFileSync("chmod", ["-R", "u+w", t.dir]));
  assert.deepEqual(await copyTree(t.path("from"), t.path("new/to"), { durable: true }), [
    { path: t.path("new/to/bin/run"), bytes: 2 },
    { path: t.path("new/to/fixed/f"), bytes: 1 },
    { path: t.path("new/to", "n".repeat(255)), bytes: 4 },
  ]);
  assert.deepEqual(treeOf(t.path("new/to")), tree);
  for (const [name, mode] of Object.entries(modes)) {
    assert.equal(lstatSync(t.path("new/to", name)).mode & 0o7777, mode, name);
  }
  assert.equal(openDescriptors(t.dir), 0);
});

test("glob and ignore choose what is copied, with the folders above it", async (t) => {
  makeTree(t.path("from"), ["a/b/c.txt", "a/b/d.md", "empty/", "other/e.md", "skip/f.txt"]);
  chmodSync(t.path("from/a"), 0o700);
  await run(t, { glob: "**/*.txt", ignore: "skip" });
  assert.deepEqual(treeOf(t.path("to")), { "a/b/c.txt": "a/b/c.txt" });
  assert.equal(lstatSync(t.path("to/a")).mode & 0o777, 0o700);
});

test("copyTree merges into a folder, and exists applies to files and links", async (t) => {
  makeTree(t.path("from"), { "d/a.txt": "new", link: "-> d" });
  const old = { "d/a.txt": "old", "d/other": "stays", link: "-> old" };
  makeTree(t.path("to"), old);
  chmodSync(t.path("to/d"), 0o711);
  await rejects(run(t, { exists: "fail" }), "EEXIST", { path: t.path("to/d/a.txt") });
  await rejects(run(t, { exists: "fail", glob: "link" }), "EEXIST", { path: t.path("to/link") });
  await run(t, { exists: "number" });
  const numbered = { ...old, "d/a_1.txt": "new", link_1: "-> d" };
  assert.deepEqual(treeOf(t.path("to")), numbered);
  await run(t);
  assert.deepEqual(treeOf(t.path("to")), { ...numbered, "d/a.txt": "new", link: "-> d" });
  assert.equal(lstatSync(t.path("to/d")).mode & 0o777, 0o711);
});

test("progress is for the whole tree, and is done once", async (t) => {
  makeTree(t.path("from"), { a: "x".repeat(3_000_000), "b/c": "12345", link: "-> a" });
  const reports = [];
  await run(t, { onProgress: (report) => reports.push(report) });
  assert.ok(reports.length > 1 && reports.every(({ total }) => total === 3_000_005));
  assert.deepEqual(
    reports.filter(({ done }) => done),
    [reports.at(-1)],
  );
  assert.equal(reports.at(-1).bytes, 3_000_005);
});

test("an abort leaves only whole files", async (t) => {
  const names = Array.from({ length: 100 }, (_, i) => `file ${i}`);
  makeTree(t.path("from"), names);
  const controller = new AbortController();
  const reason = new Error("stop");
  const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
  await rejects(run(t, options), reason);
  const left = Object.entries(treeOf(t.path("to")));
  assert.ok(left.length < 100 && left.every(([name, content]) => name === content));
  assert.deepEqual([openDescriptors(t.dir), listenerCount(controller.signal)], [0, 0]);
});

test("a tree is not copied into itself, by any path", async (t) => {
  const tree = { alias: "-> from", "from/a": "a", "from/from/a": "inner", "from/lib/a": "lib" };
  makeTree(t.dir, tree);
  for (const to of ["from", "from/lib", "from/new/deep", "alias", "alias/new", "."]) {
    await rejects(copyTree(t.path("from"), t.path(to)), "ERR_UNSUPPORTED", /would land inside/);
  }
  assert.deepEqual(treeOf(t.dir), tree);
});

test("a tree can go into a part of it that is left out, and into the folder above it", async (t) => {
  makeTree(t.path("from"), { a: "a" });
  await copyTree(t.path("from"), t.path("from/backup"), { glob: "a" });
  await copyTree(t.path("from"), t.path("from/backup"), { ignore: "backup" });
  await copyTree(t.path("from"), t.dir, { glob: "a" });
  assert.deepEqual(treeOf(t.dir), { a: "a", "from/a": "a", "from/backup/a": "a" });
});

test("a link in the destination does not lead the copy elsewhere", async (t) => {
  const tree = {
    "from/d/f": "new",
    "from/g": "new",
    "out/f": "old",
    "to/d": "-> ../out",
    "to/g": "-> ../out/f",
  };
  makeTree(t.dir, tree);
  await rejects(run(t), "ERR_UNSAFE_PATH", { path: t.path("to/d") });
  await rejects(run(t, { ignore: "d" }), "ERR_UNSAFE_PATH", { path: t.path("to/g") });
  assert.deepEqual(treeOf(t.dir), tree);
});

test("copyTree names what it cannot copy", async (t) => {
  await rejects(run(t), "ENOENT", { path: t.path("from") });
  makeTree(t.dir, ["from/d/f", "file", "clash/d"]);
  execFileSync("mkfifo", [t.path("from/pipe")]);
  await rejects(run(t), "ERR_UNSUPPORTED", { path: t.path("from/pipe") }, /ignore/);
  await rejects(copyTree(t.path("file"), t.path("to")), "ENOTDIR", { path: t.path("file") });
  await rejects(run(t, { mode: 0o600 }), TypeError, /mode is not an option/);
  await rejects(run(t, { glob: 5 }), TypeError, /glob/);
  assert.ok(!existsSync(t.path("to")));
  const clash = copyTree(t.path("from"), t.path("clash"), { ignore: "pipe" });
  await rejects(clash, "EEXIST", { path: t.path("clash/d") });
});

test("the options of fs.cp are refused, since ignoring them would replace or copy too much", async (t) => {
  makeTree(t.dir, { "from/a": "new", "to/a": "old" });
  const habits = { force: false, overwrite: false, errorOnExist: true, filter: () => false };
  for (const [name, value] of Object.entries(habits)) {
    const [options, message] = [{ [name]: value }, new RegExp(`^${name} is not an option`)];
    await rejects(copyTree(t.path("from"), t.path("to"), options), TypeError, message);
    await rejects(copy(t.path("from/a"), t.path("to/a"), options), TypeError, message);
  }
  assert.deepEqual(treeOf(t.path("to")), { a: "old" });
});

test("a .. after a symbolic link leads where the system says, at either end", async (t) => {
  makeTree(t.dir, {
    "real/deep/x": "",
    "real/from/sub/a": "right",
    "real/from/l": "-> sub",
    "from/sub/a": "wrong",
    "to/sub/a": "unrelated",
    link: "-> real/deep",
  });
  const [from, to] = [`${t.dir}/link/../from`, `${t.dir}/link/../to`];
  await copyTree(from, to);
  assert.deepEqual(treeOf(t.path("real/to")), { l: "-> sub", "sub/a": "right" });
  assert.deepEqual(treeOf(t.path("to")), { "sub/a": "unrelated" });
  const { path } = await walk(from, { glob: "sub/*" }).first();
  assert.equal(readFileSync(path, "utf8"), "right");
});

test("a link is not copied over what it leads to, by any way", async (t) => {
  const cases = {
    direct: { "home/rc": "-> ../dots/rc", "dots/rc": "real" },
    absolute: { "home/rc": `-> ${t.path("absolute/dots/rc")}`, "dots/rc": "real" },
    chained: { "home/rc": "-> ../via", via: "-> dots/rc", "dots/rc": "real" },
    "onto a link": { "home/rc": "-> ../dots/rc", "dots/rc": "-> real", "dots/real": "real" },
    "through a link": { "home/rc": "-> ../dots/rc/f", "dots/rc": "-> d", "dots/d/f": "real" },
    crossed: {
      "home/rc": "-> ../dots/z",
      "home/z": "-> ../dots/rc",
      "dots/rc": "1",
      "dots/z": "2",
    },
    "once copied": { "home/rc": "-> here/rc", "dots/here": "-> .", "dots/rc": "real" },
  };
  for (const [name, links] of Object.entries(cases)) {
    const tree = { "home/a": "first", ...links };
    const dir = makeTree(t.path(name), tree);
    const path = join(dir, "dots/rc");
    await rejects(copyTree(join(dir, "home"), join(dir, "dots")), "ERR_UNSUPPORTED", { path });
    assert.deepEqual(treeOf(dir), tree, name);
  }
  await copyTree(t.path("direct/home"), t.path("direct/dots"), { ignore: "rc" });
  assert.deepEqual(treeOf(t.path("direct/dots")), { a: "first", rc: "real" });
});

test("links to links, loops and links over unrelated files can be copied again and again", async (t) => {
  const tree = { a: "-> b", b: "-> c", c: "file", loop: "-> loop" };
  makeTree(t.path("from"), tree);
  makeTree(t.path("to"), { a: "a file", b: "-> elsewhere" });
  for (let round = 0; round < 2; round++) await run(t);
  assert.deepEqual(treeOf(t.path("to")), tree);
});

test("what is in the way at the destination is refused before anything is written", async (t) => {
  makeTree(t.dir, ["from/a", "from/z", "pipe/", "folder/z/kept", "hard/", "taken/z"]);
  execFileSync("mkfifo", [t.path("pipe/z")]);
  linkSync(t.path("from/z"), t.path("hard/z"));
  for (const [to, code, options] of [
    ["pipe", "ERR_UNSUPPORTED"],
    ["folder", "EISDIR"],
    ["hard", "ERR_UNSUPPORTED"],
    ["taken", "EEXIST", { exists: "fail" }],
  ]) {
    await rejects(copyTree(t.path("from"), t.path(to), options), code, { path: t.path(to, "z") });
    assert.deepEqual(readdirSync(t.path(to)), ["z"]);
  }
  await copyTree(t.path("from"), t.path("pipe"), { exists: "number" });
  assert.deepEqual(readdirSync(t.path("pipe")).sort(), ["a", "z", "z_1"]);
});

test("a tree is not copied into itself through a bind mount", async (t) => {
  const unshare = t.needs("unshare");
  if (spawnSync(unshare, ["--mount", "true"]).status !== 0) t.skip("mounts are not allowed");
  const tree = { "from/link": "-> sub", "from/sub/a": "a", "whole/": "", "part/": "" };
  makeTree(t.dir, tree);
  const mounts = 'mount --bind from whole && mount --bind from/sub part && exec "$@"';
  const { stdout, stderr } = await runUnder(
    t,
    [unshare, "--mount", "sh", "-c", mounts, "sh"],
    `import { copyTree } from "@headrace/node";
    for (const to of ["whole", "whole/new", "part", "part/new/deep"]) {
      await copyTree("from", to).catch((error) => console.log(/would land inside/.test(error.message) + ""));
    }`,
  );
  assert.equal(stdout, "true\n".repeat(4), stderr);
  assert.deepEqual(treeOf(t.dir), tree);
});

test("a read-only folder can be copied a second time, but one that was locked on purpose stays shut", async (t) => {
  makeTree(t.dir, { "from/sub/a": "1", "from/sub/link": "-> a", "open/a": "1", "locked/": "" });
  for (const name of ["from/sub", "from", "locked"]) chmodSync(t.path(name), 0o555);
  t.defer(() => execFileSync("chmod", ["-R", "u+w", t.dir]));
  const { stdout, stderr } = await runUnprivileged(
    t,
    `import fs from "node:fs"; import { copyTree } from "@headrace/node";
    await copyTree("from", "to");
    fs.writeFileSync("from/sub/a", "2");
    await copyTree("from", "to");
    const onProgress = () => { throw new Error("stopped"); };
    await copyTree("from", "to", { onProgress }).catch((error) => console.log(error.message));
    await copyTree("open", "locked").catch((error) => console.log(error.code));`,
  );
  assert.equal(stdout, "stopped\nEACCES\n", stderr);
  assert.deepEqual(treeOf(t.path("to")), { "sub/a": "2", "sub/link": "-> a" });
  for (const name of ["to", "to/sub", "locked"]) {
    assert.equal(lstatSync(t.path(name)).mode & 0o777, 0o555, name);
  }
});
