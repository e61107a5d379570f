import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { pool } from "@headrace/workers";
import { hashSmallFile } from "../../../../packages/workers/src/worker/builtin/hash-small-files.ts";
import {
  assert,
  listenerCount,
  openDescriptors,
  rejects,
  test,
  throws,
  until,
} from "../../../support/index.ts";
import { makeTree } from "../../../support/tree.ts";
import { MIB, noise, ownPool, range, sha256 } from "../../support.ts";

// People store these digests. If a change moves one, the change is wrong.
const VECTOR = { "a.txt": "abc", "a/b.txt": "", "empty/": "", link: "-> a.txt", "é.txt": "abc" };
const VECTOR_HASH = "d4e3c0d440a0105bc2b00a923eab42a0298cb12dcafd3db4e4fc7ce8daab4183";
const ORDER = { B: "1", "a-b": "2", "a/b": "3", "line\nbreak": "4", "\uff5e": "5", "😀": "6" };
const ORDER_HASH = "439d73253966976814ca02f32d8e2e088e5dac7eb1d2c0f50e37a8067e82dafc";

const hashOf = async (dir, options = {}) => (await pool.hashTree(dir, options)).hash;

test("hashTree gives the documented test vector", async (t) => {
  assert.deepEqual(await pool.hashTree(makeTree(t.dir, VECTOR)), {
    hash: VECTOR_HASH,
    files: [
      { path: "a.txt", bytes: 3, hash: sha256("abc") },
      { path: "a/b.txt", bytes: 0, hash: sha256("") },
      { path: "link", bytes: 5, hash: sha256("a.txt"), target: "a.txt" },
      { path: "é.txt", bytes: 3, hash: sha256("abc") },
    ],
  });
});

test("hashTree orders whole paths by their UTF-8 bytes, and escapes nothing", async (t) => {
  const { hash, files } = await pool.hashTree(makeTree(t.dir, ORDER));
  assert.deepEqual([hash, files.map(({ path }) => path)], [ORDER_HASH, Object.keys(ORDER)]);
});

test("a tree without files has the digest of no bytes", async (t) => {
  assert.deepEqual(await pool.hashTree(makeTree(t.dir, ["a/b/"])), { hash: sha256(""), files: [] });
});

test("a tree's hash ignores its place, modes, times, empty folders and pipes", async (t) => {
  const reversed = Object.fromEntries(Object.entries(VECTOR).reverse());
  const dir = makeTree(t.path("deep/down/there"), { ...reversed, "more/": "" });
  chmodSync(`${dir}/a.txt`, 0o700);
  utimesSync(`${dir}/a.txt`, 1, 1);
  execFileSync(t.needs("mkfifo"), [`${dir}/pipe`]);
  makeTree(t.dir, { shortcut: "-> deep/down/there" });
  for (const path of [dir, `${dir}/`, t.path("shortcut")])
    assert.equal(await hashOf(path), VECTOR_HASH);
  assert.equal((await ownPool(t, 1).hashTree(dir)).hash, VECTOR_HASH);
});

test("a tree's hash changes with any name, content or kind", async (t) => {
  const trees = [
    { a: "1", b: "2" },
    { a: "2", b: "1" },
    { a: "12", b: "" },
    { a: "1", c: "2" },
    { a: "1", "c/b": "2" },
    { a: "1", b: "-> 2" },
    { a: "1", "@b": "2" },
    { a: "1" },
    { [`a\n${sha256("2")}  b`]: "1" },
  ];
  const hashes = trees.map((tree, index) => hashOf(makeTree(t.path(`${index}`), tree)));
  assert.equal(new Set(await Promise.all(hashes)).size, trees.length);
});

test("hashTree agrees with the documented shell command, over many files and large ones", async (t) => {
  makeTree(
    t.dir,
    range(1500).map((n) => `d${n % 7}${n % 2 ? "-x" : ""}/${n % 3}/f ${n}`),
  );
  mkdirSync(t.path("large"));
  for (const size of [256 * 1024, 4 * MIB, 4 * MIB + 1, 5 * MIB, 7 * MIB]) {
    writeFileSync(t.path(`large/${size}`), noise(size));
  }
  t.needs("sha256sum");
  const command = `find . -type f -printf '%P\\0' | LC_ALL=C sort -z | xargs -0r sha256sum -z -- | sha256sum`;
  const { hash, files } = await pool.hashTree(t.dir);
  assert.equal(openDescriptors(t.dir), 0);
  assert.equal(
    `${hash}  -\n`,
    execFileSync("sh", ["-c", command], { cwd: t.dir, encoding: "utf8" }),
  );
  assert.equal(files.find(({ path }) => path === `large/${7 * MIB}`).bytes, 7 * MIB);
});

test("hashTree takes glob, ignore and an algorithm", async (t) => {
  makeTree(t.dir, { "a.ts": "abc", "b.md": "", "out/c.ts": "" });
  const md5 = (text) => createHash("md5").update(text).digest("hex");
  const options = { glob: "**/*.ts", ignore: "out", algorithm: "md5" };
  assert.equal(await hashOf(t.dir, options), md5(`${md5("abc")}  a.ts\0`));
});

test("hashTree names a missing folder, a file in its place and a bad option", async (t) => {
  makeTree(t.dir, ["file"]);
  await rejects(hashOf(t.path("none")), { code: "ENOENT", path: t.path("none") });
  await rejects(hashOf(t.path("file")), { code: "ENOTDIR", path: t.path("file") });
  await rejects(hashOf(t.dir, { algorithm: "sha257" }), TypeError, /^algorithm/);
  await rejects(hashOf(t.dir, { glob: 1 }), TypeError, /^glob/);
});

test("a file that goes or turns into a folder after it was listed is an error with its path", (t) => {
  const hash = (path) => hashSmallFile({ path, algorithm: "sha256" });
  throws(() => hash(t.path("gone")), { code: "ENOENT", path: t.path("gone") });
  throws(() => hash(t.dir), { code: "EISDIR", path: t.dir });
});

test("hashTree stops at an abort, and closes its files", async (t) => {
  for (const name of ["a", "b", "c"]) {
    writeFileSync(t.path(name), "");
    truncateSync(t.path(name), 2 ** 40);
  }
  const controller = new AbortController();
  const { signal } = controller;
  const hashing = rejects(hashOf(t.dir, { signal }), /Enough/);
  await until(() => openDescriptors(t.path("a")) > 0);
  controller.abort(new Error("Enough"));
  await hashing;
  assert.deepEqual([openDescriptors(t.dir), listenerCount(signal)], [0, 0]);
});
