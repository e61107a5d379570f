import { PassThrough } from "node:stream";
import { broadcast, from, HeadraceError, lines, progress, stage } from "@headrace/core";
import { check, describe } from "@headrace/core/internal";
import { assert, rejects, test, throws } from "../../support/index.ts";

const fn = () => {};
const { signal } = new AbortController();
const sink = new WritableStream();

const operators = [
  [(flow) => flow.map(), TypeError, "fn must be a function, but it is undefined."],
  [(flow) => flow.map(fn, 8), TypeError, "options must be an object, but it is 8."],
  [
    (flow) => flow.map(fn, { concurrency: 0 }),
    RangeError,
    "concurrency must be a whole number of 1",
  ],
  [(flow) => flow.map(fn, { concurrency: 1.5 }), RangeError, "concurrency"],
  [(flow) => flow.map(fn, { concurrency: "4" }), TypeError, "concurrency"],
  [(flow) => flow.map(fn, { ordered: 0 }), TypeError, "ordered must be true or false"],
  [(flow) => flow.map(fn, { signal: new AbortController() }), TypeError, "signal must be"],
  [(flow) => flow.filter(/a/), TypeError, "fn must be a function, but it is a RegExp."],
  [(flow) => flow.filter(fn, { concurrency: NaN }), RangeError, "concurrency"],
  [(flow) => flow.flatMap([]), TypeError, "fn must be a function, but it is an array."],
  [(flow) => flow.take(-1), RangeError, "count"],
  [(flow) => flow.take(), TypeError, "count"],
  [(flow) => flow.drop(2n), TypeError, "count"],
  [(flow) => flow.batch(0), RangeError, "size"],
  [(flow) => flow.batch(2, 100), TypeError, "options"],
  [(flow) => flow.batch(2, { maxWait: -1 }), RangeError, "maxWait"],
  [(flow) => flow.batch(2, { maxWait: 2 ** 31 }), RangeError, "maxWait"],
  [(flow) => flow.pipeThrough(lines), TypeError, "The argument of pipeThrough"],
  [(flow) => flow.pipeThrough(new PassThrough()), TypeError, "The argument of pipeThrough"],
  [(flow) => flow.pipeThrough(), TypeError, "The argument of pipeThrough"],
  [(flow) => from(flow, { signal: "stop" }), TypeError, "signal"],
  [(flow) => from(flow, { maxBytes: 9 }), TypeError, "maxBytes is not an option of from."],
  [(flow) => broadcast(flow, { maxBytes: 9 }), TypeError, "maxBytes is not an option of broadcast"],
  [(flow) => flow.map(fn, { retries: 3 }), TypeError, "retries is not an option of map."],
  [(flow) => flow.filter(fn, { retries: 3 }), TypeError, "retries is not an option of filter."],
  [(flow) => flow.values({ signal }), TypeError, "signal is not an option of values."],
  [(flow) => flow.pipeThrough(lines(), { maxLength: 9 }), TypeError, "maxLength is not an option"],
  [() => progress(fn, { maxBytes: 9 }), TypeError, "maxBytes is not an option of progress."],
  [() => stage({}), TypeError, "fn"],
  [() => progress(), TypeError, "onProgress"],
  [() => progress(fn, 100), TypeError, "options"],
  [() => progress(fn, { total: -1 }), RangeError, "total"],
  [() => progress(fn, { interval: NaN }), RangeError, "interval"],
];

const collectors = [
  [(flow) => flow.forEach("log"), TypeError, "fn"],
  [(flow) => flow.forEach(fn, { concurrency: -1 }), RangeError, "concurrency"],
  [(flow) => flow.reduce(0, fn), TypeError, "fn"],
  [(flow) => flow.reduce(fn), TypeError, "initial is missing"],
  [(flow) => flow.toArray(null), TypeError, "options"],
  [(flow) => flow.first({ signal: 1 }), TypeError, "signal"],
  [(flow) => flow.text("utf8"), TypeError, "options"],
  [(flow) => flow.text({ encoding: "klingon" }), RangeError, "encoding"],
  [(flow) => flow.bytes({ maxBytes: "1mb" }), TypeError, "maxBytes"],
  [(flow) => flow.json({ maxBytes: -1 }), RangeError, "maxBytes"],
  [(flow) => flow.pipeTo(new PassThrough()), TypeError, "sink must be a WritableStream"],
  [(flow) => flow.forEach(fn, { retries: 3 }), TypeError, "retries is not an option of forEach."],
  [(flow) => flow.reduce(fn, 0, { start: 1 }), TypeError, "start is not an option of reduce."],
  [(flow) => flow.toArray({ maxBytes: 9 }), TypeError, "maxBytes is not an option of toArray."],
  [(flow) => flow.first({ idleTimeout: 9 }), TypeError, "idleTimeout is not an option of first."],
  [(flow) => flow.text({ maxLength: 9 }), TypeError, "maxLength is not an option of text."],
  [(flow) => flow.bytes({ integrity: "" }), TypeError, "integrity is not an option of bytes."],
  [(flow) => flow.json({ onError: fn }), TypeError, "onError is not an option of json."],
  [(flow) => flow.pipeTo(sink, { maxBytes: 9 }), TypeError, "maxBytes is not an option of pipeTo."],
  [(flow) => flow.pipeToAll([sink], { preventCancel: true }), TypeError, "preventCancel is not"],
  [(flow) => flow.pipeToAll(sink), TypeError, "sinks must be an array"],
  [(flow) => flow.pipeToAll([sink, undefined]), TypeError, "A sink must be"],
];

for (const [cases, refuses] of [
  [operators, throws],
  [collectors, rejects],
]) {
  for (const [call, kind, start] of cases) {
    const title = String(call)
      .replace(/^.*?=>\s*/, "")
      .replace(/\s+/g, " ");
    test(`${title} is refused by name, and leaves the flow as it was`, async () => {
      const flow = from([1]);
      const { message } = await refuses(() => call(flow), kind);
      assert.equal(message.slice(0, start.length), start);
      assert.deepEqual(await flow.toArray(), [1]);
    });
  }
}

test("a caller's own keys among the options are ignored", async () => {
  const options = { signal, concurrency: 2, tenant: "a" };
  assert.deepEqual(await from([1], options).map(String, options).toArray(options), ["1"]);
});

test("the shared checks return a good value and name a bad one", () => {
  assert.deepEqual(
    [check.positive("rate", 0.5), check.string("eol", ""), check.choice("n", 1, [1])],
    [0.5, "", 1],
  );
  throws(() => check.positive("rate", 0), RangeError, /^rate must be a number above 0/);
  throws(() => check.string("eol", 10), TypeError, /^eol must be a string/);
  throws(
    () => check.choice("exists", "skip", ["fail", "number"]),
    TypeError,
    /one of "fail", "number"/,
  );
});

test("a message shows a value briefly and without running its code", () => {
  assert.equal(describe("x".repeat(99)), `"${"x".repeat(60)}…"`);
  assert.equal(describe({ toString: () => assert.fail("It ran") }), "an object");
  assert.equal(describe(new ArrayBuffer(1)), "an ArrayBuffer");
  assert.equal(describe(Symbol("s")), "Symbol(s)");
});

test("a HeadraceError has its code and fields, and a cause only if it was given one", () => {
  const error = new HeadraceError("ERR_PARSE", "Bad.", { line: 4 });
  assert.deepEqual({ ...error }, { name: "HeadraceError", code: "ERR_PARSE", line: 4 });
  assert.ok(!("cause" in error));
  assert.equal(error.column, undefined);
  assert.match(error.stack, /options\.test\.ts/);
  assert.equal(new HeadraceError("ERR_PARSE", "Worse.", { cause: error }).cause, error);
});
