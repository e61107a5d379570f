import { from, throttle } from "@headrace/core";
import { TokenBucket } from "../../../packages/core/src/pace/token-bucket.ts";
import { probe, stageContract } from "../../support/contract.ts";
import { assert, rejects, runScript, runtime, test, throws, tick } from "../../support/index.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(5);

stageContract("throttle by items", {
  make: () => throttle({ itemsPerSecond: 1000 }),
  input: [1, 2, 3, 4, 5],
  expected: [1, 2, 3, 4, 5],
});

stageContract("throttle by bytes", {
  make: () => throttle({ bytesPerSecond: 20_000, burst: 16 }),
  input: TEXT,
  expected: TEXT,
});

/** Replaces the clock with one that jumps to each timer, `lateness` milliseconds late. */
function fakeTime(t, lateness = 0) {
  const real = { setTimeout, clearTimeout };
  // The event loop's time slice is measured on the same clock, which therefore starts in the past.
  const start = -1e9;
  const time = { now: 0, timers: new Set() };
  Object.defineProperty(performance, "now", { value: () => start + time.now, configurable: true });
  globalThis.clearTimeout = (timer) => time.timers.delete(timer) || real.clearTimeout(timer);
  globalThis.setTimeout = (fire, delay) => {
    const timer = { delay };
    time.timers.add(timer);
    void tick().then(() => {
      if (time.frozen || !time.timers.delete(timer)) return;
      time.now += delay + lateness;
      fire();
    });
    return timer;
  };
  time.restore = () => {
    Object.assign(globalThis, real);
    delete performance.now;
  };
  t.defer(time.restore);
  return time;
}

/** When each item reached the consumer, who then spends `work(item)` milliseconds on it. */
async function arrivals(t, source, options, { lateness, work = () => 0 } = {}) {
  const time = fakeTime(t, lateness);
  const times = [];
  const items = [];
  await from(source)
    .pipeThrough(throttle(options))
    .forEach((item) => {
      times.push(time.now);
      items.push(item);
      time.now += work(item);
    })
    .finally(time.restore);
  return { times, items, end: time.now };
}

test("throttle sends the first item at once and the rest evenly, however they are batched", async (t) => {
  for (const pace of ["sync", "async", "slow"]) {
    const { times, end } = await arrivals(t, probe("abcd", { pace }), { itemsPerSecond: 1 });
    assert.deepEqual([times, end], [[0, 1000, 2000, 3000], 3000]);
  }
});

test("throttle counts the consumer's own time toward the wait", async (t) => {
  const { times } = await arrivals(t, [1, 2, 3], { itemsPerSecond: 1 }, { work: () => 400 });
  assert.deepEqual(times, [0, 1000, 2000]);
});

test("throttle does not catch up after a pause", async (t) => {
  const work = (n) => (n === 2 ? 5000 : 0);
  const { times } = await arrivals(t, [1, 2, 3, 4, 5], { itemsPerSecond: 10 }, { work });
  assert.deepEqual(times, [0, 100, 5100, 5200, 5300]);
});

test("throttle lets a burst go at the start and after a pause, and no more", async (t) => {
  const work = (n) => (n === 3 ? 5000 : 0);
  const options = { itemsPerSecond: 10, burst: 2 };
  const { times } = await arrivals(t, [1, 2, 3, 4, 5, 6], options, { work });
  assert.deepEqual(times, [0, 0, 100, 5100, 5100, 5200]);
});

test("throttle keeps its rate though timers are coarse and late", async (t) => {
  const items = Array.from({ length: 10_001 }, () => 0);
  const { end } = await arrivals(t, items, { itemsPerSecond: 10_000 }, { lateness: 3 });
  assert.ok(end >= 1000 && end <= 1005, `${end}`);
});

test("throttle waits longer than one timer can", async (t) => {
  const { times } = await arrivals(t, [1, 2], { itemsPerSecond: 2 ** -23 });
  assert.deepEqual(times, [0, 2 ** 23 * 1000]);
});

test("throttle cuts a big chunk into slices of 20 ms, and paces small ones alike", async (t) => {
  const big = await arrivals(t, new Uint8Array(70), { bytesPerSecond: 1000 });
  assert.deepEqual(
    big.items.map((slice) => slice.length),
    [20, 20, 20, 10],
  );
  assert.deepEqual(big.times, [0, 20, 40, 50]);
  const small = await arrivals(t, Array(7).fill(new Uint8Array(10)), { bytesPerSecond: 1000 });
  assert.deepEqual(small.times, [0, 0, 10, 20, 30, 40, 50]);
});

test("throttle counts text as UTF-8, and never splits a character", async (t) => {
  const { items, times } = await arrivals(t, "aé🐎b", { bytesPerSecond: 1 });
  assert.deepEqual(items, ["a", "é", "🐎", "b"]);
  assert.deepEqual(times, [0, 2000, 6000, 7000]);
});

test("throttle at a rate of Infinity never waits", async (t) => {
  for (const options of [{ itemsPerSecond: Infinity }, { bytesPerSecond: Infinity }]) {
    const { items, end } = await arrivals(t, ["ab", "", "cd"], options);
    assert.deepEqual([items, end], [["ab", "", "cd"], 0]);
  }
});

/** Runs `steps` under the fake clock of node:test. `pass(ms)` moves it, and prints the items so far. */
async function underNodeTest(t, apis, steps) {
  const { stdout, stderr } = await runScript(
    t,
    `import { mock } from "node:test";
    import { from, throttle } from "@headrace/core";
    const turn = () => new Promise((resolve) => setImmediate(resolve));
    const got = [];
    const counts = [];
    async function pass(milliseconds) {
      mock.timers.tick(milliseconds);
      for (let i = 0; i < 10; i++) await turn();
      counts.push(got.length);
    }
    const run = (source) =>
      from(source).pipeThrough(throttle({ itemsPerSecond: 1 / 60 })).forEach((n) => got.push(n));
    mock.timers.enable({ apis: ${JSON.stringify(apis)} });
    ${steps}
    console.log(counts.join());`,
  );
  return stdout.trim() || stderr;
}

if (runtime === "node") {
  test("throttle follows node:test's fake clock to the millisecond", async (t) => {
    const steps = "run([1, 2, 3]); for (const ms of [0, 59_999, 1, 59_999, 1]) await pass(ms);";
    assert.equal(await underNodeTest(t, ["setTimeout", "Date"], steps), "1,1,2,2,3");
  });

  test("throttle counts fake time that passes while its source is idle", async (t) => {
    const steps = `run((async function* () {
      yield 1;
      await new Promise((resolve) => setTimeout(resolve, 60_000));
      yield 2;
    })());
    for (const ms of [0, 60_000]) await pass(ms);`;
    assert.equal(await underNodeTest(t, ["setTimeout", "Date"], steps), "1,2");
  });

  test("throttle follows fake timers while every clock stays real", async (t) => {
    const steps = "run([1, 2, 3]); for (const ms of [0, 60_000, 30_000, 30_000]) await pass(ms);";
    assert.equal(await underNodeTest(t, ["setTimeout"], steps), "1,2,2,3");
  });
}

test("those who share a bucket share its rate", () => {
  const bucket = new TokenBucket(1000);
  assert.deepEqual(
    [20, 20, 10, 20].map((count) => bucket.reserve(count, 0)),
    [0, 20, 30, 50],
  );
});

test("cancelling a throttled flow clears its timer, so the process ends", async (t) => {
  const { code, stdout } = await runScript(
    t,
    `import { from, throttle } from "@headrace/core";
    const reader = from([1, 2]).pipeThrough(throttle({ itemsPerSecond: 1 / 3600 })).getReader();
    await reader.read();
    const second = reader.read();
    await new Promise((resolve) => setTimeout(resolve, 10));
    await reader.cancel();
    console.log(String((await second).done));`,
  );
  assert.deepEqual([code, stdout], [0, "true\n"]);
});

test("aborting a throttled flow ends its wait at once", async (t) => {
  const time = Object.assign(fakeTime(t), { frozen: true });
  const controller = new AbortController();
  const reason = new Error("The test aborts");
  const paced = from([1, 2]).pipeThrough(throttle({ itemsPerSecond: 1 }));
  const aborted = rejects(paced.toArray({ signal: controller.signal }), reason);
  await tick(3);
  assert.deepEqual([...time.timers], [{ delay: 1000 }]);
  controller.abort(reason);
  await aborted;
  assert.equal(time.timers.size, 0);
});

test("throttle refuses bad options by name", async () => {
  for (const name of ["itemsPerSecond", "bytesPerSecond"]) {
    const named = new RegExp(`^${name}`);
    for (const rate of [0, -1, NaN]) throws(() => throttle({ [name]: rate }), RangeError, named);
    throws(() => throttle({ [name]: "5" }), TypeError, named);
    for (const burst of [0, 0.5])
      throws(() => throttle({ [name]: 1, burst }), RangeError, /^burst/);
  }
  throws(() => throttle({}), TypeError, /either bytesPerSecond or itemsPerSecond/);
  throws(() => throttle({ bytesPerSecond: 1, itemsPerSecond: 1 }), TypeError, /either/);
  throws(() => throttle(5), TypeError, /^options/);
  const records = from([{ id: 1 }]).pipeThrough(throttle({ bytesPerSecond: 1 }));
  await rejects(records.toArray(), TypeError, /must be a string or a Uint8Array/);
});
