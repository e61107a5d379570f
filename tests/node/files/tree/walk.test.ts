import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { concat } from "@headrace/core";
import { read, walk } from "@headrace/node";
import { PathFilter } from "../../../../packages/node/src/files/tree/path-filter.ts";
import { sourceContract } from "../../../support/contract.ts";
import {
  assert,
  fc,
  openDescriptors,
  property,
  rejects,
  runScript,
  test,
  throws,
} from "../../../support/index.ts";
import { makeTree } from "../../../support/tree.ts";

const names = (dir, options?) =>
  walk(dir, options)
    .map((entry) => entry.relativePath)
    .toArray();
const typed = (dir, options?) =>
  walk(dir, options)
    .map((entry) => `${entry.relativePath} ${entry.type}`)
    .toArray();

sourceContract("walk", {
  open: (t, options) => walk(makeTree(t.dir, ["a", "b/c", "b/d/e"]), options),
  view: (entries) => entries.map((entry) => entry.relativePath),
  expected: ["a", "b/c", "b/d/e"],
  takesSignal: true,
  held: (t) => openDescriptors(t.dir),
  failing: { open: (t) => walk(t.path("missing")), good: [], error: "ENOENT" },
});

test("walk goes depth first, with names in the order of their UTF-8 bytes", async (t) => {
  const order = [".x", "10", "9", "B", "a/b/c", "a/z", "a-b", "a.txt", "é", "ｚ", "😀"];
  makeTree(t.dir, order.toReversed());
  assert.deepEqual(await names(t.dir), order);
});

test("walk gives each entry its path and type, and folders on request", async (t) => {
  makeTree(t.dir, { "a/f": "", "empty/": "", link: "-> a" });
  execFileSync("mkfifo", [t.path("pipe")]);
  assert.deepEqual(await walk(pathToFileURL(`${t.dir}/`)).first(), {
    path: t.path("a/f"),
    relativePath: "a/f",
    type: "file",
  });
  assert.deepEqual(await typed(t.dir), ["a/f file", "link symlink", "pipe other"]);
  assert.deepEqual(await names(t.dir, { directories: true }), [
    "a",
    "a/f",
    "empty",
    "link",
    "pipe",
  ]);
});

test("walk keeps a relative folder relative", async (t) => {
  makeTree(t.dir, ["a/f"]);
  const { stdout } = await runScript(
    t,
    `import { walk } from "@headrace/node";
     for (const dir of [".", "a", "./a/"]) console.log((await walk(dir).first()).path);`,
  );
  assert.equal(stdout, "a/f\na/f\na/f\n");
});

test("glob and ignore choose entries by their relative path", async (t) => {
  makeTree(t.dir, [".h.ts", "a.d.ts", "a.ts", "b.js", "dist", "s/dist/c.ts", "s/l\nf.ts"]);
  const cases = [
    [{ glob: "*.ts" }, [".h.ts", "a.d.ts", "a.ts"]],
    [{ glob: "./s/**/*.ts" }, ["s/dist/c.ts", "s/l\nf.ts"]],
    [{ glob: ["{a,b}.{ts,js}", "*/*/*"] }, ["a.ts", "b.js", "s/dist/c.ts"]],
    [{ glob: ["*.ts", "!*.d.ts"] }, [".h.ts", "a.ts"]],
    [{ glob: "!**/*.ts" }, ["b.js", "dist"]],
    [{ glob: "[!a].??" }, ["b.js"]],
    [{ glob: "!(*.ts)" }, ["b.js", "dist"]],
    [{ glob: [] }, []],
    [{ glob: "**/", directories: true }, ["s", "s/dist"]],
    [{ ignore: ["*.*", "**/dist/"] }, ["dist", "s/l\nf.ts"]],
    [{ ignore: ["*.*", "**/dist"] }, ["s/l\nf.ts"]],
    [{ ignore: ["*.*", "s/**"], directories: true }, ["dist"]],
  ];
  for (const [options, expected] of cases) {
    assert.deepEqual(await names(t.dir, options), expected, JSON.stringify(options));
  }
});

test("a folder that is ignored or out of the glob's reach is never opened", async (t) => {
  makeTree(t.dir, ["src/a.ts", "top.ts", "trap/"]);
  execFileSync("bash", ["-c", "touch trap/$'\\xff'.ts"], { cwd: t.dir });
  t.defer(() => execFileSync("rm", ["-r", t.path("trap")]));
  assert.deepEqual(await names(t.dir, { ignore: "trap" }), ["src/a.ts", "top.ts"]);
  const filter = new PathFilter({ glob: ["src/*/*.ts", "*.md"] });
  await filter.compile();
  const reached = ["src", "src/a", "src/a/b", "docs"].map((folder) => filter.reaches(folder));
  assert.deepEqual(reached, [true, true, false, false]);
});

test("skipping folders never loses a match", async () => {
  const part = fc.constantFrom("a", "b", "*", "**", "?", "{a,b}", "{a/b,b}", "+(a/)b", "[ab]", ".");
  const path = fc.array(fc.constantFrom("a", "b"), { minLength: 2, maxLength: 4 });
  await property(
    [fc.array(part, { minLength: 1, maxLength: 4 }), path],
    async (parts, segments) => {
      const filter = new PathFilter({ glob: parts.join("/") });
      await filter.compile();
      if (!filter.wants(segments.join("/"), false)) return;
      for (let depth = 1; depth < segments.length; depth++) {
        assert.ok(filter.reaches(segments.slice(0, depth).join("/")));
      }
    },
    { numRuns: 2000 },
  );
});

test("a name that is not UTF-8 is reported, unless it is left out", async (t) => {
  makeTree(t.dir, ["odd/\ufffd.txt"]);
  execFileSync("bash", ["-c", "mkdir odd/caf$'\\xe9'"], { cwd: t.dir });
  t.defer(() => execFileSync("rm", ["-r", t.path("odd")]));
  await rejects(names(t.dir), "ERR_ENCODING", /odd\/caf.* Rename it/);
  assert.deepEqual(await names(t.dir, { ignore: "odd/caf*" }), ["odd/\ufffd.txt"]);
});

test("walk ends on a symlink loop, whether it follows links or not", async (t) => {
  makeTree(t.dir, {
    "a/f": "",
    "a/to-b": "-> ../b",
    "a/up": "-> ..",
    "b/to-a": "-> ../a",
    dangling: "-> nowhere",
    file: "-> a/f",
    self: "-> self",
  });
  assert.equal((await names(t.dir)).length, 7);
  assert.deepEqual(await typed(t.dir, { followSymlinks: true }), [
    "a/f file",
    "a/to-b/to-a symlink",
    "a/up symlink",
    "b/to-a/f file",
    "b/to-a/to-b symlink",
    "b/to-a/up symlink",
    "dangling symlink",
    "file file",
    "self symlink",
  ]);
});

test("a link to a folder above the start does not list the start twice", async (t) => {
  makeTree(t.dir, { other: "", "start/f": "", "start/up": "-> .." });
  assert.deepEqual(await names(t.path("start"), { followSymlinks: true }), ["f", "up/other"]);
});

test("a folder is read only when its turn comes, and may be gone by then", async (t) => {
  const flow = walk(t.path("root"));
  makeTree(t.path("root"), ["a", "b/old", "c/f", "d"]);
  const seen = [];
  for await (const { relativePath } of flow) {
    seen.push(relativePath);
    if (relativePath !== "a") continue;
    makeTree(t.path("root"), ["b/new"]);
    rmSync(t.path("root/c"), { recursive: true });
  }
  assert.deepEqual(seen, ["a", "b/new", "b/old", "d"]);
});

test("walk lists a folder larger than a batch", async (t) => {
  const all = Array.from({ length: 1500 }, (_, i) => `f${i}`);
  makeTree(t.dir, all);
  all.sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  assert.deepEqual(await names(t.dir), all);
});

test("walk joins files in name order", async (t) => {
  makeTree(t.dir, { "2.txt": "two ", "1.txt": "one " });
  const files = walk(t.dir).flatMap(({ path }) => read(path));
  assert.equal(await concat("head ", files, "foot").text(), "head one two foot");
});

test("walk names a folder that is missing or is a file", async (t) => {
  makeTree(t.dir, ["file"]);
  await rejects(names(t.path("no")), "ENOENT", { path: t.path("no") });
  await rejects(names(t.path("file")), "ENOTDIR", { path: t.path("file") });
});

test("walk refuses bad options at the call", () => {
  throws(() => walk(5), TypeError, /dir/);
  throws(() => walk(".", "*.ts"), TypeError, /options/);
  throws(() => walk(".", { glob: /x/ }), TypeError, /glob must be a glob pattern/);
  throws(() => walk(".", { glob: "/abs/*" }), TypeError, /glob must be relative/);
  throws(() => walk(".", { ignore: ["../x"] }), TypeError, /ignore must be relative/);
  throws(() => walk(".", { ignore: "!keep" }), TypeError, /take back/);
  throws(() => walk(".", { directories: "yes" }), TypeError, /directories/);
});
