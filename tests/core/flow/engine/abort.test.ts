import { concat, from, merge } from "@headrace/core";
import { withinGrace } from "@headrace/core/internal";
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
import { boom, failing, naturals, never, range, watch } from "../samples.ts";

test("a signal is not listened to before the first read, and counts at that read", async () => {
  const controller = new AbortController();
  const source = probe([1]);
  const flow = from(source, { signal: controller.signal }).take(0);
  assert.equal(listenerCount(controller.signal), 0);
  controller.abort(boom);
  await rejects(flow.toArray(), boom);
  assert.deepEqual([source.pulls, source.releases], [0, 1]);
});

test("the signal of a part that has not been reached stops the flow", async () => {
  const controller = new AbortController();
  const result = watch(concat(never(), from([1], { signal: controller.signal })).toArray());
  await tick(3);
  controller.abort(boom);
  await rejects(result, boom);
});

test("the signal of a part that has ended no longer counts", async () => {
  const controller = new AbortController();
  function* second() {
    controller.abort(boom);
    yield 2;
  }
  assert.deepEqual(
    await concat(from([1], { signal: controller.signal }), second()).toArray(),
    [1, 2],
  );
});

test("an abort errors a flow whose native reader is idle, once its source is released", async () => {
  const controller = new AbortController();
  const source = probe(naturals());
  const reader = from(source, { signal: controller.signal }).getReader();
  await reader.read();
  controller.abort(boom);
  await rejects(reader.closed, boom);
  assert.equal(source.releases, 1);
});

test("an abort between two items of a loop ends it, though more are ready", async () => {
  const controller = new AbortController();
  const seen = [];
  await rejects(async () => {
    for await (const n of from(range(9), { signal: controller.signal })) {
      if (seen.push(n) === 2) controller.abort(boom);
    }
  }, boom);
  assert.deepEqual(seen, [0, 1]);
});

const callers = {
  map: (flow, fn) => flow.map(fn),
  "concurrent map": (flow, fn) => flow.map(fn, { concurrency: 4 }),
  filter: (flow, fn) => flow.filter(fn),
  flatMap: (flow, fn) => flow.flatMap(fn),
};
for (const [name, apply] of Object.entries(callers)) {
  test(`a callback of ${name} that aborts its own flow is the last, and is awaited`, async () => {
    for (const waits of [false, true]) {
      const controller = new AbortController();
      const source = probe(naturals(), { pace: "sync" });
      const log = [];
      const flow = apply(from(source), (n, _index, signal) => {
        controller.abort(boom);
        const finish = () => log.push([n, signal.reason]) && [];
        return waits ? tick(2).then(finish) : finish();
      });
      await rejects(flow.toArray({ signal: controller.signal }), boom);
      assert.deepEqual([log, source.releases], [[[0, boom]], 1]);
    }
  });
}

test("a generator may abort its own flow, and then stall", async () => {
  const controller = new AbortController();
  async function* source() {
    controller.abort(boom);
    await never();
  }
  await rejects(from(source()).toArray({ signal: controller.signal }), boom);
});

test("an abort listener may close the flow again", async () => {
  const source = probe(naturals(), { pace: "sync" });
  const started = gate();
  const flow = from(source).map((_n, _index, signal) => {
    started.open();
    return new Promise((resolve) => {
      signal.addEventListener("abort", () => {
        again = flow[Symbol.asyncDispose]();
        resolve();
      });
    });
  });
  let again;
  const result = watch(flow.toArray());
  await started;
  await flow[Symbol.asyncDispose]();
  await Promise.all([again, rejects(result, { name: "AbortError" })]);
  assert.equal(source.releases, 1);
});

test("1,000 calls at once share one listener, and one abort stops them all", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const results = range(1000).map(() => rejects(from(never(), { signal }).first({ signal }), boom));
  assert.equal(listenerCount(signal), 1);
  controller.abort(boom);
  await Promise.all(results);
  assert.equal(listenerCount(signal), 0);
});

test("1,000 calls leave no listener on a long-lived signal, and their chunks can go", async () => {
  const { signal } = new AbortController();
  const chunks = [];
  const uses = [
    (flow) => flow.toArray({ signal }),
    (flow) => flow.first({ signal }),
    (flow) =>
      flow
        .map(async (chunk) => chunk, { signal, concurrency: 2 })
        .batch(2)
        .toArray(),
    (flow) => flow.pipeTo(new WritableStream(), { signal }),
    (flow) => rejects(flow.forEach(failing, { signal }), boom),
  ];
  for (const n of range(1000)) {
    const chunk = new Uint8Array(16);
    chunks.push(new WeakRef(chunk));
    await uses[n % uses.length](from([chunk], { signal }));
  }
  await collectGarbage();
  assert.equal(listenerCount(signal), 0);
  // A collector that scans the stack may hold on to a few.
  assert.ok(chunks.filter((chunk) => chunk.deref()).length < 20);
});

/** A generator that is in its second read until the test lets it go, and then cleans up. */
function busyGenerator() {
  const [reading, answer, cleaning, cleaned] = range(4).map(() => gate());
  async function* generate() {
    try {
      yield 1;
      reading.open();
      await answer;
      yield 2;
    } finally {
      cleaning.open();
      await cleaned;
    }
  }
  return { source: generate(), reading, answer, cleaning, cleaned };
}

const stops = {
  "an abort": (source, reading) => {
    const controller = new AbortController();
    void reading.then(() => controller.abort(boom));
    return rejects(from(source).toArray({ signal: controller.signal }), boom);
  },
  "a failing call": (source, reading) =>
    rejects(
      from(source).forEach(async () => failing(await reading), { concurrency: 2 }),
      boom,
    ),
  "an early exit": (source, reading) =>
    merge(
      source,
      reading.then(() => [0]),
    )
      .take(2)
      .toArray(),
};
for (const [cause, stop] of Object.entries(stops)) {
  test(`after ${cause}, a busy generator that answers has all the time for its finally`, async () => {
    const { source, reading, answer, cleaning, cleaned } = busyGenerator();
    const result = watch(stop(source, reading));
    await reading;
    await tick(3);
    answer.open();
    await cleaning;
    await withinGrace(never());
    await tick(3);
    assert.ok(!result.settled);
    cleaned.open();
    await result;
  });

  test(`after ${cause}, a stalled generator is left, and cleans up when it answers`, async () => {
    const { source, reading, answer, cleaning } = busyGenerator();
    await stop(source, reading);
    answer.open();
    await cleaning;
  });
}

test("the cancel of a stream that is in a read is awaited, unless it stalls", async () => {
  for (const stalls of [false, true]) {
    const controller = new AbortController();
    let cancelled = false;
    const source = {
      pull: () => controller.abort(boom),
      async cancel() {
        await (stalls ? never() : tick(3));
        cancelled = true;
      },
    };
    const stream = new ReadableStream(source, { highWaterMark: 0 });
    await rejects(from(stream).toArray({ signal: controller.signal }), boom);
    assert.deepEqual([cancelled, stream.locked], [!stalls, false]);
  }
});
