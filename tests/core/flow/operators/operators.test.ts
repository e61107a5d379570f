import { concat, from, stage } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import { assert, gate, rejects, test, tick } from "../../../support/index.ts";
import { boom, byHand, naturals, range, utf8, watch } from "../samples.ts";

const paces = {
  sync: (fn) => fn,
  async: (fn) => async (item, index) => fn(item, index),
  mixed: (fn) => (item, index) =>
    index % 3 === 1 ? Promise.resolve(fn(item, index)) : fn(item, index),
};

for (const [pace, paced] of Object.entries(paces)) {
  test(`callbacks get each item's index, across batches (${pace})`, async () => {
    const items = range(2500);
    const indices = await from(items)
      .drop(1)
      .map(paced((_, index) => index))
      .toArray();
    assert.deepEqual(indices, range(2499));
    const last = await from(items)
      .filter(paced((_, index) => index > 2497))
      .toArray();
    assert.deepEqual(last, [2498, 2499]);
    const pairs = await from(["a", "b"])
      .flatMap(paced((item, index) => [item, index]))
      .toArray();
    assert.deepEqual(pairs, ["a", 0, "b", 1]);
  });

  const tails = {
    "take(3)": [(flow) => flow.take(3).toArray(), 3],
    "take(0)": [(flow) => flow.take(0).toArray(), 0],
    "first()": [(flow) => flow.first(), 1],
    "drop(2).take(3)": [(flow) => flow.drop(2).take(3).toArray(), 5],
    "filter().take(2)": [
      (flow) =>
        flow
          .filter((n) => n % 3 === 0)
          .take(2)
          .toArray(),
      4,
    ],
    "batch(2).take(2)": [(flow) => flow.batch(2).take(2).toArray(), 4],
    "flatMap().take(2)": [
      (flow) =>
        flow
          .flatMap((n) => [n])
          .take(2)
          .toArray(),
      2,
    ],
    "concat().take(3)": [(flow) => concat([0], flow).take(3).toArray(), 2],
    "a stage and take(3)": [
      (flow) =>
        flow
          .pipeThrough(stage((input) => input))
          .take(3)
          .toArray(),
      3,
    ],
  };
  for (const [tail, [run, expected]] of Object.entries(tails)) {
    test(`map runs only the ${expected} calls that ${tail} needs (${pace})`, async () => {
      for (const concurrency of [1, 8]) {
        let sent = 0;
        await run(
          from(naturals()).map(
            paced(() => sent++),
            { concurrency },
          ),
        );
        assert.equal(sent, expected);
      }
    });
  }
}

test("an async map starts a call only when its result is asked for", async () => {
  let calls = 0;
  const results = from(naturals())
    .map(async () => calls++)
    .values();
  await results.next();
  await results.next();
  await tick(3);
  assert.equal(calls, 2);
  await results.return();
});

test("a sync map runs one batch ahead at most, and less for long strings and bytes", async () => {
  const results = [
    [1, 1024],
    ["x".repeat(65_536), 4],
    [utf8("x"), 1],
    [new ArrayBuffer(1), 1],
  ];
  for (const [result, most] of results) {
    let calls = 0;
    const reader = from(naturals())
      .map(() => ++calls && result)
      .getReader();
    await reader.read();
    await tick(3);
    assert.ok(calls <= most, `${calls} calls ran, where ${most} may`);
    await reader.cancel();
  }
});

for (const operator of ["map", "flatMap"]) {
  test(`${operator} signals and awaits a call that runs behind delivered items`, async () => {
    const call = gate();
    let given;
    const reader = from(naturals())
      [operator]((n, _index, signal) => {
        given = signal;
        return n === 0 ? [n] : call;
      })
      .getReader();
    await reader.read();
    // The second call has started by now, or starts with this read.
    const second = reader.read();
    await tick(3);
    const cancelled = watch(reader.cancel(boom));
    await tick(3);
    assert.deepEqual([given.reason, cancelled.settled], [boom, false]);
    call.fail(new Error("An answer to the signal"));
    await Promise.all([cancelled, second]);
  });
}

test("a filter that lets nothing through still lets a timer run", async () => {
  const signal = AbortSignal.timeout(5);
  await rejects(
    from(naturals())
      .filter(() => false)
      .first({ signal }),
    { name: "TimeoutError" },
  );
});

test("flatMap takes whatever from takes", async () => {
  const parts = [
    "ab",
    [],
    new Set([1]),
    from([2]),
    [Promise.resolve(3)],
    new Blob(["c"]),
    probe([4]),
  ];
  const items = await from(range(parts.length))
    .flatMap((n) => parts[n])
    .toArray();
  assert.deepEqual(items, ["ab", 1, 2, 3, utf8("c"), 4]);
});

test("flatMap refuses a result that is no source, after the good items", async () => {
  const seen = [];
  const flow = from([{ tags: [1] }, {}]).flatMap((post) => post.tags);
  await rejects(
    flow.forEach((n) => void seen.push(n)),
    TypeError,
    /result of a flatMap callback/,
  );
  assert.deepEqual(seen, [1]);
});

test("flatMap releases each source before the next call, and the open one on early exit", async () => {
  const opened = [];
  const flow = from(naturals()).flatMap((n) => {
    assert.ok(opened.every((source) => source.releases === 1));
    opened.push(probe([n, n]));
    return opened.at(-1);
  });
  assert.deepEqual(await flow.take(3).toArray(), [0, 0, 1]);
  assert.deepEqual(
    opened.map((source) => [source.cancels, source.releases]),
    [
      [0, 1],
      [1, 1],
    ],
  );
});

test("flatMap releases a source that its callback returns after the abort", async () => {
  const controller = new AbortController();
  const { calls, fn } = byHand();
  const result = watch(from([1]).flatMap(fn).toArray({ signal: controller.signal }));
  await tick(5);
  controller.abort(boom);
  const late = probe([1]);
  calls[0].open(late);
  await rejects(result, boom);
  assert.deepEqual([late.pulls, late.releases], [0, 1]);
});

test("take and drop cut at any count", async () => {
  const items = range(2100);
  for (const count of [0, 1, 1024, 2099, 2100, 5000, Infinity]) {
    assert.deepEqual(await from(items).take(count).toArray(), items.slice(0, count));
    assert.deepEqual(await from(items).drop(count).toArray(), items.slice(count));
  }
});

test("take closes its source before the last item is handled, and reads no further", async () => {
  const source = probe([1, 2], { after: boom });
  const releases = await from(source)
    .take(2)
    .map(() => source.releases)
    .toArray();
  assert.deepEqual(releases, [0, 1]);
  assert.equal(source.pulls, 2);
});
