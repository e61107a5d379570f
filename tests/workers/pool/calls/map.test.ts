import { from } from "@headrace/core";
import { pool } from "@headrace/workers";
import { contextOf } from "../../../../packages/workers/src/worker/user/contexts.ts";
import { readUntilError } from "../../../support/contract/content.ts";
import { probe, stageContract } from "../../../support/contract.ts";
import { assert, fc, property, rejects, test, throws, until } from "../../../support/index.ts";
import { MIB, noise, ownPool, range, sharedFlags, tasks } from "../../support.ts";

const mapped = (items, name, options = {}, on = pool) =>
  from(items).pipeThrough(on.map(tasks, { export: name, ...options }));

stageContract("pool.map", {
  make: () => pool.map(tasks, { export: "fail", context: { at: -1, how: "throw" } }),
  input: range(50),
  expected: range(50),
  bad: { input: [...range(40), -1, 41], good: range(40), error: "E_PRICE" },
});

stageContract("pool.map of bytes", {
  make: () => pool.map(tasks),
  input: noise(10_000),
  expected: noise(10_000),
});

test("map keeps the order, whichever items are slow", async (t) => {
  const trio = ownPool(t, 3);
  await property(
    [fc.nat(4000), fc.array(fc.nat(4000), { maxLength: 4 }), fc.constantFrom("sync", "async")],
    async (length, context, pace) => {
      const results = mapped(probe(range(length), { pace }), "slowAt", { context }, trio);
      assert.deepEqual(await results.toArray(), range(length));
    },
    { numRuns: 12 },
  );
});

test("map keeps undefined results and awaits async ones", async () => {
  assert.deepEqual(await mapped(["a", "long"], "ifLong").toArray(), [undefined, "long"]);
  assert.deepEqual(await mapped(range(20), "later").toArray(), range(20));
  assert.deepEqual(await mapped([], "double").toArray(), []);
});

test("an unordered map goes on past a slow item", async (t) => {
  const context = { at: 0, flags: sharedFlags() };
  const seen = [];
  await mapped(range(20_000), "hold", { context, ordered: false }, ownPool(t, 2)).forEach((n) => {
    if (seen.push(n) === 19_999) Atomics.store(context.flags, 1, 1);
  });
  assert.deepEqual(seen, [...range(20_000).slice(1), 0]);
});

test("an ordered map reads only so far past a slow item", async (t) => {
  const context = { at: 0, flags: sharedFlags() };
  const source = probe(range(100_000), { pace: "sync" });
  const results = mapped(source, "hold", { context }, ownPool(t, 2)).toArray();
  await until(() => Atomics.load(context.flags, 0));
  await new Promise((resolve) => setTimeout(resolve, 200));
  assert.ok(source.pulls < 8000, `It read ${source.pulls} items`);
  Atomics.store(context.flags, 1, 1);
  assert.equal((await results).length, 100_000);
});

test("cheap items share messages, also when they come one by one", async () => {
  for (const pace of ["sync", "async"]) {
    const batches = await mapped(probe(range(30_000), { pace }), "batchNumber").toArray();
    assert.ok(new Set(batches).size < 1000, `${new Set(batches).size} batches`);
  }
});

test("heavy items travel alone and spread over the threads", async (t) => {
  const duo = ownPool(t, 2);
  const context = { flags: sharedFlags(), threads: 2 };
  assert.deepEqual(await mapped([0, 1], "meet", { context }, duo).toArray(), [0, 1]);
  const batches = await mapped(range(10), "batchNumber", { context: 51 }, duo).toArray();
  assert.equal(new Set(batches).size, 10);
});

test("large items travel a few at a time, also inside records", async () => {
  const text = "x".repeat(MIB / 2);
  for (const item of [text, { id: 1, text }, [text]]) {
    const batches = await mapped(Array(40).fill(item), "batchNumber").toArray();
    assert.ok(new Set(batches).size >= 20);
  }
});

test("take passes its count on, so no further item is worked on", async () => {
  const context = sharedFlags();
  assert.deepEqual(await mapped(range(5000), "count", { context }).take(3).toArray(), [0, 1, 2]);
  assert.equal(context[0], 3);
});

test("a quiet source holds back no finished result", async () => {
  const reader = mapped(probe([1, 2], { after: "stall" }), "double").getReader();
  assert.deepEqual([(await reader.read()).value, (await reader.read()).value], [2, 4]);
  await reader.cancel();
});

test("a result that the function reuses arrives as it was returned", async () => {
  const readers = { flat: (r) => r.n, deep: (r) => r.inner.n, bytes: (r) => r[0] };
  for (const [context, read] of Object.entries(readers)) {
    assert.deepEqual(
      await mapped(range(200), "reusing", { context }).map(read).toArray(),
      range(200),
    );
  }
});

test("each of many flows has its own context", async () => {
  const flows = range(12).map((context) =>
    mapped(range(100), "withContext", { context }).toArray(),
  );
  assert.deepEqual(
    await Promise.all(flows),
    range(12).map((context) => range(100).map((n) => [n, context])),
  );
});

test("a thread is sent a flow's context once", async (t) => {
  const options = { context: { calls: 0 } };
  const results = await mapped(range(3000), "countInContext", options, ownPool(t, 1)).toArray();
  assert.equal(results.at(-1).calls, 3000);
});

test("a failure comes after all results before it, ordered or not", async () => {
  const ways = { throw: "E_PRICE", uncloneable: "ERR_WORKER" };
  for (const [how, code] of Object.entries(ways)) {
    for (const ordered of [true, false]) {
      const options = { context: { at: 2500, how }, ordered };
      const { items, failure } = await readUntilError(mapped(range(9000), "fail", options));
      await rejects(failure, code);
      const before = ordered ? items : items.filter((n) => n < 2500).sort((a, b) => a - b);
      assert.deepEqual(before, range(2500));
    }
  }
});

test("an item that cannot be cloned fails the flow after the items before it", async () => {
  const { items, failure } = await readUntilError(mapped([...range(700), { fn() {} }, 1]));
  await rejects(failure, "ERR_WORKER", /^An item cannot be cloned/);
  assert.deepEqual(items, range(700));
});

test("a thread that dies fails the flow after all results before it, and the pool goes on", async () => {
  for (const how of ["exit", "crash"]) {
    const source = probe(range(9000), { pace: "sync" });
    const options = { context: { at: 5000, how } };
    const { items, failure } = await readUntilError(mapped(source, "fail", options));
    await rejects(failure, "ERR_WORKER", /stopped in the middle/);
    assert.equal(items.length, 5000, `${items.length} results before the ${how}`);
    assert.deepEqual(items, range(5000));
    assert.equal(source.releases, 1);
    assert.deepEqual(await mapped([1], "double").toArray(), [2]);
  }
});

test("an abort ends an item that spins, and the pool goes on", async (t) => {
  const single = ownPool(t, 1);
  const context = { at: 3, flags: sharedFlags() };
  const controller = new AbortController();
  const results = mapped(
    range(9),
    "hold",
    { context, signal: controller.signal },
    single,
  ).toArray();
  await until(() => Atomics.load(context.flags, 0));
  controller.abort();
  await rejects(results, controller.signal.reason);
  assert.deepEqual(await mapped([1], "double", {}, single).toArray(), [2]);
});

test("nothing is still at work after an early exit", async () => {
  const context = sharedFlags();
  for await (const n of mapped(range(1e6), "count", { context })) if (n === 5000) break;
  const calls = Atomics.load(context, 0);
  await Promise.all(range(4).map(() => pool.run(tasks, 0, { export: "later" })));
  assert.equal(Atomics.load(context, 0), calls);
});

test("map refuses bad arguments at the call, and a missing export at the first item", async () => {
  throws(() => pool.map("tasks.js"), TypeError, /^module/);
  throws(() => pool.map(tasks, { ordered: "no" }), TypeError, /^ordered/);
  throws(() => pool.map(tasks, { context: () => {} }), "ERR_WORKER", /^context/);
  await rejects(mapped([1], "triple").toArray(), "ERR_WORKER", /"triple"/);
});

test("a context keeps its state however many flows share the thread", async (t) => {
  const single = ownPool(t, 1);
  const options = { context: { calls: 0 } };
  const flows = range(20).map(() => {
    const { readable, writable } = new TransformStream();
    const results = mapped(readable, "countInContext", options, single);
    return { writer: writable.getWriter(), results: results.values() };
  });
  for (const calls of [1, 2, 3]) {
    for (const { writer, results } of flows) {
      const [, { value }] = await Promise.all([writer.write(0), results.next()]);
      assert.equal(value.calls, calls);
    }
  }
  for (const { results } of flows) await results.return();
});

test("a thread lets go of a context when its flow has ended", () => {
  const ended = new Int32Array(new SharedArrayBuffer(4));
  contextOf(1, { value: "kept", ended });
  assert.equal(contextOf(1, undefined).value, "kept");
  Atomics.store(ended, 0, 1);
  assert.equal(contextOf(1, undefined), undefined);
});

test("a view of shared memory reaches the function as shared, from any source", async () => {
  for (const View of [Uint8Array, Int32Array]) {
    const shared = new View(new SharedArrayBuffer(8), 4, 1);
    const twice = (function* () {
      yield* [shared, shared];
    })();
    await mapped(twice, "increment").toArray();
    assert.equal(shared[0], 2);
  }
});

test("a deeply nested result arrives or is ERR_WORKER, after the results before it", async (t) => {
  const single = ownPool(t, 1);
  const depthOf = (value) => {
    let depth = 0;
    for (let level = value; level; level = level.next) depth++;
    return depth;
  };
  assert.deepEqual(
    (await mapped([1, 800, 2], "nest", {}, single).toArray()).map(depthOf),
    [1, 800, 2],
  );
  for (const depth of [4000, 7000, 200_000]) {
    const depths = [];
    const outcome = await mapped([1, 2, depth], "nest", {}, single)
      .forEach((value) => void depths.push(depthOf(value)))
      .catch((error) => error.code);
    // Runtimes differ in how deep they can go.
    assert.deepEqual(
      [depths, outcome],
      outcome ? [[1, 2], "ERR_WORKER"] : [[1, 2, depth], undefined],
    );
    await rejects(single.run(tasks, depth, { export: "throwNested" }), "E_DEEP");
  }
});

test("the pool's calls refuse the options of other calls that they cannot honour", async () => {
  throws(
    () => pool.map(tasks, { onError() {} }),
    TypeError,
    /^onError is not an option of pool.map/,
  );
  throws(() => pool.mapLines("a", tasks, { start: 5 }), TypeError, /^start /);
  throws(() => pool.gzip({ maxBytes: 1 }), TypeError, /^maxBytes /);
  await rejects(pool.run(tasks, 1, { retries: 2 }), TypeError, /^retries /);
  await rejects(pool.hash(["a"], { hash: "md5" }), TypeError, /^hash /);
  await rejects(pool.hashFile("a", { integrity: "sha256:00" }), TypeError, /^integrity /);
  await rejects(pool.hashTree("a", { maxBytes: 1 }), TypeError, /^maxBytes /);
  assert.equal(await pool.run(tasks, 1, { label: "a key of the caller's own" }), 1);
  const signal = AbortSignal.abort(new Error("Enough."));
  await rejects(from("a").pipeThrough(pool.gzip({ signal })).bytes(), signal.reason);
});
