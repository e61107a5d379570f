import { chmodSync, readdirSync, rmSync, statSync } from "node:fs";
import fs from "node:fs/promises";
import { writeParts } from "@headrace/node";
import { probe } from "../../../support/contract.ts";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runScript,
  startScript,
  test,
  until,
} from "../../../support/index.ts";
import { BECOME_USER, giveToUser } from "../../../support/other-user.ts";
import { makeTree } from "../../../support/tree.ts";
import { firstCharacter, manyLines, treeOf } from "./tree.ts";

const byKey = { key: firstCharacter };
const tempsIn = (dir) => readdirSync(dir).filter((name) => name.endsWith(".tmp"));
const IMPORTS = `
  import { writeParts } from "@headrace/node";
  import { firstCharacter, manyLines } from "${new URL("tree.ts", import.meta.url)}";`;

/** Starts a run that has written temp files for its three keys, and then waits for `end`. */
async function startHeld(t, pattern, options = {}) {
  const end = gate();
  const held = gate();
  async function* lines() {
    yield* manyLines();
    held.open();
    await end;
  }
  const done = writeParts(t.path(pattern), lines(), { ...byKey, ...options });
  await held;
  return { end, done };
}

test("no part and no key's folder appears before the source has ended", async (t) => {
  const { end, done } = await startHeld(t, "{key}/data");
  assert.equal(tempsIn(t.dir).length, 3);
  assert.deepEqual(
    readdirSync(t.dir).filter((name) => !name.startsWith(".")),
    [],
  );
  end.open();
  await done;
  assert.deepEqual(Object.keys(treeOf(t.dir)).sort(), ["0/data", "1/data", "2/data"]);
});

for (const compress of [undefined, "gzip"]) {
  test(`a late failure leaves the folder as it was: ${compress ?? "plain"}`, async (t) => {
    const before = treeOf(makeTree(t.dir, { "0/00000": "old", "empty/": "" }));
    const { end, done } = await startHeld(t, "{key}/{part}", { maxItems: 500, compress });
    const error = new Error("The source fails");
    end.fail(error);
    await rejects(done, error);
    assert.deepEqual(treeOf(t.dir), before);
    assert.equal(openDescriptors(t.dir), 0);
  });
}

test("a failure half way through the commit brings the old parts back", async (t) => {
  const before = treeOf(makeTree(t.dir, { "a/data": "old" }));
  const { rename } = fs;
  t.defer(() => Object.assign(fs, { rename }));
  const error = new Error("The disk fails");
  fs.rename = (from, to) => (to === t.path("c/data") ? Promise.reject(error) : rename(from, to));
  await rejects(writeParts(t.path("{key}/data"), ["a", "b", "c"], byKey), error);
  assert.deepEqual(treeOf(t.dir), before);
});

test("a temp file that is deleted during the run fails it", async (t) => {
  const { end, done } = await startHeld(t, "{key}");
  rmSync(t.path(tempsIn(t.dir)[0]));
  end.open();
  await rejects(done, "ENOENT", { path: /\/[012]$/ });
  assert.deepEqual(treeOf(t.dir), {});
});

test("a rerun replaces the parts, keeps their modes, and leaves other files alone", async (t) => {
  const others = { "a/notes.txt": "1", "a/part-1.csv": "2", "a/part-00000xcsv": "3", b: "4" };
  makeTree(t.dir, { ...others, "a/part-00000.csv": "old" });
  chmodSync(t.path("a/part-00000.csv"), 0o640);
  await writeParts(t.path("{key}/part-{part}.csv"), ["a1", "a2"], { ...byKey, maxItems: 1 });
  assert.deepEqual(treeOf(t.dir), {
    ...others,
    "a/part-00000.csv": "a1",
    "a/part-00001.csv": "a2",
  });
  assert.equal(statSync(t.path("a/part-00000.csv")).mode & 0o777, 0o640);
});

test("a run that would leave old parts among its own changes nothing", async (t) => {
  const run = (items) => writeParts(t.path("{key}/{part}"), items, { ...byKey, maxItems: 1 });
  await run(["a1", "a2", "b1"]);
  const before = treeOf(t.dir);
  const advice = /Delete the old parts, or write to a new folder/;
  await rejects(run(["a3", "b3"]), "EEXIST", { path: t.path("a/00001") }, advice);
  await rejects(run(["a3", "a4", "c3"]), "EEXIST", { path: t.path("b/00000") });
  await rejects(run([]), "EEXIST", /00000 and 2 more/);
  assert.deepEqual(treeOf(t.dir), before);
});

test("a marker, a hidden file or the run's own temp file is no old part", async (t) => {
  makeTree(t.dir, ["a/_SUCCESS", "a/.DS_Store"]);
  await writeParts(t.path("a/{key}"), ["x"], { ...byKey, exists: "fail" });
  await writeParts(t.path("b/.{key}"), ["x"], byKey);
  const names = ["a/.DS_Store", "a/_SUCCESS", "a/x", "b/.x"];
  assert.deepEqual(Object.keys(treeOf(t.dir)).sort(), names);
});

test('exists: "fail" refuses any old part before it reads the source', async (t) => {
  const options = { ...byKey, exists: "fail", durable: true } as const;
  await writeParts(t.path("new/{key}/data"), ["z"], options);
  const source = probe(["a"]);
  const path = t.path("new/z/data");
  await rejects(writeParts(t.path("new/{key}/data"), source, options), "EEXIST", { path });
  assert.equal(source.pulls, 0);
  assert.deepEqual(treeOf(t.dir), { "new/z/data": "z" });
});

test("no part goes through a symlink below the pattern's own folder", async (t) => {
  const links = { "out/a": "-> ../secret", "out/b": "-> c", "out/d/data": "-> ../../secret/x" };
  const before = treeOf(
    makeTree(t.dir, { "secret/x": "1", "out/c/": "", via: "-> out", ...links }),
  );
  for (const key of ["a", "b", "d"]) {
    await rejects(writeParts(t.path("out/{key}/data"), ["c", key], byKey), "ERR_UNSAFE_PATH");
  }
  assert.deepEqual(treeOf(t.dir), before);
  await writeParts(t.path("via/{key}.txt"), ["e"], byKey);
  assert.equal(treeOf(t.dir)["out/e.txt"], "e");
});

test("a folder in a part's place, or a file in its folder's, is an error", async (t) => {
  const before = treeOf(makeTree(t.dir, { "a/data/": "", b: "file" }));
  const run = (key) => writeParts(t.path("{key}/data"), ["c", key], byKey);
  await rejects(run("a"), "EISDIR", { path: t.path("a/data") });
  await rejects(run("b"), "EEXIST", { path: t.path("b") });
  assert.deepEqual(treeOf(t.dir), before);
});

test("a second run of a pattern is ERR_LOCKED, while another pattern shares the folder", async (t) => {
  const { end, done } = await startHeld(t, "out/{key}/a");
  await rejects(writeParts(t.path("out/{key}/a"), ["0"], byKey), "ERR_LOCKED");
  await writeParts(t.path("out/{key}/b"), ["0"], byKey);
  end.open();
  await done;
  assert.deepEqual(Object.keys(treeOf(t.path("out"))).sort(), ["0/a", "0/b", "1/a", "2/a"]);
});

test("after kills while writing and in the commit, a rerun gives the parts and no litter", async (t) => {
  const run = (dir) => writeParts(t.path(dir, "{key}/data"), manyLines(), byKey);
  await run("expected");
  makeTree(t.dir, { "out/0/data": "old", "out/2/data": "old" });
  const script = `${IMPORTS}
    import fs from "node:fs/promises";
    import process from "node:process";
    const die = () => process.kill(process.pid, "SIGKILL");
    const { rename } = fs;
    fs.rename = (from, to) => (to.endsWith("2/data") ? die() : rename(from, to));
    function* lines() {
      yield* manyLines();
      if (process.argv.at(-1) === "early") die();
    }
    await writeParts("out/{key}/data", lines(), { key: firstCharacter });`;
  for (const moment of ["early", "late"]) {
    assert.equal((await runScript(t, script, { args: [moment] })).signal, "SIGKILL");
    assert.ok(tempsIn(t.path("out/2")).length > 0);
  }
  const expected = treeOf(t.path("expected"));
  const mixed = treeOf(t.path("out"));
  assert.ok(mixed["0/data"] === expected["0/data"] && mixed["2/data"] === "old");
  assert.ok(readdirSync(t.path("out")).some((name) => name.endsWith(".headrace-lock")));
  await run("out");
  assert.deepEqual(treeOf(t.path("out")), expected);
});

test("a run clears the temp files of a killed one also in folders that it does not use", async (t) => {
  makeTree(t.dir, ["0/"]);
  const script = `${IMPORTS}
    async function* lines() {
      yield* manyLines();
      await new Promise(() => setInterval(() => {}, 1000));
    }
    await writeParts("{key}/data", lines(), { key: firstCharacter });`;
  const { child, exited } = startScript(t, script);
  await until(() => tempsIn(t.path("0")).length > 0);
  child.kill("SIGKILL");
  await exited;
  await writeParts(t.path("{key}/data"), ["a"], byKey);
  assert.deepEqual(treeOf(t.dir), { 0: "folder", "a/data": "a" });
});

test("a full disk ends the run while its source is stalled, and leaves nothing", async (t) => {
  const script = `${IMPORTS}
    async function* lines() {
      yield* manyLines(3000);
      await new Promise(() => {});
    }
    await writeParts("out/{key}", lines(), { key: () => "a" }).catch((error) => {
      console.log(error.code, error.path);
    });`;
  const { stdout, stderr } = await runScript(t, script, { ulimit: "-f 64" });
  assert.equal(stdout, "EFBIG out/a\n", stderr);
  assert.deepEqual(treeOf(t.dir), {});
});

test("a user can replace a read-only part with one that takes several writes", async (t) => {
  makeTree(t.dir, ["0"]);
  chmodSync(t.path("0"), 0o444);
  giveToUser(t, t.dir, t.path("0"));
  const script = `${IMPORTS} ${BECOME_USER}
    await writeParts("{key}", manyLines(), { key: firstCharacter });`;
  const { code, stderr } = await runScript(t, script);
  assert.equal(code, 0, stderr);
  const { mode, size } = statSync(t.path("0"));
  assert.deepEqual([mode & 0o777, size], [0o444, 2000 * 1024]);
});
