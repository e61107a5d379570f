import { from, merge } from "@headrace/core";
import { probe, sourceContract, stageContract } from "../../support/contract.ts";
import { assert, fc, gate, property, rejects, test, throws, tick } from "../../support/index.ts";

const error = new Error("A source fails");
const sorted = (items) => items.toSorted((a, b) => a - b);

let opened = 0;
function* counted(items, fail = false) {
  opened++;
  try {
    yield* items;
    if (fail) throw error;
  } finally {
    opened--;
  }
}

function* forEver(item) {
  for (;;) yield item;
}

sourceContract("merge", {
  open: () => merge(counted([1, 3, 5]), [], counted([2, 4])),
  expected: [1, 2, 3, 4, 5],
  view: sorted,
  held: () => opened,
  stalled: () => merge(counted([1]), new Promise(() => {})),
  failing: { open: () => merge(counted([1, 3], true), counted([2])), good: [1, 2, 3], error },
});

stageContract("merge with an empty source", {
  apply: (flow) => merge(flow, []),
  input: "Příliš žluťoučký kůň",
  expected: "Příliš žluťoučký kůň",
});

test("merge of nothing is empty", async () => {
  assert.deepEqual(await merge().toArray(), []);
});

test("merge gives items in the order they arrive, and a quiet source holds up no other", async () => {
  const [a, b, c] = [gate(), gate(), gate()];
  const reader = merge(a, b, c).getReader();
  for (const [source, item] of [
    [c, 3],
    [a, 1],
    [b, 2],
  ]) {
    const next = reader.read();
    await tick();
    source.open([item]);
    assert.equal((await next).value, item);
  }
  assert.equal((await reader.read()).done, true);
});

test("merge lets sources that have items ready take turns", async () => {
  assert.deepEqual(await merge([1, 2, 3], ["a", "b"]).toArray(), [1, "a", 2, "b", 3]);
});

test("merge does not let an endless synchronous source starve a slow one", async () => {
  const slow = probe(["slow"], { pace: "slow" });
  const found = merge(forEver("fast"), slow).filter((item) => item === "slow");
  assert.equal(await found.first(), "slow");
});

test("merge cancels the other sources when one fails, stalled or not", async () => {
  const stalled = probe([], { after: "stall" });
  const endless = probe(forEver(0), { pace: "sync" });
  const failing = probe([1], { after: error, pace: "slow" });
  await rejects(
    merge(stalled, endless, failing).forEach(() => {}),
    error,
  );
  assert.deepEqual([stalled.cancels, endless.cancels, failing.releases], [1, 1, 1]);
});

test("merge reads no source further while its consumer is stalled", async () => {
  const sources = [probe(forEver(1)), probe(forEver(2))];
  const reader = merge(...sources).getReader();
  await reader.read();
  await tick(20);
  assert.deepEqual(
    sources.map((source) => source.pulls),
    [1, 1],
  );
  await reader.cancel();
  assert.deepEqual(
    sources.map((source) => source.releases),
    [1, 1],
  );
});

test("merge keeps bytes right when each source refills a buffer", async () => {
  async function* refills(first) {
    const buffer = new Uint8Array(1);
    for (let n = first; n < first + 5; n++) yield buffer.fill(n);
  }
  const chunks = await merge(refills(0), from(Uint8Array.of(10)), refills(5)).toArray();
  assert.deepEqual(sorted(chunks.map(([n]) => n)), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test("merge gives every item once, in the order of its own source", () => {
  const plan = fc.record({ count: fc.nat(30), pace: fc.constantFrom("sync", "async", "slow") });
  return property([fc.array(plan, { maxLength: 5 })], async (plans) => {
    const lists = plans.map(({ count }, id) => Array.from({ length: count }, (_, n) => [id, n]));
    const sources = lists.map((list, id) => probe(list, plans[id]));
    const items = await merge(...sources).toArray();
    assert.deepEqual(
      items.toSorted((a, b) => a[0] - b[0]),
      lists.flat(),
    );
    return sources.every((source) => source.releases === 1);
  });
});

test("merge names a source that it refuses, and cancels those before it", async () => {
  const cancelled = gate();
  throws(() => merge(new ReadableStream({ cancel: cancelled.open }), 7), TypeError, /^Source 2/);
  await cancelled;
});
