import { broadcast, from } from "@headrace/core";
import { probe, sourceContract, stageContract } from "../../support/contract.ts";
import { outcome } from "../../support/cuts.ts";
import {
  assert,
  fc,
  listenerCount,
  property,
  rejects,
  test,
  throws,
  tick,
} from "../../support/index.ts";

const error = new Error("The source fails");

function* naturals() {
  for (let n = 1; ; n++) yield n;
}

async function next(reader) {
  return (await reader.read()).value;
}

sourceContract("a broadcast's subscriber", {
  open: (_t, options) => broadcast([1, 2, 3], options).subscribe(),
  expected: [1, 2, 3],
  takesSignal: true,
  stalled: () => broadcast(new Promise(() => {})).subscribe(),
  failing: { open: () => broadcast(probe([1], { after: error })).subscribe(), good: [1], error },
});

stageContract("broadcast", {
  apply: (flow) => broadcast(flow).subscribe(),
  input: "Příliš žluťoučký kůň",
  expected: "Příliš žluťoučký kůň",
});

test("broadcast gives everything to all who subscribe together, though the first reads at once", async () => {
  const numbers = broadcast([1, 2, 3]);
  const all = await Promise.all([numbers.subscribe().toArray(), numbers.subscribe().toArray()]);
  assert.equal(all.join(" "), "1,2,3 1,2,3");
});

test("broadcast is paced by a subscriber that has not started to read", async () => {
  const source = probe(naturals());
  const numbers = broadcast(source);
  const [fast, idle] = [numbers.subscribe(), numbers.subscribe()];
  const seen = [];
  const done = fast.take(5).forEach((n) => void seen.push(n));
  await tick(20);
  assert.deepEqual([seen, source.pulls], [[1], 1]);
  assert.deepEqual(await idle.take(5).toArray(), [1, 2, 3, 4, 5]);
  await done;
  assert.deepEqual([seen, source.releases], [[1, 2, 3, 4, 5], 1]);
});

test("a subscriber that cancels or fails does not hold up the rest of a broadcast", async () => {
  const numbers = broadcast(probe([1, 2, 3, 4]));
  const [stays, cancels, fails] = [1, 2, 3].map(() => numbers.subscribe());
  const all = stays.toArray();
  const failed = rejects(fails.map(() => Promise.reject(error)).toArray(), error);
  await tick(5);
  await cancels.cancel();
  assert.deepEqual(await all, [1, 2, 3, 4]);
  await failed;
});

test("a late subscriber gets what follows, and nothing after the end", async () => {
  const numbers = broadcast([1, 2, 3, 4]);
  const early = numbers.subscribe().getReader();
  assert.deepEqual([await next(early), await next(early)], [1, 2]);
  const late = numbers.subscribe().toArray();
  assert.deepEqual([await next(early), await next(early), await next(early)], [3, 4, undefined]);
  assert.deepEqual(await late, [3, 4]);
  assert.deepEqual(await numbers.subscribe().toArray(), []);
});

test("every subscriber gets the good items and then the source's error", async () => {
  const numbers = broadcast(probe([1, 2], { after: error }));
  const slow = numbers.subscribe().map((n) => tick(3).then(() => n));
  const flows = [numbers.subscribe(), slow];
  for (const result of await Promise.all(
    flows.map((flow) => outcome(flow, new TransformStream())),
  )) {
    assert.deepEqual(result, { items: [1, 2], error });
  }
  await rejects(numbers.subscribe().toArray(), error);
});

test("each subscriber has bytes of its own", async () => {
  const bytes = broadcast(from(new Blob(["abc"])));
  const spoiled = bytes.subscribe().forEach((chunk) => void chunk.fill(0));
  const [text] = await Promise.all([bytes.subscribe().text(), spoiled]);
  assert.equal(text, "abc");
});

test("the last subscriber to leave cancels the source, and a later one is told so", async () => {
  const source = probe(naturals());
  const numbers = broadcast(source);
  assert.equal(await numbers.subscribe().first(), 1);
  assert.equal(source.releases, 1);
  await rejects(numbers.subscribe().toArray(), "ERR_INCOMPLETE", /keepOpen/);
});

test("with keepOpen the source waits for the next subscriber, until close()", async () => {
  const source = probe(naturals());
  const numbers = broadcast(source, { keepOpen: true });
  const takeTwo = () => numbers.subscribe().take(2).toArray();
  assert.deepEqual(await takeTwo(), [1, 2]);
  assert.equal((await Promise.all([takeTwo(), takeTwo()])).join(" "), "3,4 3,4");
  assert.equal(source.releases, 0);
  await numbers[Symbol.asyncDispose]();
  assert.equal(source.releases, 1);
});

test("closing a broadcast before its end fails its subscribers", async () => {
  const source = probe([], { after: "stall" });
  const quiet = broadcast(source);
  const waiting = rejects(quiet.subscribe().toArray(), "ERR_INCOMPLETE");
  const idle = quiet.subscribe();
  await source.stalled;
  await quiet.close();
  await waiting;
  await rejects(idle.toArray(), "ERR_INCOMPLETE");
  assert.equal(source.cancels, 1);
});

test("a broadcast's signal stops a subscriber that is held up by another", async () => {
  const controller = new AbortController();
  const source = probe(naturals());
  const numbers = broadcast(source, { signal: controller.signal });
  const idle = numbers.subscribe();
  const held = rejects(numbers.subscribe().toArray(), error);
  await tick(5);
  controller.abort(error);
  await held;
  await rejects(idle.toArray(), error);
  assert.deepEqual([source.releases, listenerCount(controller.signal)], [1, 0]);
});

test("a broadcast asks for no more than its subscribers take", async () => {
  let calls = 0;
  const numbers = broadcast(from(naturals()).map(() => ++calls));
  await Promise.all([2, 3].map((count) => numbers.subscribe().take(count).toArray()));
  assert.equal(calls, 3);
});

test("subscribers of any speed that leave at any point each get an unbroken run", () => {
  const plan = fc.record({ count: fc.nat(25), turns: fc.nat(2) });
  const paces = fc.constantFrom("sync", "async", "slow");
  return property([fc.array(plan, { minLength: 1, maxLength: 4 }), paces], async (plans, pace) => {
    const items = Array.from({ length: 20 }, (_, n) => n);
    const source = probe(items, { pace });
    const shared = broadcast(source);
    const flows = plans.map(({ count, turns }) =>
      shared
        .subscribe()
        .take(count)
        .map((n) => tick(turns).then(() => n)),
    );
    const results = await Promise.all(flows.map((flow) => flow.toArray()));
    assert.deepEqual(
      results,
      plans.map(({ count }) => items.slice(0, count)),
    );
    assert.equal(source.cancels || source.releases, 1);
  });
});

test("broadcast refuses bad options by name", () => {
  throws(() => broadcast([1], { keepOpen: 1 }), TypeError, /^keepOpen/);
  throws(() => broadcast([1], { signal: {} }), TypeError, /^signal/);
  throws(() => broadcast(1), TypeError, /^source/);
});
