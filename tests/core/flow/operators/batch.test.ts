import { setTimeout } from "node:timers/promises";
import { from } from "@headrace/core";
import { watchingProcess } from "../../../support/contract/checks.ts";
import { probe } from "../../../support/contract.ts";
import { assert, test, tick } from "../../../support/index.ts";
import { naturals, range, tap, watch } from "../samples.ts";

test("batch makes groups of any size, and none of no items", async () => {
  for (const [size, sizes] of [
    [1000, [1000, 1000, 500]],
    [2500, [2500]],
    [Infinity, [2500]],
  ]) {
    const groups = await from(range(2500)).batch(size).toArray();
    assert.deepEqual(
      groups.map((group) => group.length),
      sizes,
    );
    assert.deepEqual(groups.flat(), range(2500));
  }
  assert.deepEqual(await from([]).batch(2, { maxWait: 0 }).toArray(), []);
});

test("batch sends a short group after maxWait, and later items start the next", async () => {
  const source = tap();
  const groups = from(source.stream).batch(3, { maxWait: 5 }).values();
  source.controller.enqueue(1);
  assert.deepEqual((await groups.next()).value, [1]);
  const next = watch(groups.next());
  await setTimeout(20);
  assert.ok(!next.settled, "An empty group went out");
  source.controller.enqueue(2);
  assert.deepEqual((await next).value, [2]);
  await groups.return();
  assert.equal(source.cancels.length, 1);
});

test("batch counts maxWait from the group's first item, so a trickle cannot hold it", async () => {
  async function* trickle() {
    for (;;) yield setTimeout(1, "drop");
  }
  const group = await from(trickle()).batch(Infinity, { maxWait: 20 }).first();
  assert.equal(group[0], "drop");
});

test("batch fills its group for a consumer that comes back after maxWait", async () => {
  // The first read brings more than one group's worth, so items are left waiting.
  const source = from([range(5), range(3)]).flatMap((part) => from(part));
  const groups = source.batch(4, { maxWait: 100 }).values();
  await groups.next();
  await setTimeout(110);
  assert.deepEqual((await groups.next()).value, [4, 0, 1, 2]);
  await groups.return();
});

test("batch has no timer while nobody waits for a group", async () => {
  const groups = from(naturals()).batch(1000, { maxWait: 60_000 }).values();
  await watchingProcess(async () => assert.equal((await groups.next()).value.length, 1000));
  await groups.return();
});

test("cancelling a batch that waits clears its timer", () =>
  watchingProcess(async () => {
    const source = probe([1], { after: "stall" });
    const reader = from(source).batch(2, { maxWait: 60_000 }).getReader();
    const read = reader.read();
    await source.stalled;
    await tick(2);
    await reader.cancel();
    assert.ok((await read).done);
    assert.equal(source.cancels, 1);
  }));
