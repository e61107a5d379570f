import { execFileSync } from "node:child_process";
import fs from "node:fs";
import process from "node:process";
import { append, copy, copyTree, openWriter, read, walk, write, writeAt } from "@headrace/node";
import { assert, rejects, runScript, test } from "../../support/index.ts";
import { runUnder, runUnprivileged } from "../../support/launch.ts";
import { makeTree } from "../../support/tree.ts";

const text = (path) => fs.readFileSync(path, "utf8");
const list = (path) => fs.readdirSync(path).sort();

/** Runs a shell line in which `$E9` is a byte that is not UTF-8. Deno can neither make nor remove such names. */
function withLatin1(t, line) {
  t.defer(() => execFileSync("find", [t.dir, "-mindepth", "1", "-delete"]));
  return execFileSync("sh", ["-c", `E9=$(printf '\\351'); ${line}`], { cwd: t.dir }).toString();
}

test("relative paths follow a working folder that was renamed", async (t) => {
  makeTree(t.dir, ["old/tree/leaf"]);
  const { stdout, stderr } = await runScript(
    t,
    `import fs from "node:fs";
    import { append, copy, copyTree, openWriter, read, spool, write, writeAt } from "@headrace/node";
    await write("before", "");
    fs.renameSync(process.cwd(), process.cwd() + "/../new");
    await write("sub/a", "abc");
    await writeAt("sub/a", 1, "B");
    await append("sub/a", "d");
    await copy("sub/a", "b");
    await (await openWriter("c")).close();
    await copyTree("tree", "d");
    await write("../up", "");
    await (await spool("x", { dir: "e" })).dispose();
    console.log(await read("b").text());`,
    { cwd: t.path("old") },
  );
  assert.equal(stdout, "aBcd\n", stderr);
  assert.deepEqual(list(t.dir), ["new", "up"]);
  assert.deepEqual(list(t.path("new")), ["b", "before", "c", "d", "e", "sub", "tree"]);
});

test("a working folder that was removed is ENOENT, and is not made again", async (t) => {
  makeTree(t.dir, ["gone/"]);
  const { stdout, stderr } = await runScript(
    t,
    `import fs from "node:fs"; import { write } from "@headrace/node";
    fs.rmdirSync(process.cwd());
    await write("a/b/c", "x").catch((error) => console.log(error.code, error.path));`,
    { cwd: t.path("gone") },
  );
  assert.equal(stdout, "ENOENT a/b/c\n", stderr);
  assert.deepEqual(list(t.dir), []);
});

test("a working folder whose name is not UTF-8 gets no twin", async (t) => {
  withLatin1(t, `mkdir caf$E9; ln -s caf$E9 way`);
  const { stderr } = await runScript(
    t,
    `import { write } from "@headrace/node";
    process.chdir("way");
    await write("sub/a", "here");`,
  );
  assert.equal(text(t.path("way/sub/a")), "here", stderr);
  assert.equal(list(t.dir).length, 2);
});

test("a working folder below one that may not be entered can be written to", async (t) => {
  makeTree(t.dir, ["shut/work/"]);
  t.defer(() => fs.chmodSync(t.path("shut"), 0o755));
  const { stderr } = await runUnprivileged(
    t,
    `import fs from "node:fs"; import { write } from "@headrace/node";
    process.chdir("shut/work");
    fs.chmodSync("..", 0);
    await write("sub/a", "here");`,
  );
  fs.chmodSync(t.path("shut"), 0o755);
  assert.equal(text(t.path("shut/work/sub/a")), "here", stderr);
});

test("a link whose target is not UTF-8 is written through in place, and never gets a twin", async (t) => {
  withLatin1(t, `printf old > caf$E9; ln -s caf$E9 link; ln -s link chain; printf x > source`);
  for (const path of [t.path("link"), t.path("chain")]) {
    const refusal = [{ code: "ERR_ENCODING", path }, /not valid UTF-8/];
    await rejects(write(path, "new"), ...refusal);
    await rejects(openWriter(path), ...refusal);
    await rejects(copy(t.path("source"), path), ...refusal);
  }
  assert.equal(text(t.path("link")), "old");
  await write(t.path("chain"), "new", { atomic: false });
  await writeAt(t.path("link"), 0, "N");
  await append(t.path("link"), "!");
  assert.equal(await read(t.path("link")).text(), "New!");
  assert.equal(list(t.dir).length, 4);
});

test("a link in a folder whose real name is not UTF-8 is followed, and so is one to a real U+FFFD", async (t) => {
  withLatin1(t, `mkdir caf$E9; ln -s caf$E9 way; ln -s file way/link; ln -s ../top way/up`);
  fs.symlinkSync("real\ufffd", t.path("marked"));
  for (const name of ["way/link", "way/up", "marked"]) await write(t.path(name), name);
  assert.deepEqual(
    ["way/file", "top", "real\ufffd"].map((name) => text(t.path(name))),
    ["way/link", "way/up", "marked"],
  );
  assert.equal(list(t.dir).length, 5);
});

test("a name that is not UTF-8 does not pass for its neighbour with U+FFFD", async (t) => {
  makeTree(t.path("from"), ["caf\ufffd", "other"]);
  withLatin1(t, `printf latin1 > from/caf$E9`);
  await rejects(walk(t.path("from")).toArray(), "ERR_ENCODING");
  await rejects(copyTree(t.path("from"), t.path("to")), "ERR_ENCODING");
  assert.deepEqual(list(t.dir), ["from"]);
  await copyTree(t.path("from"), t.path("to"), { ignore: "caf*" });
  assert.deepEqual(list(t.path("to")), ["other"]);
});

test("walk does not yield a folder whose name is not UTF-8, and follows a link to one", async (t) => {
  withLatin1(t, `mkdir -p a/caf$E9 b; printf x > a/caf$E9/file; ln -s ../a/caf$E9 b/link`);
  await rejects(walk(t.path("a"), { glob: "*", directories: true }).toArray(), "ERR_ENCODING");
  const found = await walk(t.path("b"), { followSymlinks: true }).toArray();
  assert.deepEqual(
    found.map(({ relativePath }) => relativePath),
    ["link/file"],
  );
});

test("a path that can only mean a folder does not become a file", async (t) => {
  fs.symlinkSync("missing/", t.path("link"));
  for (const path of [`${t.dir}/new/.`, `${t.dir}/new/sub/..`, t.path("link")]) {
    await rejects(write(path, "x"), { code: "EISDIR", path });
  }
  assert.deepEqual(list(t.dir), ["link"]);
});

test("a folder that the system will not make is an error, not a hang", async (t) => {
  if (process.platform !== "linux") t.skip("needs /proc");
  await rejects(write("/proc/self/no/such/file", "x"), "ENOENT");
});

test("a durable copyTree syncs every folder that it makes above a relative destination", async (t) => {
  makeTree(t.dir, ["s/sub/file"]);
  const tracing = ["-f", "--seccomp-bpf", "-y", "-o", t.path("trace"), "-e", "trace=fsync"];
  const { code, stderr } = await runUnder(
    t,
    // Calls that go through io_uring would not show.
    ["env", "UV_USE_IO_URING=0", t.needs("strace"), ...tracing],
    `import { copyTree } from "@headrace/node";
    await copyTree("s", "b/c/d", { durable: true });`,
  );
  assert.equal(code, 0, stderr);
  assert.equal(text(t.path("b/c/d/sub/file")), "s/sub/file");
  for (const folder of [".", "b", "b/c", "b/c/d", "b/c/d/sub"]) {
    assert.ok(text(t.path("trace")).includes(`<${t.path(folder)}>`), folder);
  }
});

test("a write that waits for its data follows a rename of the working folder, but not a chdir", async (t) => {
  makeTree(t.dir, ["old/", "elsewhere/"]);
  const { code, stderr } = await runScript(
    t,
    `import fs from "node:fs"; import { write } from "@headrace/node";
    async function* after(step) { step(); yield "x"; }
    await write("sub/a", after(() => fs.renameSync("../old", "../new")));
    await write("other/b", after(() => process.chdir("../elsewhere")));`,
    { cwd: t.path("old") },
  );
  assert.equal(code, 0, stderr);
  assert.deepEqual(
    [list(t.dir), list(t.path("new"))],
    [
      ["elsewhere", "new"],
      ["other", "sub"],
    ],
  );
});
