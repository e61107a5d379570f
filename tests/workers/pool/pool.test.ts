import { createPool, pool } from "@headrace/workers";
import { BuiltinThreads } from "../../../packages/workers/src/pool/threads/builtin-threads.ts";
import { probe } from "../../support/contract.ts";
import { assert, gate, rejects, runScript, test, throws, until } from "../../support/index.ts";
import { MIB, noise, sha256 } from "../support.ts";

test("a script that hashes once and never closes the pool exits by itself", async (t) => {
  const result = await runScript(
    t,
    `import { pool } from "@headrace/workers";
    pool.hash(["abc"]).then((digest) => console.log(digest));`,
  );
  assert.deepEqual(result, { code: 0, signal: null, stdout: `${sha256("abc")}\n`, stderr: "" });
});

test("a stream that stalls for ever does not keep the process alive", async (t) => {
  const { code, stdout } = await runScript(
    t,
    `import { pool } from "@headrace/workers";
    pool.hash((async function* () {
      yield new Uint8Array(3e6);
      console.log("stalled");
      await new Promise(() => {});
    })());`,
  );
  assert.deepEqual([code, stdout], [0, "stalled\n"]);
});

test("createPool refuses a bad number of threads", () => {
  throws(() => createPool({ threads: 0 }), RangeError, /^threads/);
  throws(() => createPool({ threads: 1.5 }), RangeError, /^threads/);
  throws(() => createPool(2), TypeError, /^options/);
});

test("a pool of one's own stays closed, and the shared one starts again", async () => {
  const own = createPool({ threads: 1 });
  for (const each of [own, pool]) assert.equal(await each.hash(["abc"]), sha256("abc"));
  await Promise.all([own.close(), own[Symbol.asyncDispose](), pool.close()]);
  await rejects(own.hash(["abc"]), "ERR_WORKER", /closed/);
  assert.equal(await pool.hash(["abc"]), sha256("abc"));
});

test("closing a pool fails a hash under way and releases its source", async () => {
  const own = createPool({ threads: 1 });
  const midway = gate();
  const chunk = noise(MIB);
  const source = probe(
    (function* () {
      for (let count = 0; ; count++) {
        if (count === 10) midway.open();
        yield chunk;
      }
    })(),
  );
  const failing = rejects(own.hash(source), "ERR_WORKER", /closed/);
  await midway;
  await own.close();
  await failing;
  assert.equal(source.cancels, 1);
});

test("closing a pool whose thread is still starting fails the work that waits", async () => {
  for (const wait of [0, 1, 10]) {
    const own = createPool();
    const hashing = own.hash(many());
    const failing = rejects(hashing, "ERR_WORKER", /closed/);
    await new Promise((resolve) => setTimeout(resolve, wait));
    await own.close();
    await failing;
  }
  function* many() {
    for (;;) yield "text";
  }
});

test("an idle thread stops, but not while it holds a hash", async (t) => {
  const threads = new BuiltinThreads(1, 10);
  t.defer(() => threads.close());
  const thread = threads.pin();
  const block = { stream: 1, bytes: Uint8Array.of(97), algorithm: undefined, last: false };
  await thread.run("hashBlock", { ...block, algorithm: "sha256" });
  await new Promise((resolve) => setTimeout(resolve, 40));
  assert.equal(await thread.run("hashBlock", { ...block, last: true }), sha256("aa"));
  thread.unpin();
  await until(async () => {
    await new Promise((resolve) => setTimeout(resolve, 30));
    return thread.run("dropHash", 1).catch(() => true);
  });
  await rejects(threads.run("hashBlock", block), "ERR_WORKER", /has stopped/);
});
