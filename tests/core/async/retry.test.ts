import { from, retry } from "@headrace/core";
import { assert, gate, listenerCount, rejects, test, throws, tick } from "../../support/index.ts";

const quick = { retryDelay: 0 };
const aborted = (signal) => new Promise((resolve) => signal.addEventListener("abort", resolve));

/** A callback that throws a new error at each of its first `count` calls. */
function failing(count) {
  const errors = [];
  const fn = (item) => {
    if (errors.length === count) return item;
    errors.push(new Error(`Failure ${errors.length + 1}`));
    throw errors.at(-1);
  };
  return { fn, errors };
}

test("retry calls again with the same arguments and this, and gives the result", async () => {
  const calls = [];
  const client = {
    get: retry(function (...args) {
      if (calls.push([this, ...args]) < 3) throw new Error("Not yet");
      return "found";
    }, quick),
  };
  assert.equal(await client.get("a", 7), "found");
  assert.deepEqual(calls, Array(3).fill([client, "a", 7]));
});

test("retry makes three retries by default, and passes the last error on untouched", async () => {
  const { fn, errors } = failing(9);
  const error = await rejects(retry(fn, quick)("a"), /^Failure 4$/);
  assert.deepEqual([error === errors[3], errors.length, Object.keys(error)], [true, 4, []]);
  await rejects(retry(failing(1).fn, { retries: 0 })("a"), /^Failure 1$/);
});

test("each item has its own count of retries", async () => {
  const seen = new Set();
  const failsOnce = (item) => (seen.has(item) ? item : Promise.reject(seen.add(item)));
  const items = [1, 2, 3, 4, 5];
  const results = from(items).map(retry(failsOnce, { ...quick, retries: 1 }), { concurrency: 2 });
  assert.deepEqual(await results.toArray(), items);
});

test("onRetry hears of each retry with a wait that doubles, and is awaited", async () => {
  const { fn, errors } = failing(3);
  const events = [];
  async function onRetry(event) {
    await tick(20);
    events.push({ ...event, failures: errors.length });
  }
  await retry(fn, { retryDelay: 8, onRetry })("a");
  for (const [index, { error, attempt, delay, failures }] of events.entries()) {
    assert.deepEqual([error, attempt, failures], [errors[index], index + 1, index + 1]);
    assert.ok(delay >= 4 * 2 ** index && delay <= 8 * 2 ** index, `Waited ${delay} ms`);
  }
  assert.equal(events.length, 3);
});

test("retryIf ends the attempts at an error that it refuses, also if it is async", async () => {
  const { fn, errors } = failing(9);
  const retryIf = async (error) => error.message !== "Failure 2";
  await rejects(retry(fn, { ...quick, retryIf })("a"), /^Failure 2$/);
  assert.equal(errors.length, 2);
});

test("an error of onRetry ends the attempts", async () => {
  const stop = new Error("Give up");
  await rejects(retry(failing(9).fn, { onRetry: () => Promise.reject(stop) })("a"), stop);
});

test("an abort ends a backoff at once, and nothing is tried after it", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const { fn, errors } = failing(9);
  const onRetry = () => void tick(2).then(() => controller.abort("Enough"));
  const done = from([1]).forEach(retry(fn, { retryDelay: 30_000, onRetry }), { signal });
  assert.equal(await done.catch((reason) => reason), "Enough");
  assert.equal(errors.length, 1);
});

test("a failure of another item ends a backoff", async () => {
  const waiting = gate();
  const fatal = new Error("Fatal");
  const fn = (item) => (item === 1 ? failing(1).fn() : waiting.then(() => Promise.reject(fatal)));
  const options = {
    retryDelay: 30_000,
    retryIf: (e) => e !== fatal,
    onRetry: () => waiting.open(),
  };
  await rejects(from([1, 2]).forEach(retry(fn, options), { concurrency: 2 }), fatal);
});

test("a call that fails because it was aborted is not retried", async () => {
  const controller = new AbortController();
  const reason = new Error("Enough");
  let calls = 0;
  function fn() {
    calls++;
    controller.abort(reason);
    throw new Error("Socket closed");
  }
  const onRetry = () => assert.fail("There was a retry");
  await rejects(retry(fn, { onRetry })(1, 0, controller.signal), reason);
  await rejects(retry(fn)(1, 0, controller.signal), reason);
  assert.equal(calls, 1);
});

test("timeout aborts one attempt's signal, and the next attempt gets a fresh one", async () => {
  const signals = [];
  const codes = [];
  async function fn(item, _index, signal) {
    if (signals.push(signal) > 1) return item;
    await aborted(signal);
    throw new Error("The client's own word for an abort");
  }
  const patient = retry(fn, { ...quick, timeout: 20, onRetry: (r) => codes.push(r.error.code) });
  assert.deepEqual(await from(["a"]).map(patient).toArray(), ["a"]);
  assert.deepEqual(codes, ["ERR_TIMEOUT"]);
  assert.deepEqual([signals[0].reason.code, signals[1].aborted], ["ERR_TIMEOUT", false]);
});

test("a callback that ignores its timeout's signal is awaited, and counts as timed out", async () => {
  const timedOut = gate();
  const release = gate();
  function fn(_item, _index, signal) {
    void aborted(signal).then(() => timedOut.open());
    return release;
  }
  let isSettled = false;
  const result = retry(fn, { retries: 0, timeout: 1 })("a").finally(() => (isSettled = true));
  await timedOut;
  await tick(5);
  assert.equal(isSettled, false);
  release.open("Too late");
  await rejects(result, "ERR_TIMEOUT", { limit: 1 });
});

test("with timeout, the caller's signal still reaches the attempt and keeps no listener", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const reason = new Error("Enough");
  const fn = (waits, _index, own) => waits && aborted(own);
  const patient = retry(fn, { timeout: 600_000 });
  await patient(false, 0, signal);
  assert.equal(listenerCount(signal), 0);
  const waiting = patient(true, 0, signal);
  controller.abort(reason);
  await rejects(waiting, reason);
});

test("retry finds the signal of a reducer, and gives no other function an argument", async () => {
  const add = (sum, n, _index, signal) => sum + n + Number(signal.aborted);
  assert.equal(await from([1, 2]).reduce(retry(add, { timeout: 600_000 }), 0), 3);
  const get = retry((id, fields) => [id, fields], { timeout: 600_000 });
  assert.deepEqual(await get(7), [7, undefined]);
});

test("retry refuses bad arguments at once", () => {
  const fn = () => {};
  throws(() => retry(Promise.resolve()), TypeError, /fn must be a function/);
  throws(() => retry(fn, 5), TypeError, /options/);
  throws(() => retry(fn, { retries: -1 }), RangeError, /retries/);
  throws(() => retry(fn, { timeout: 0 }), RangeError, /timeout/);
  throws(() => retry(fn, { retryDelay: "1s" }), TypeError, /retryDelay/);
  throws(() => retry(fn, { retryIf: true }), TypeError, /retryIf/);
  throws(() => retry(fn, { onError: fn }), TypeError, /onError is not an option of retry/);
});
