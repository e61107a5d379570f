import { from, stage } from "@headrace/core";
import { probe } from "../../support/contract.ts";
import { assert, gate, rejects, test, throws, tick, until } from "../../support/index.ts";
import { boom, byHand, naturals, never, tap, watch } from "./samples.ts";

const doubling = () => stage((input) => input.map((n) => n * 2));

/** Runs `fn` as a stage until `ready`, aborts, and gives the outcome. */
async function abortStage(source, fn, ready) {
  const controller = new AbortController();
  const result = watch(from(source).pipeThrough(stage(fn)).toArray({ signal: controller.signal }));
  await ready();
  controller.abort(boom);
  await rejects(result, boom);
}

test("a stage function is called at the first read, and its signal stays quiet on success", async () => {
  const signals = [];
  const flow = from([1, 2]).pipeThrough(
    stage(
      async (input, signal) => signals.push(signal) && [await input.reduce((a, b) => a + b, 0)],
    ),
  );
  await tick(3);
  assert.equal(signals.length, 0);
  assert.deepEqual(await flow.toArray(), [3]);
  assert.deepEqual(
    signals.map((signal) => signal.aborted),
    [false],
  );
});

test("a stage's input is released, whatever the function does with it", async () => {
  const functions = [
    () => [0],
    (input) => input.take(1),
    async (input) => [(await input.getReader().read()).value],
    async (input) => [await input.first()],
  ];
  for (const fn of functions) {
    const source = probe(naturals());
    assert.deepEqual(await from(source).pipeThrough(stage(fn)).toArray(), [0]);
    assert.equal(source.releases, 1);
  }
});

test("a stage function that throws or returns no source fails the flow", async () => {
  const source = probe([1]);
  await rejects(
    from(source)
      .pipeThrough(stage(() => assert.fail(boom)))
      .toArray(),
    boom,
  );
  assert.equal(source.releases, 1);
  await rejects(
    from([1])
      .pipeThrough(stage(() => {}))
      .toArray(),
    TypeError,
    /stage function/,
  );
});

test("a stage can catch its input's error and go on", async () => {
  const recovering = stage(async function* (input) {
    try {
      yield* input;
    } catch (error) {
      yield error;
    }
  });
  assert.deepEqual(
    await from(probe([1], { after: boom }))
      .pipeThrough(recovering)
      .toArray(),
    [1, boom],
  );
});

test("on abort, a generator that waits on its input cleans up, and the source learns why", async () => {
  const source = tap();
  const log = [];
  async function* fn(input, signal) {
    log.push("started");
    try {
      yield* input;
      log.push("saw an end");
    } finally {
      await tick(3);
      log.push(signal.reason);
    }
  }
  await abortStage(source.stream, fn, () => until(() => log.length).then(() => tick(3)));
  assert.deepEqual([log, source.cancels], [["started", boom], [boom]]);
});

test("on abort, a generator that answers the signal is awaited, and one that never does is not", async () => {
  for (const answers of [true, false]) {
    const started = gate();
    let finished = false;
    async function* fn(_input, signal) {
      started.open();
      await (answers
        ? new Promise((resolve) => signal.addEventListener("abort", resolve))
        : never());
      await tick();
      finished = true;
    }
    await abortStage([1], fn, () => started);
    assert.equal(finished, answers);
  }
});

test("an abort reaches the callbacks of a chain inside a generator", async () => {
  const { calls, fn } = byHand();
  async function* chain(input) {
    yield* input.map(fn);
  }
  await abortStage([1], chain, () => until(() => calls.length));
  assert.equal(calls[0].signal.reason, boom);
});

test("an early exit behind a stage is no abort for the consumer", async () => {
  assert.deepEqual(await from(naturals()).pipeThrough(doubling()).take(2).toArray(), [0, 2]);
});

test("a stage is used once", () => {
  const used = doubling();
  from([1]).pipeThrough(used);
  const flow = from([1]);
  throws(() => flow.pipeThrough(used), TypeError, /has been used/);
  throws(() => used.readable, TypeError, /has been used/);
  assert.ok(!flow.locked);
});

test("a stage that was taken apart still joins a flow", async () => {
  const { writable, readable } = doubling();
  assert.deepEqual(await from([1, 2]).pipeThrough({ writable, readable }).toArray(), [2, 4]);
});

test("as a pair, a stage holds a write until it is read", async () => {
  const { writable, readable } = doubling();
  const writer = writable.getWriter();
  const written = watch(writer.write(1));
  await tick(3);
  assert.ok(!written.settled);
  const [items] = await Promise.all([readable.toArray(), written, writer.close()]);
  assert.deepEqual(items, [2]);
});

test("as a pair, a stage passes an abort down after the good items", async () => {
  const { writable, readable } = doubling();
  const writer = writable.getWriter();
  const seen = [];
  const result = watch(readable.forEach((n) => void seen.push(n)));
  await writer.write(1);
  await writer.abort(boom);
  await rejects(result, boom);
  assert.deepEqual(seen, [2]);
});

test("as a pair, a stage passes a cancel up, also to a write that waits", async () => {
  const { writable, readable } = doubling();
  const writer = writable.getWriter();
  const written = watch(writer.write(1));
  await tick(3);
  await readable.cancel(boom);
  await rejects(written, boom);
  await rejects(writer.closed, boom);
});
