import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { HeadraceError } from "@headrace/core";
import { createPool, pool } from "@headrace/workers";
import {
  assert,
  gate,
  listenerCount,
  rejects,
  runScript,
  test,
  until,
} from "../../../support/index.ts";
import { MIB, noise, ownPool, range, sha256, sharedFlags, tasks } from "../../support.ts";

const failing = (how, on = pool) => on.run(tasks, 0, { export: "fail", context: { at: 0, how } });

test("run calls an export on another thread, by URL or absolute path", async () => {
  for (const module of [tasks, tasks.href, fileURLToPath(tasks)]) {
    assert.deepEqual(
      await pool.run(module, new Map([[1n, new Date(5)]])),
      new Map([[1n, new Date(5)]]),
    );
  }
  assert.ok((await pool.run(tasks, 0, { export: "thread" })) > 0);
  assert.equal(await pool.run(tasks, "a", { export: "later" }), "a");
  assert.equal(await pool.run(tasks, undefined), undefined);
  assert.equal(await pool.run("data:text/javascript,export default (n) => n + 1", 1), 2);
});

test("run takes TypeScript, CommonJS, and a path with odd characters", async (t) => {
  writeFileSync(t.path("a.mts"), "enum N { Two = 2 }\nexport default (n: number) => n * N.Two;");
  writeFileSync(t.path("b.cjs"), "Object.assign(module.exports, { ['add' + 1]: (n) => n + 1 });");
  writeFileSync(t.path("c é #1.mjs"), "export default (n) => -n;");
  assert.equal(await pool.run(t.path("a.mts"), 4), 8);
  assert.equal(await pool.run(t.path("b.cjs"), 4, { export: "add1" }), 5);
  assert.equal(await pool.run(t.path("c é #1.mjs"), 4), -4);
});

test("run clones its input and context at the call, and sends only a view's own bytes", async () => {
  const value = { list: [0] };
  const calls = range(9).map((n) => {
    value.list[0] = n;
    return pool.run(tasks, value, { export: "withContext", context: value });
  });
  assert.deepEqual(
    await Promise.all(calls),
    range(9).map((n) => [{ list: [n] }, { list: [n] }]),
  );
  assert.equal(await pool.run(tasks, noise(MIB).subarray(5, 8), { export: "memorySize" }), 3);
});

test("run refuses bad arguments by name", async () => {
  await rejects(pool.run("./tasks.js", 0), TypeError, /^module .*import\.meta\.url/);
  await rejects(pool.run(sha256, 0), TypeError, /^module/);
  await rejects(pool.run(tasks, 0, { export: 1 }), TypeError, /^export/);
  await rejects(pool.run(tasks, 0, "double"), TypeError, /^options/);
});

test("a worker's error arrives with its name, message, code, stack, fields and cause", async () => {
  const expected = { name: "PriceError", message: "No price", code: "E_PRICE", sku: 7 };
  const error = await rejects(failing("throw"), RangeError, expected, { stack: /tasks\.js:\d+/ });
  assert.ok(error.cause instanceof TypeError);
  assert.equal(error.cause.message, "The cause");
});

test("whatever else a worker throws arrives too", async () => {
  const { errors } = await rejects(failing("reject"), AggregateError, /Both/);
  assert.deepEqual([errors[0].name, errors[1]], ["SyntaxError", "two"]);
  await rejects(failing("dom"), { name: "TimeoutError", message: "Too late", code: 23 });
  assert.equal(await failing("text").catch((thrown) => thrown), "Just text");
  await rejects(failing("odd"), "E_ODD");
  await rejects(failing("circle"), /Round/);
});

test("a value that cannot be cloned is a clear error, in either direction", async () => {
  await rejects(pool.run(tasks, { fn() {} }), "ERR_WORKER", /^input cannot be cloned/);
  await rejects(pool.run(tasks, 0, { context: Symbol() }), "ERR_WORKER", /^context cannot/);
  await rejects(failing("uncloneable"), HeadraceError, "ERR_WORKER", /result of the export "fail"/);
  assert.equal(await pool.run(tasks, 1), 1);
});

test("a missing or broken module and a missing export are clear errors", async (t) => {
  writeFileSync(t.path("broken.mjs"), "export default (");
  writeFileSync(t.path("throws.mjs"), "throw new Error('No config');");
  writeFileSync(t.path("empty.mjs"), "export {};");
  await rejects(pool.run(t.path("none.mjs"), 0), "ERR_WORKER", /could not load .*none\.mjs/);
  await rejects(pool.run(t.path("broken.mjs"), 0), "ERR_WORKER", /could not load .*broken\.mjs/);
  const { cause } = await rejects(pool.run(t.path("throws.mjs"), 0), "ERR_WORKER");
  assert.equal(cause.message, "No config");
  await rejects(pool.run(t.path("empty.mjs"), 0), "ERR_WORKER", /"default".*Export one/);
  for (const name of ["triple", "notAFunction", "toString"]) {
    await rejects(pool.run(tasks, 0, { export: name }), "ERR_WORKER", /one of: .*double/);
  }
  assert.equal(await pool.run(tasks, 1), 1);
});

const mishaps = {
  throws: (on) => rejects(failing("throw", on), "E_PRICE"),
  exits: (on) => rejects(failing("exit", on), "ERR_WORKER", /stopped in the middle/),
  crashes: (on) => rejects(failing("crash", on), "ERR_WORKER", /Nobody catches this/),
  async "spins until aborted"(on) {
    const controller = new AbortController();
    const { signal } = controller;
    const context = { at: 0, flags: sharedFlags() };
    const spinning = rejects(on.run(tasks, 0, { export: "hold", context, signal }), /Enough/);
    await until(() => Atomics.load(context.flags, 0));
    controller.abort(new Error("Enough"));
    await spinning;
    assert.equal(listenerCount(signal), 0);
  },
};

for (const [what, mishap] of Object.entries(mishaps)) {
  test(`after a worker ${what}, the next task works and a hash under way is unharmed`, async (t) => {
    const single = ownPool(t, 1);
    const [midway, resume] = [gate(), gate()];
    const bytes = noise(8 * MIB);
    const hashing = single.hash(
      (async function* () {
        yield bytes.subarray(0, 7 * MIB);
        midway.open();
        await resume;
        yield bytes.subarray(7 * MIB);
      })(),
    );
    await midway;
    const [, queued] = await Promise.all([mishap(single), single.run(tasks, "queued")]);
    resume.open();
    assert.deepEqual([queued, await single.run(tasks, "next")], ["queued", "next"]);
    assert.equal(await hashing, sha256(bytes));
  });
}

test("a task that is aborted before its turn never runs, and harms no other", async (t) => {
  const single = ownPool(t, 1);
  const context = { at: 0, flags: sharedFlags() };
  const counter = sharedFlags();
  const holding = single.run(tasks, 0, { export: "hold", context });
  const controller = new AbortController();
  const counting = { export: "count", context: counter, signal: controller.signal };
  const waiting = single.run(tasks, 0, counting);
  controller.abort();
  await rejects(waiting, controller.signal.reason);
  await rejects(single.run(tasks, 0, counting), controller.signal.reason);
  assert.equal(await single.hash(["abc"]), sha256("abc"));
  Atomics.store(context.flags, 1, 1);
  assert.deepEqual([await holding, await single.run(tasks, 1), counter[0]], [0, 1, 0]);
});

test("a task that is aborted while its thread starts never runs", async (t) => {
  const single = ownPool(t, 1);
  const counter = sharedFlags();
  const controller = new AbortController();
  const { signal } = controller;
  const starting = single.run(tasks, 0, { export: "count", context: counter, signal });
  controller.abort();
  await rejects(starting, signal.reason);
  assert.deepEqual([await single.run(tasks, 1), counter[0]], [1, 0]);
});

test("a pool runs as many tasks at once as it has threads, and no more", async (t) => {
  const trio = ownPool(t, 3);
  const context = { flags: sharedFlags(), threads: 3 };
  await Promise.all(range(3).map((n) => trio.run(tasks, n, { export: "meet", context })));
  const threads = await Promise.all(range(30).map(() => trio.run(tasks, 0, { export: "thread" })));
  assert.equal(new Set(threads).size, 3);
});

test("close ends a task that spins, and fails those that wait", async () => {
  const single = createPool({ threads: 1 });
  const context = { at: 0, flags: sharedFlags() };
  const calls = [single.run(tasks, 0, { export: "hold", context }), single.run(tasks, 1)];
  const failures = calls.map((call) => rejects(call, "ERR_WORKER", /closed/));
  await until(() => Atomics.load(context.flags, 0));
  await Promise.all([single.close(), ...failures]);
});

test("a script exits by itself after tasks that fail, and loses no output of a worker", async (t) => {
  const result = await runScript(
    t,
    `import { pool } from "@headrace/workers";
    const tasks = ${JSON.stringify(tasks)};
    const signal = AbortSignal.timeout(1);
    const context = { at: 0, how: "exit", flags: new Int32Array(new SharedArrayBuffer(8)) };
    await pool.run(tasks, 0, { export: "hold", context, signal }).catch(() => {});
    await pool.run(tasks, 0, { export: "fail", context }).catch(() => {});
    await pool.run(tasks, "one", { export: "say" });
    await pool.run(tasks, "two", { export: "say" });`,
  );
  assert.deepEqual(result, { code: 0, signal: null, stdout: "one\ntwo\n", stderr: "" });
});
