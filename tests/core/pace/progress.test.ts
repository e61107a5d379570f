import { from, progress } from "@headrace/core";
import { Meter } from "@headrace/core/internal";
import { probe } from "../../support/contract.ts";
import { assert, rejects, test, tick } from "../../support/index.ts";
import { boom, range } from "../flow/samples.ts";

async function reportsOf(source, options = {}) {
  const reports = [];
  await from(source)
    .pipeThrough(progress((report) => reports.push(report), options))
    .toArray();
  return reports;
}

/** A meter on a clock that the test moves: `add(bytes, milliseconds later)`. */
function meterByHand(t, options) {
  let now = 0;
  Object.defineProperty(performance, "now", { value: () => now, configurable: true });
  t.defer(() => delete performance.now);
  const reports = [];
  const meter = new Meter((report) => reports.push(report), options);
  meter.start();
  function add(bytes, milliseconds) {
    now += milliseconds;
    meter.add(bytes);
  }
  return { meter, reports, add };
}

test("progress counts text as UTF-8, and is done exactly once, at the end", async () => {
  const reports = await reportsOf(probe(["a", "é€", "🐎"]), { total: 10, interval: 0 });
  assert.deepEqual(
    reports.map(({ bytes, fraction, done }) => [bytes, fraction, done]),
    [
      [1, 0.1, false],
      [6, 0.6, false],
      [10, 1, false],
      [10, 1, true],
    ],
  );
});

test("an unknown total gives no fraction and no time left", async () => {
  const reports = await reportsOf(probe(["a"]));
  assert.equal(reports.length, 2);
  for (const report of reports)
    assert.deepEqual(Object.keys(report), ["bytes", "bytesPerSecond", "done"]);
});

test("progress knows the total straight after sized data, and not after a change", async () => {
  const headers = { "content-length": "3" };
  const sources = [
    [new Blob(["abc"]), 3],
    [new Uint8Array(3), 3],
    [Promise.resolve(new Response("abc", { headers })), 3],
    [from(new Blob(["abc"]), { signal: new AbortController().signal }), 3],
    [new Response("abc", { headers: { ...headers, "content-encoding": "gzip" } }), undefined],
    [from(new Blob(["abc"])).take(1), undefined],
    [from(new Blob(["abc"])).map((chunk) => chunk), undefined],
  ];
  for (const [source, total] of sources) assert.equal((await reportsOf(source))[0].total, total);
});

test("progress never goes over its total, and an empty transfer is whole", async () => {
  const [over] = await reportsOf(["abc"], { total: 2 });
  assert.deepEqual([over.bytes, over.total, over.fraction], [3, 3, 1]);
  assert.deepEqual(await reportsOf(new Blob([])), [
    { bytes: 0, total: 0, fraction: 1, bytesPerSecond: 0, etaSeconds: 0, done: true },
  ]);
});

test("progress is never done after an error or an early exit, and reads nothing ahead", async () => {
  const reports = [];
  const report = () => progress(({ done }) => reports.push(done));
  await rejects(
    from(probe(["a"], { after: boom }))
      .pipeThrough(report())
      .toArray(),
    boom,
  );
  const source = probe(["a", "b"]);
  const reader = from(source).pipeThrough(report()).getReader();
  await reader.read();
  await tick(3);
  await reader.cancel();
  assert.deepEqual([reports, source.pulls], [[false, false], 1]);
});

test("progress fails with its callback's error, and on items that have no size", async () => {
  await rejects(
    from(["a"])
      .pipeThrough(progress(() => assert.fail(boom)))
      .toArray(),
    boom,
  );
  await rejects(reportsOf([1]), TypeError, /chunk must be/);
});

test("the meter reports at once and then every 100 ms, with speed and time left", (t) => {
  const { reports, add } = meterByHand(t, { total: 1000 });
  for (const _ of range(25)) add(10, 10);
  assert.deepEqual(
    reports.map((report) =>
      [report.bytes, report.bytesPerSecond, report.etaSeconds * 100].map(Math.round),
    ),
    [
      [10, 1000, 99],
      [110, 1000, 89],
      [210, 1000, 79],
    ],
  );
});

test("the speed follows a change, and the last report has that of the whole transfer", (t) => {
  const { meter, reports, add } = meterByHand(t, {});
  for (const bytes of [3000, 1000]) for (const _ of range(20)) add(bytes, 1000);
  meter.finish();
  assert.deepEqual(
    reports.slice(-2).map((report) => Math.round(report.bytesPerSecond)),
    [1000, 2000],
  );
});

test("bytes that a transfer resumes from do not count as speed", (t) => {
  const { meter, reports, add } = meterByHand(t, { total: 1000 });
  meter.seek(800);
  add(100, 1000);
  assert.deepEqual(reports, [
    { bytes: 900, total: 1000, fraction: 0.9, bytesPerSecond: 100, etaSeconds: 1, done: false },
  ]);
});
