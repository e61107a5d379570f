import { concat, from } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import { assert, gate, rejects, test, throws, tick } from "../../../support/index.ts";
import { boom, failing, naturals, never, tap, utf8 } from "../samples.ts";

test("from takes a string or any kind of bytes as one chunk", async () => {
  assert.deepEqual(await from("abc").toArray(), ["abc"]);
  const bytes = utf8("abcd");
  const kinds = [
    [bytes, "abcd"],
    [bytes.buffer, "abcd"],
    [new DataView(bytes.buffer, 1, 2), "bc"],
    [new Uint16Array(bytes.buffer, 2, 1), "cd"],
  ];
  for (const [data, text] of kinds) assert.deepEqual(await from(data).toArray(), [utf8(text)]);
});

test("from passes on every kind of item, empty ones too", async () => {
  const items = [undefined, null, 0, "", false, [], [1, [2]], { done: true }];
  assert.deepEqual(await from(items).toArray(), items);
  assert.deepEqual(await from(probe(items)).toArray(), items);
  assert.deepEqual(await from(new Map([["a", 1]])).toArray(), [["a", 1]]);
});

test("from awaits promises among an iterable's items, in order", async () => {
  assert.deepEqual(await from([1, tick().then(() => 2), 3]).toArray(), [1, 2, 3]);
  const seen = [];
  const flow = from([1, Promise.reject(boom), 3]);
  await rejects(
    flow.forEach((n) => void seen.push(n)),
    boom,
  );
  assert.deepEqual(seen, [1]);
});

test("from reads the body of a Request or a Response, and a missing one as empty", async () => {
  assert.equal(
    await from(new Request("http://127.0.0.1/", { method: "PUT", body: "é" })).text(),
    "é",
  );
  assert.deepEqual(await from(new Response(null, { status: 204 })).toArray(), []);
});

test("a Response that is not ok fails with its status, and its body is cancelled", async () => {
  const body = tap();
  const flow = from(new Response(body.stream, { status: 404 }));
  await rejects(flow.text(), "ERR_HTTP_STATUS", { status: 404 });
  assert.equal(body.cancels.length, 1);
});

test("from refuses what is no source, a locked stream and a used body", async () => {
  for (const bad of [undefined, null, 5, {}, naturals]) {
    throws(() => from(bad), TypeError, /^source must be text, bytes/);
  }
  await rejects(from(Promise.resolve(5)).toArray(), TypeError, /but it is 5/);
  const { stream } = tap();
  stream.getReader();
  throws(() => from(stream), TypeError, /locked/);
  const response = new Response("a");
  await response.text();
  throws(() => from(response), TypeError, /consumed/);
});

test("a native source is locked at once, and unlocked and told why when the flow fails", async () => {
  const source = tap();
  const flow = from(source.stream);
  assert.ok(source.stream.locked);
  source.controller.enqueue(1);
  await rejects(flow.forEach(failing), boom);
  assert.deepEqual(source.cancels, [boom]);
  assert.ok(!source.stream.locked);
});

test("a promised source that comes after the flow has stopped is cancelled", async () => {
  const arrival = gate();
  const source = tap();
  await from(arrival).cancel(boom);
  arrival.open(source.stream);
  await tick();
  assert.deepEqual(source.cancels, [boom]);
});

test("a promise that rejects before the first read fails the flow and nothing else", async () => {
  const flow = from(Promise.reject(boom));
  await tick(2);
  await rejects(flow.toArray(), boom);
});

test("a failed clean-up is reported on early exit, but never hides an error", async () => {
  const cleanUpError = new Error("The clean-up fails");
  const fail = () => Promise.reject(cleanUpError);
  const sources = [
    () => ({ [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: fail }) }),
    () => new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel: fail }),
  ];
  for (const source of sources) {
    await rejects(from(source()).map(String).first(), cleanUpError);
    await rejects(from(source()).forEach(failing), boom);
  }
});

test("an error beyond the point of an early exit is not reported", async () => {
  const source = tap();
  source.controller.enqueue(1);
  for await (const _item of from(source.stream)) {
    source.controller.error(boom);
    break;
  }
  assert.ok(!source.stream.locked);
});

test("a source that throws something other than an Error has it passed on", async () => {
  for (const thrown of [undefined, null, 0]) {
    const flow = from([1]).map(() => Promise.reject(thrown));
    const [outcome] = await Promise.allSettled([flow.take(5).toArray()]);
    assert.deepEqual(outcome, { status: "rejected", reason: thrown });
  }
});

test("concat opens each part only when the one before is released", async () => {
  const [first, second] = [probe([1, 2]), probe([3])];
  const seen = await concat(first, second, "x")
    .map((item) => [item, first.releases, second.pulls])
    .toArray();
  assert.deepEqual(seen, [
    [1, 0, 0],
    [2, 0, 0],
    [3, 1, 1],
    ["x", 1, 2],
  ]);
  assert.deepEqual(await concat().toArray(), []);
});

test("concat cancels the parts that it never reached", async () => {
  const [generator, native] = [probe([2]), tap()];
  assert.equal(await concat([1], generator, native.stream, never()).first(), 1);
  assert.deepEqual([generator.pulls, generator.cancels, native.cancels.length], [0, 1, 1]);
});

test("concat names a bad part, and cancels those that it had taken", async () => {
  const source = tap();
  throws(() => concat(source.stream, 7), TypeError, /^Part 2 must be/);
  await tick();
  assert.equal(source.cancels.length, 1);
});

test("a promise in an array that fails before its turn is reported in its turn", async () => {
  const failure = new Error("Second");
  const items = () => [
    new Promise((resolve) => setTimeout(resolve, 10, 1)),
    Promise.reject(failure),
  ];
  for (const make of [() => from(items()), () => from([0]).flatMap(items)]) {
    const seen = [];
    await rejects(
      make().forEach((item) => void seen.push(item)),
      failure,
    );
    assert.deepEqual(seen, [1]);
  }
});
