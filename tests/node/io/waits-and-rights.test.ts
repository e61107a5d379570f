import { execFileSync } from "node:child_process";
import fs from "node:fs";
import promises from "node:fs/promises";
import process from "node:process";
import { append, copy, read, write } from "@headrace/node";
import { assert, openDescriptors, rejects, runScript, test, until } from "../../support/index.ts";
import { runUnder, runUnprivileged } from "../../support/launch.ts";
import { makeTree } from "../../support/tree.ts";

const text = (path) => fs.readFileSync(path, "utf8");

function fifos(t, count) {
  const paths = Array.from({ length: count }, (_, i) => t.path(`fifo${i}`));
  execFileSync("mkfifo", paths);
  return paths;
}

test("writes to FIFOs without readers hold up no other write", async (t) => {
  makeTree(t.dir, { source: "x" });
  const paths = fifos(t, 60);
  const calls = [
    (path) => write(path, "x"),
    (path) => append(path, "x"),
    (path) => copy(t.path("source"), path),
  ];
  const waiting = paths.map((path, i) => calls[i % 3](path));
  await write(t.path("other"), "goes through");
  for (const path of paths) assert.equal(await read(path).text(), "x");
  await Promise.all(waiting);
  await Promise.all(paths.map((path) => write(`${path}.txt`, "and afterwards")));
});

test("reads of FIFOs without writers hold up no other call, and each gets its data", async (t) => {
  const paths = fifos(t, 12);
  const stop = new AbortController();
  t.defer(() => stop.abort());
  const readings = paths.map((path) => read(path, stop).text());
  const aborted = readings.slice(10).map((reading) => rejects(reading, { name: "AbortError" }));
  await until(() => openDescriptors(t.dir) >= 10);
  await write(t.path("other"), "goes through");
  for (const path of paths.slice(0, 10)) await write(path, path);
  assert.deepEqual(await Promise.all(readings.slice(0, 10)), paths.slice(0, 10));
  stop.abort();
  await Promise.all(aborted);
  assert.equal(openDescriptors(t.dir), 0);
});

/** Node gives a child sockets where it is asked for pipes. This one passes on what they carry. */
function underNode(t, input = "") {
  const relay = `const { stdout, stderr } = require("node:child_process").spawnSync(
    process.argv[1], process.argv.slice(2), { input: ${JSON.stringify(input)}, maxBuffer: 1e8 });
    process.stdout.write(stdout); process.stderr.write(stderr);`;
  return [t.needs("node"), "-e", relay, "--"];
}

test("the standard streams can be written and read when they are sockets", async (t) => {
  fs.symlinkSync("/dev/stdout", t.path("access.log"));
  const { stdout, stderr } = await runUnder(
    t,
    underNode(t, "from the parent"),
    `import { append, openWriter, read, write } from "@headrace/node";
    await write("/dev/stdout", read("/dev/stdin"));
    await write("/dev/fd/1", "0123456789".repeat(200_000));
    await append("access.log", ", appended");
    const writer = await openWriter("/dev/stderr");
    await writer.write("to stderr");
    await writer.close();
    console.log(", still open");`,
  );
  assert.equal(stderr, "to stderr");
  assert.ok(stdout === `from the parent${"0123456789".repeat(200_000)}, appended, still open\n`);
});

test("standard output that goes to a file keeps what is in it", async (t) => {
  const script = `import fs from "node:fs"; import { append, write } from "@headrace/node";
    await write("/dev/stdout", "a");
    await append("/dev/stdout", "b");
    fs.writeSync(1, "c");
    await write("/dev/stdout", "d");`;
  for (const [redirect, expected] of [
    [">", "abcd"],
    [">>", "abcdabcd"],
  ]) {
    const { stderr } = await runUnder(t, ["sh", "-c", `exec "$@" ${redirect} log`, "sh"], script);
    assert.equal(text(t.path("log")), expected, stderr);
  }
});

test('exists: "number" finds the next name without trying each one that is taken', async (t) => {
  const number = async () => (await write(t.path("a"), "", { exists: "number" })).path;
  makeTree(t.dir, ["a", ...Array.from({ length: 599 }, (_, i) => `a_${i + 1}`)]);
  const { link } = promises;
  t.defer(() => Object.assign(promises, { link }));
  let tries = 0;
  promises.link = (...args) => link(...args).finally(() => tries++);
  assert.deepEqual([await number(), await number(), tries], [t.path("a_600"), t.path("a_601"), 4]);
  fs.rmSync(t.path("a_7"));
  assert.equal(await number(), t.path("a_7"));
});

test(
  "500 writes of promises and of small streams land with 64 descriptors to spare",
  async (t) => {
    const { code, stderr } = await runScript(
      t,
      `import { closeSync, openSync } from "node:fs"; import { from } from "@headrace/core";
      import { spool, write, writeAt } from "@headrace/node";
      await write("warm", "up");
      const taken = [];
      try { for (;;) taken.push(openSync("/dev/null", "r")); } catch {}
      for (const fd of taken.slice(0, 64)) closeSync(fd);
      const late = (data) => new Promise((resolve) => setTimeout(resolve, 100, data));
      const large = new Uint8Array(300_000);
      async function* generated() { yield "x"; yield "y"; }
      const all = (count, call) => Promise.all(Array.from({ length: count }, (_, i) => call(String(i))));
      await all(500, (name) => write("promise/" + name, late("xy")));
      await all(100, (name) => write("large/" + name, late(large)));
      await all(200, (name) => write("generator/" + name, generated()));
      await all(200, (name) => writeAt("at/" + name, 0, from(["x", "y"])));
      await all(200, () => spool(late("xy"), { dir: "spooled" }));
      await all(200, () => write("one", late("xy"), { durable: false }));`,
      { ulimit: "-n 256" },
    );
    assert.equal(code, 0, stderr);
    for (const [folder, count] of Object.entries({ promise: 500, generator: 200, at: 200 })) {
      const contents = fs.readdirSync(t.path(folder)).map((name) => text(t.path(folder, name)));
      assert.deepEqual(contents, Array(count).fill("xy"));
    }
    assert.equal(fs.statSync(t.path("large/99")).size, 300_000);
  },
  { timeout: 90_000 },
);

test("a group that cannot be kept passes no rights to the writer's group, or to others", async (t) => {
  if (process.getuid() !== 0) t.skip("only root can give a file away");
  const modes = { 640: "600", 664: "644", 604: "600", 2775: "755" };
  for (const mode of [...Object.keys(modes), "kept"]) {
    fs.writeFileSync(t.path(mode), "old");
    fs.chownSync(
      t.path(mode),
      mode === "kept" ? 1234 : 0,
      mode === "kept" ? process.getgid() : 5678,
    );
    execFileSync("chmod", [mode === "kept" ? "660" : mode, t.path(mode)]);
  }
  const { code, stderr } = await runUnprivileged(
    t,
    `import fs from "node:fs"; import { write } from "@headrace/node";
    for (const name of fs.readdirSync(".")) await write(name, "new");`,
  );
  assert.equal(code, 0, stderr);
  for (const [name, expected] of Object.entries({ ...modes, kept: "660" })) {
    const { mode, gid } = fs.statSync(t.path(name));
    assert.deepEqual([(mode & 0o7777).toString(8), gid], [expected, process.getgid()], name);
  }
});

test("a copy over such a file passes on no rights either, but a mode that is asked for is exact", async (t) => {
  if (process.getuid() !== 0) t.skip("only root can give a file away");
  for (const name of ["source", "copied", "chosen"]) {
    fs.writeFileSync(t.path(name), name, { mode: 0o640 });
    fs.chownSync(t.path(name), 0, 5678);
  }
  const { code, stderr } = await runUnprivileged(
    t,
    `import { copy } from "@headrace/node";
    await copy("source", "copied");
    await copy("source", "chosen", { mode: 0o640 });`,
  );
  assert.equal(code, 0, stderr);
  const modeOf = (name) => fs.statSync(t.path(name)).mode & 0o777;
  assert.deepEqual([modeOf("copied"), modeOf("chosen")], [0o600, 0o640]);
});

test("both of the guide's ways keep an ACL's mask from becoming the group's rights", async (t) => {
  const [setfacl, getfacl] = [t.needs("setfacl"), t.needs("getfacl")];
  const path = t.path("out");
  fs.writeFileSync(path, "old", { mode: 0o600 });
  execFileSync(setfacl, ["-m", "u:1234:rw", path]);
  const acl = () => execFileSync(getfacl, ["-cnp", path]).toString().trim().split("\n");
  await write(path, "new", { atomic: false });
  assert.deepEqual(acl(), ["user::rw-", "user:1234:rw-", "group::---", "mask::rw-", "other::---"]);
  await write(path, "newer", { mode: 0o600 });
  assert.deepEqual(acl(), ["user::rw-", "group::---", "other::---"]);
});
