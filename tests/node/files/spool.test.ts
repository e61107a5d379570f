import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { spool } from "@headrace/node";
import { sinkContract } from "../../support/contract.ts";
import { assert, openDescriptors, rejects, runScript, test } from "../../support/index.ts";

sinkContract("spool", {
  async run(flow, options, t) {
    const saved = await spool(flow, { ...options, dir: t.dir });
    return saved.read().bytes().finally(saved.dispose);
  },
  input: new Uint8Array(randomBytes(100_000)),
  held: (t) => openDescriptors(t.dir) + fs.readdirSync(t.dir).length,
  failing: { run: (flow, _, t) => spool(flow, { dir: t.dir, maxBytes: 10 }), error: "ERR_LIMIT" },
});

test("a spool is private, can be read side by side and by range, and goes on disposal", async () => {
  const saved = await spool(new Response("once only"), { hash: "md5" });
  assert.deepEqual([saved.bytes, saved.hash.length, dirname(saved.path)], [9, 32, tmpdir()]);
  assert.equal(fs.statSync(saved.path).mode & 0o777, 0o600);
  const both = await Promise.all([saved.read().text(), saved.read({ start: 5 }).text()]);
  assert.deepEqual(both, ["once only", "only"]);
  await saved[Symbol.asyncDispose]();
  await saved.dispose();
  await rejects(saved.read().text(), "ENOENT");
});

test("spool refuses the options of a file that has a name", async () => {
  await rejects(spool("x", { exists: "fail" }), TypeError, /^exists/);
  await rejects(spool("x", { dir: 1 }), TypeError, /^dir/);
});

test("a spool that is never disposed of goes at exit", async (t) => {
  const script = `import { spool } from "@headrace/node";
    console.log(await (await spool("kept", { dir: ".", mode: 0o644 })).read().text());`;
  assert.equal((await runScript(t, script)).stdout, "kept\n");
  assert.deepEqual(fs.readdirSync(t.dir), []);
});
