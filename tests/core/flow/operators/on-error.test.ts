import { from } from "@headrace/core";
import { stageContract } from "../../../support/contract.ts";
import { assert, gate, rejects, test, throws, tick } from "../../../support/index.ts";

const aborted = (signal) => new Promise((resolve) => signal.addEventListener("abort", resolve));

function refuseB(item) {
  if (item === "b") throw new Error("No b");
  return item;
}

const runs = {
  map: (flow, fn, options) => flow.map(fn, options).toArray(),
  filter: (flow, fn, options) => flow.filter(fn, options).toArray(),
  async forEach(flow, fn, options) {
    const results = [];
    await flow.forEach(
      async (item, index, signal) => results.push(await fn(item, index, signal)),
      options,
    );
    return results;
  },
};

for (const concurrency of [1, 3]) {
  stageContract(`map with onError and concurrency ${concurrency}`, {
    apply: (flow) => flow.map(refuseB, { concurrency, onError() {} }),
    input: ["a", "b", "c"],
    expected: ["a", "c"],
  });

  for (const [name, run] of Object.entries(runs)) {
    const title = `${name} with concurrency ${concurrency}`;

    test(`${title} gives a failed item to onError, awaits that and skips the item`, async () => {
      for (const fn of [refuseB, async (item) => refuseB(item)]) {
        const failures = [];
        async function onError(error, ...rest) {
          await tick(3);
          return failures.push([error.message, ...rest]);
        }
        const results = await run(from(["a", "b", "c", "b"]), fn, { concurrency, onError });
        assert.deepEqual(results, ["a", "c"]);
        assert.deepEqual(failures, [
          ["No b", "b", 1],
          ["No b", "b", 3],
        ]);
      }
    });

    test(`${title} fails with what onError throws`, async () => {
      const fatal = new Error("Too many failures");
      const onError = () => Promise.reject(fatal);
      await rejects(run(from(["a", "b"]), refuseB, { concurrency, onError }), fatal);
    });

    test(`${title} gives onError neither an abort nor the source's error`, async () => {
      const controller = new AbortController();
      const reason = new Error("Enough");
      const failures = [];
      const options = { concurrency, onError: (error) => failures.push(error) };
      async function fn(_item, _index, signal) {
        void tick().then(() => controller.abort(reason));
        await aborted(signal);
        throw new Error("Socket closed");
      }
      await rejects(run(from([1, 2], { signal: controller.signal }), fn, options), reason);
      await rejects(run(from(["b"]).map(refuseB), String, options), /No b/);
      assert.deepEqual(failures, []);
    });
  }
}

test("a callback's own timeout is a failure of its item", async () => {
  const names = [];
  const fn = () => Promise.reject(new DOMException("Too slow", "TimeoutError"));
  await from([1]).forEach(fn, { onError: (error) => names.push(error.name) });
  assert.deepEqual(names, ["TimeoutError"]);
});

test("map with onError keeps results that are undefined or false", async () => {
  const results = from([undefined, "b", false]).map(refuseB, { onError() {} });
  assert.deepEqual(await results.toArray(), [undefined, false]);
});

test("take gets its count after skipped items, and no call beyond them is made", async () => {
  const calls = [];
  const fn = (item) => calls.push(item) && refuseB(item);
  const results = from(["b", "a", "c", "d"])
    .map(fn, { onError() {} })
    .take(2);
  assert.deepEqual(await results.toArray(), ["a", "c"]);
  assert.deepEqual(calls, ["b", "a", "c"]);
});

test("an abort waits for an onError that is running", async () => {
  const controller = new AbortController();
  const release = gate();
  const onError = () => {
    controller.abort(new Error("Enough"));
    void tick(5).then(() => release.open());
    return release;
  };
  await rejects(from(["b"]).forEach(refuseB, { onError, signal: controller.signal }), /Enough/);
  assert.ok(release.isOpen);
});

test("a bad onError is refused before the flow is taken", async () => {
  const flow = from([1]);
  throws(() => flow.map(String, { onError: "skip" }), TypeError, /onError must be a function/);
  await rejects(flow.forEach(String, { onError: null }), TypeError, /onError/);
  assert.deepEqual(await flow.toArray(), [1]);
});
