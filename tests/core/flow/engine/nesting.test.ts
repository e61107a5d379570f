import { concat, from, merge } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import {
  assert,
  collectGarbage,
  gate,
  listenerCount,
  rejects,
  test,
  tick,
} from "../../../support/index.ts";
import { boom, naturals, never, range, utf8, watch } from "../samples.ts";

// Deeper than a call stack can follow.
const DEEP = 4000;

const nest = (wrap, innermost = from([])) => range(DEEP).reduce(wrap, innermost);

test("a flow that is appended to in a loop gives every part", async () => {
  assert.deepEqual(await nest((flow, n) => concat(flow, [n])).toArray(), range(DEEP));
});

test("a flow that is prepended to in a loop gives every part", async () => {
  assert.deepEqual(await nest((flow, n) => concat([n], flow)).toArray(), range(DEEP).reverse());
});

test("a deep flow that is cancelled or aborted unread releases its innermost source", async () => {
  const controller = new AbortController();
  const sources = [probe([1]), probe([1])];
  const append = (flow, n) => concat(flow, [n]);
  await nest(append, from(sources[0])).cancel();
  controller.abort(boom);
  await rejects(nest(append, from(sources[1], { signal: controller.signal })).toArray(), boom);
  assert.deepEqual([sources[0].releases, sources[1].releases], [1, 1]);
});

test("a chain of operators that is deeper than the call stack is read and aborted", async () => {
  const increment = (flow) => flow.map((n) => n + 1);
  assert.deepEqual(await nest(increment, from([0, 1])).toArray(), [DEEP, DEEP + 1]);
  const controller = new AbortController();
  const source = probe([], { after: "stall" });
  const result = watch(nest(increment, from(source, { signal: controller.signal })).toArray());
  await source.stalled;
  controller.abort(boom);
  await rejects(result, boom);
  await tick();
  assert.deepEqual([source.cancels, listenerCount(controller.signal)], [1, 0]);
});

test("merges that are nested in a loop give every item", async () => {
  const merged = range(1500).reduce((flow, n) => merge(flow, n % 500 ? [] : [n]), from([]));
  assert.deepEqual(new Set(await merged.toArray()), new Set([0, 500, 1000]));
});

/** Each makes the flow of the pages from `n` on. `rest(n + 1)` is that of those after it. */
const pagers = {
  "concat(items, flatMap)": (n, rest) => concat([n], from([n + 1]).flatMap(rest)),
  "an async flatMap": (n, rest) => from([n]).flatMap(async () => concat([n], rest(n + 1))),
  "map and flatMap": (n, rest) =>
    from([n])
      .map(async () => [n])
      .flatMap((page) => concat(page, rest(n + 1))),
  "a promised page": (n, rest) =>
    from(Promise.resolve([n])).flatMap(() => concat([n], rest(n + 1))),
  "a promise in an array": (n, rest) =>
    from([Promise.resolve(n)]).flatMap(() => concat([n], rest(n + 1))),
};
const lasting = new AbortController().signal;
const pagersThatHold = {
  "a callback that names its signal": (n, rest) =>
    from([n]).flatMap((_n, _index, _signal) => concat([n], rest(n + 1))),
  "a signal at each level": (n, rest) =>
    from([n], { signal: lasting }).flatMap(() => concat([n], rest(n + 1))),
  "promises of the rest": (n, rest) => concat([n], Promise.resolve(n + 1).then(rest)),
};

for (const [style, page] of Object.entries({ ...pagers, ...pagersThatHold })) {
  test(`paging by recursion through ${style} gives every page`, async () => {
    const rest = (n) => (n < DEEP ? page(n, rest) : []);
    assert.deepEqual(await rest(0).toArray(), range(DEEP));
    assert.equal(listenerCount(lasting), 0);
  });
}

for (const [style, page] of Object.entries(pagers)) {
  test(`paging by recursion through ${style} holds no page that is over`, async () => {
    const flows = [];
    function rest(n) {
      const flow = page(n, rest);
      flows.push(new WeakRef(flow));
      return flow;
    }
    const reader = rest(0).getReader();
    for (let n = 0; n < 200; n++) await reader.read();
    await collectGarbage();
    const alive = flows.filter((flow) => flow.deref()).length;
    await reader.cancel();
    assert.ok(alive < 30, `It holds ${alive}`);
  });
}

test("an error deep in a recursion comes after the good pages, and cancels what follows", async () => {
  const [seen, last] = [[], probe([1])];
  const rest = (n) => (n < 299 ? pagers["concat(items, flatMap)"](n, rest) : assert.fail(boom));
  const done = concat(rest(0), last).forEach((n) => void seen.push(n));
  await rejects(done, boom);
  assert.deepEqual([seen, last.pulls, last.releases], [range(299), 0, 1]);
});

test("a nested flatMap's signals still stop it in its last source", async () => {
  const controller = new AbortController();
  const signals = [];
  const callbacks = [
    (...args) => signals.push(args[2]) && never(),
    (_n, _index, signal) => signals.push(signal) && never(),
  ];
  const results = callbacks.map((fn) => {
    const inner = from([1], { signal: controller.signal }).flatMap((...args) => from(fn(...args)));
    const named = from([1]).flatMap((_n, _index, signal) => signals.push(signal) && inner);
    return rejects(concat([], named).toArray(), boom);
  });
  await tick(5);
  controller.abort(boom);
  await Promise.all(results);
  assert.deepEqual(
    signals.map((signal) => signal.reason),
    [boom, boom, boom, boom],
  );
});

test("the signal of a nested flatMap's input ends with that flatMap", async () => {
  const controller = new AbortController();
  const first = from([1], { signal: controller.signal }).flatMap((n) => new Set([n]));
  const flow = concat(first, [2]).map((n) => (n === 2 && controller.abort(boom)) || n);
  assert.deepEqual(await flow.toArray(), [1, 2]);
});

test("a flatMap's input is not released before its last source has been read", async () => {
  const input = probe([1]);
  const seen = from(input).flatMap(function* () {
    yield input.releases;
  });
  assert.deepEqual(await concat([], seen).toArray(), [0]);
});

test("bytes that a callback wraps in a nested concat are copied before they are refilled", async () => {
  function* refilled(bytes = new Uint8Array(1)) {
    for (const code of utf8("abc")) yield bytes.fill(code);
  }
  const flow = from(refilled()).flatMap((chunk) => concat([], concat(chunk, [chunk])));
  assert.deepEqual(await flow.bytes(), utf8("aabbcc"));
});

test("disposing of a nested concat stops the flow while it is being read, and not after", async () => {
  const source = probe(naturals());
  const inner = concat(source, []);
  const reader = concat(inner, [1]).getReader();
  await reader.read();
  await inner[Symbol.asyncDispose]();
  assert.equal(source.releases, 1);
  await rejects(reader.read(), { name: "AbortError" });

  const [over, last] = [concat([1], [2]), gate()];
  const result = concat(over, last).toArray();
  await tick(5);
  await over[Symbol.asyncDispose]();
  last.open([3]);
  assert.deepEqual(await result, [1, 2, 3]);
});

test("disposing of a promised part ends the wait for it", async () => {
  const part = from(never());
  const result = rejects(concat([1], part).toArray(), { name: "AbortError" });
  await tick(5);
  await part[Symbol.asyncDispose]();
  await result;
});

test("a nested concat whose start has been read gives its rest", async () => {
  const inner = concat([1, 2], [3]);
  for await (const _header of inner.values({ preventCancel: true })) break;
  assert.deepEqual(await concat(inner, [4]).toArray(), [2, 3, 4]);
});
