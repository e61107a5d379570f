import { from } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import { assert, gate, listenerCount, rejects, test, tick, until } from "../../../support/index.ts";
import { boom, byHand, naturals, range, watch } from "../samples.ts";

const runs = {
  forEach: (flow, fn, options) => flow.forEach(fn, options),
  map: (flow, fn, options) => flow.map(fn, options).toArray(),
  filter: (flow, fn, options) => flow.filter(fn, options).toArray(),
  "unordered map": (flow, fn, options) => flow.map(fn, { ...options, ordered: false }).toArray(),
};

for (const [name, run] of Object.entries(runs)) {
  test(`${name} reaches its concurrency and never passes it`, async () => {
    for (const [concurrency, expected] of [
      [undefined, 1],
      [2, 2],
      [7, 7],
      [Infinity, 30],
    ]) {
      const reached = gate();
      let running = 0;
      let most = 0;
      async function fn(n) {
        most = Math.max(most, ++running);
        if (running === expected) reached.open();
        await reached;
        await tick(n % 3);
        running--;
      }
      await run(from(probe(range(30))), fn, { concurrency });
      assert.deepEqual([most, running], [expected, 0]);
    }
  });

  test(`when one call of ${name} fails, none starts and the others are signalled and awaited`, async () => {
    const { calls, fn } = byHand();
    const source = probe(naturals(), { pace: "sync" });
    const result = watch(run(from(source), fn, { concurrency: 3 }));
    await until(() => calls.length === 3);
    calls[1].fail(boom);
    await tick(3);
    assert.deepEqual([calls[0].signal.reason, calls[2].signal.reason], [boom, boom]);
    calls[0].fail(new Error("An answer to the signal"));
    await tick(3);
    assert.ok(!result.settled);
    calls[2].open();
    await rejects(result, boom);
    assert.deepEqual([calls.length, source.releases], [3, 1]);
  });

  for (const concurrency of [1, 3]) {
    for (const owner of ["the call's", "the source's"]) {
      test(`${name} (${concurrency}) rejects if ${owner} signal aborts in the last callback`, async () => {
        const controller = new AbortController();
        const { signal } = controller;
        const { calls, fn } = byHand();
        const [upstream, own] = owner === "the call's" ? [{}, { signal }] : [{ signal }, {}];
        const result = watch(run(from([1, 2], upstream).take(1), fn, { concurrency, ...own }));
        await until(() => calls.length === 1);
        await tick(5);
        controller.abort(boom);
        await tick(3);
        assert.deepEqual([calls[0].signal.reason, result.settled], [boom, false]);
        calls[0].open();
        await rejects(result, boom);
        assert.equal(listenerCount(signal), 0);
      });
    }

    test(`the calls of ${name} (${concurrency}) that wait do not share a signal`, async () => {
      const signals = new Set();
      await run(from(range(20)), async (_n, _index, signal) => signals.add(signal), {
        concurrency,
      });
      assert.equal(signals.size, 20);
      assert.ok([...signals].every((signal) => !signal.aborted));
    });
  }
}

for (const name of ["forEach", "unordered map"]) {
  test(`one slow item in ${name} does not idle the other slots`, async () => {
    const slow = gate();
    let finished = 0;
    async function fn(n) {
      if (n === 0) await slow;
      if (++finished === 199) slow.open();
    }
    await runs[name](from(range(200)), fn, { concurrency: 2 });
    assert.equal(finished, 200);
  });
}

test("an ordered map keeps the input's order, and an unordered one that of finishing", async () => {
  for (const [ordered, expected] of [
    [true, [0, 1, 2]],
    [false, [2, 0, 1]],
  ]) {
    const { calls, fn } = byHand();
    const result = from(range(3)).map(fn, { concurrency: 3, ordered }).toArray();
    await until(() => calls.length === 3);
    for (const n of [2, 0, 1]) calls[n].open(n);
    assert.deepEqual(await result, expected);
  }
});

test("an ordered map works past a slow item, up to twice its concurrency", async () => {
  const slow = gate();
  let calls = 0;
  const flow = from(range(100)).map(async (n) => (calls++ === 0 ? slow : n), { concurrency: 4 });
  const result = flow.toArray();
  await until(() => calls >= 8);
  await tick(5);
  assert.equal(calls, 8);
  slow.open(0);
  assert.deepEqual(await result, range(100));
});

test("a quiet source holds back no result", async () => {
  for (const ordered of [true, false]) {
    const source = probe([1, 2], { after: "stall" });
    const results = from(source)
      .map((n) => tick().then(() => n), { concurrency: 8, ordered })
      .values();
    assert.deepEqual([(await results.next()).value, (await results.next()).value], [1, 2]);
    await results.return();
    assert.equal(source.cancels, 1);
  }
});

test("an ordered map delivers the results before a failure, with no gap and no later one", async () => {
  const { calls, fn } = byHand();
  const seen = [];
  const result = watch(
    from(range(4))
      .map(fn, { concurrency: 4 })
      .forEach((n) => void seen.push(n)),
  );
  await until(() => calls.length === 4);
  calls[3].open(3);
  calls[1].open(1);
  calls[2].fail(boom);
  await tick(3);
  calls[0].open(0);
  await rejects(result, boom);
  assert.deepEqual(seen, [0, 1]);
});

test("a failure stops the operators further up while it waits for its turn", async () => {
  const [upper, lower] = [byHand(), byHand()];
  const result = watch(from(naturals()).map(upper.fn).map(lower.fn, { concurrency: 3 }).toArray());
  for (const n of [0, 1]) (await until(() => upper.calls.length > n && upper.calls)).at(n).open(n);
  await until(() => upper.calls.length === 3);
  lower.calls[1].fail(boom);
  await tick(3);
  assert.equal(upper.calls[2].signal.reason, boom);
  upper.calls[2].open();
  lower.calls[0].open();
  await rejects(result, boom);
});

test("a source's failure lets the calls under way finish undisturbed", async () => {
  const { calls, fn } = byHand();
  const source = probe([0, 1], { after: boom });
  const seen = [];
  const result = watch(
    from(source)
      .map(fn, { concurrency: 4 })
      .forEach((n) => void seen.push(n)),
  );
  await until(() => source.releases);
  await tick(3);
  for (const call of calls) call.open(call.signal.aborted ? "signalled" : call.item);
  await rejects(result, boom);
  assert.deepEqual(seen, [0, 1]);
});

test("early exit signals and awaits the calls under way, but not one that has finished", async () => {
  const { calls, fn } = byHand();
  const results = from(naturals()).map(fn, { concurrency: 2 }).values();
  const first = results.next();
  await until(() => calls.length === 2);
  calls[0].open();
  await first;
  const left = watch(results.return());
  await tick(3);
  assert.deepEqual(
    calls.map((call) => call.signal.aborted),
    [false, true, true],
  );
  assert.equal(calls[1].signal.reason.name, "AbortError");
  calls[1].open();
  await tick(3);
  assert.ok(!left.settled);
  calls[2].fail(boom);
  await left;
});
