import { execFileSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import {
  chmodSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { copy, write } from "@headrace/node";
import {
  assert,
  listenerCount,
  openDescriptors,
  rejects,
  runScript,
  test,
} from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";

const text = (t, name) => readFileSync(t.path(name), "utf8");
const modeOf = (t, name) => statSync(t.path(name)).mode & 0o7777;

test("copy reports true progress, and hashes on the way", async (t) => {
  const bytes = randomBytes(17 * 2 ** 20 + 5);
  writeFileSync(t.path("a"), bytes);
  const reports = [];
  const options = { hash: "sha256", onProgress: (report) => reports.push(report) };
  assert.deepEqual(await copy(t.path("a"), t.path("new/b"), options), {
    path: t.path("new/b"),
    bytes: bytes.length,
    hash: createHash("sha256").update(bytes).digest("hex"),
  });
  assert.ok(readFileSync(t.path("new/b")).equals(bytes));
  assert.ok(reports[0].bytes < bytes.length);
  assert.ok(reports.every(({ total }) => total === bytes.length));
  assert.deepEqual(
    reports.filter(({ done }) => done).map(({ fraction }) => fraction),
    [1],
  );
  assert.equal(openDescriptors(t.dir), 0);
});

test("copy keeps the mode without its set-id bits, unless it is given one", async (t) => {
  makeTree(t.dir, { a: "", old: "old" });
  chmodSync(t.path("a"), 0o4767);
  await copy(t.path("a"), t.path("new"));
  await copy(t.path("a"), t.path("old"));
  await copy(t.path("a"), t.path("given"), { mode: 0o600 });
  assert.deepEqual(
    ["new", "old", "given"].map((name) => modeOf(t, name)),
    [0o767, 0o767, 0o600],
  );
  assert.equal(text(t, "old"), "");
});

test("an abort stops a copy part of the way, and the old file stays", async (t) => {
  makeTree(t.dir, { b: "old" });
  writeFileSync(t.path("a"), new Uint8Array(32 * 2 ** 20));
  const controller = new AbortController();
  const reason = new Error("stop");
  const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
  await rejects(copy(t.path("a"), t.path("b"), options), reason);
  await rejects(copy(t.path("a"), t.path("c"), options), reason);
  assert.deepEqual([text(t, "b"), readdirSync(t.dir).sort()], ["old", ["a", "b"]]);
  assert.deepEqual([openDescriptors(t.dir), listenerCount(controller.signal)], [0, 0]);
});

test("a full disk leaves the old file and no temp file", async (t) => {
  makeTree(t.dir, { a: "x".repeat(20_000), b: "old" });
  const { stdout, stderr } = await runScript(
    t,
    `import { copy } from "@headrace/node";
     await copy("a", "b").catch((error) => console.log(error.code, error.path));`,
    { ulimit: "-f 8" },
  );
  assert.equal(stdout, "EFBIG b\n", stderr);
  assert.deepEqual([text(t, "b"), readdirSync(t.dir).sort()], ["old", ["a", "b"]]);
});

test("a copy onto the same file by any path is refused, or numbered on request", async (t) => {
  makeTree(t.dir, { "a.txt": "precious", soft: "-> a.txt", here: "-> ." });
  linkSync(t.path("a.txt"), t.path("hard"));
  for (const name of ["a.txt", "soft", "hard", "here/a.txt"]) {
    for (const atomic of [true, false]) {
      await rejects(
        copy(t.path("a.txt"), t.path(name), { atomic }),
        "ERR_UNSUPPORTED",
        /same file/,
      );
    }
  }
  await copy(t.path("a.txt"), t.path("a.txt"), { exists: "number" });
  assert.deepEqual([text(t, "a.txt"), text(t, "a_1.txt")], ["precious", "precious"]);
});

test("copy reads a FIFO and a /proc file of size 0 to their ends", async (t) => {
  execFileSync("mkfifo", [t.path("pipe")]);
  await Promise.all([copy(t.path("pipe"), t.path("a")), write(t.path("pipe"), "through")]);
  await copy("/proc/version", t.path("b"));
  assert.deepEqual(
    [text(t, "a"), text(t, "b")],
    ["through", readFileSync("/proc/version", "utf8")],
  );
});

test("copy goes through a link at the target, and leaves a pipe's mode alone", async (t) => {
  makeTree(t.dir, { a: "new" });
  chmodSync(t.path("a"), 0o400);
  symlinkSync("real", t.path("link"));
  await copy(t.path("a"), t.path("link"));
  execFileSync("mkfifo", ["-m", "666", t.path("pipe")]);
  await Promise.all([copy(t.path("a"), t.path("pipe")), copy(t.path("pipe"), t.path("b"))]);
  assert.deepEqual([text(t, "real"), text(t, "b"), modeOf(t, "pipe")], ["new", "new", 0o666]);
});

test("unawaited copies queue for descriptors, and keep call order with writes", async (t) => {
  makeTree(t.dir, { a: "copied" });
  const { code, stderr } = await runScript(
    t,
    `import { copy, write } from "@headrace/node";
     for (let i = 0; i < 400; i++) void copy("a", "out/" + i);
     void write("out/399", "last");`,
    { ulimit: "-n 128" },
  );
  assert.equal(code, 0, stderr);
  assert.deepEqual([readdirSync(t.path("out")).length, text(t, "out/399")], [400, "last"]);
});

test("copy names the end that is wrong, and makes nothing", async (t) => {
  makeTree(t.dir, ["a", "b", "dir/"]);
  await rejects(copy(t.path("no"), t.path("x/y")), "ENOENT", { path: t.path("no") });
  await rejects(copy(t.path("dir"), t.path("x/y")), "EISDIR", { path: t.path("dir") });
  await rejects(copy(t.path("a"), t.path("dir")), "EISDIR", { path: t.path("dir") });
  await rejects(copy(t.path("a"), t.path("b"), { exists: "fail" }), "EEXIST", {
    path: t.path("b"),
  });
  await rejects(copy(t.path("a"), 5), TypeError, /to must be/);
  assert.deepEqual(readdirSync(t.dir).sort(), ["a", "b", "dir"]);
});
