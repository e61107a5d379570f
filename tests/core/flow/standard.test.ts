import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Flow, from, lines } from "@headrace/core";
import { probe } from "../../support/contract.ts";
import {
  assert,
  gate,
  rejects,
  runScript,
  serve,
  test,
  throws,
  tick,
} from "../../support/index.ts";
import { boom, naturals, range, recorder, tap, utf8 } from "./samples.ts";

const nativePipeTo = (flow, sink) => ReadableStream.prototype.pipeTo.call(flow, sink);

test("a native reader gets an item for each read, also when reads overlap", async () => {
  const reader = from(probe([1, undefined])).getReader();
  assert.deepEqual(await Promise.all([reader.read(), reader.read(), reader.read()]), [
    { done: false, value: 1 },
    { done: false, value: undefined },
    { done: true, value: undefined },
  ]);
  await reader.closed;
});

test("the native pipeTo delivers good items, and then the error", async () => {
  const sink = recorder();
  await nativePipeTo(from(range(3)), sink.stream);
  assert.deepEqual([sink.items, sink.closed], [range(3), true]);
  const failed = recorder();
  await rejects(nativePipeTo(from(probe([1, 2], { after: boom })), failed.stream), boom);
  assert.deepEqual([failed.items, failed.aborts], [[1, 2], [boom]]);
});

test("a flow of bytes is a Response body and a fetch body", async (t) => {
  const chunks = () => from(probe(["up", "load"], { pace: "slow" })).map(utf8);
  assert.equal(await new Response(chunks()).text(), "upload");
  await rejects(new Response(from(probe([utf8("a")], { after: boom }))).text(), Error);
  const { url } = await serve(t, (request, response) => request.pipe(response));
  assert.equal(
    await from(fetch(url, { method: "POST", body: chunks(), duplex: "half" })).text(),
    "upload",
  );
});

test("Node's stream functions take a flow", async () => {
  assert.deepEqual(await Readable.fromWeb(from([1, 2]), { objectMode: true }).toArray(), [1, 2]);
  const seen = [];
  await pipeline(from([1, 2]), async (items) => {
    for await (const item of items) seen.push(item);
  });
  assert.deepEqual(seen, [1, 2]);
});

const operators = {
  map: (flow) => flow.map(String),
  filter: (flow) => flow.filter(Boolean),
  flatMap: (flow) => flow.flatMap(String),
  take: (flow) => flow.take(1),
  drop: (flow) => flow.drop(1),
  batch: (flow) => flow.batch(1),
  pipeThrough: (flow) => flow.pipeThrough(lines()),
  "pipeThrough with preventClose": (flow) => flow.pipeThrough(lines(), { preventClose: true }),
  toResponse: (flow) => flow.toResponse(),
  tee: (flow) => flow.tee(),
  values: (flow) => flow.values(),
  "values with preventCancel": (flow) => flow.values({ preventCancel: true }),
  from,
};
const collectors = {
  forEach: (flow) => flow.forEach(String),
  reduce: (flow) => flow.reduce(String, ""),
  toArray: (flow) => flow.toArray(),
  first: (flow) => flow.first(),
  text: (flow) => flow.text(),
  bytes: (flow) => flow.bytes(),
  json: (flow) => flow.json(),
  pipeTo: (flow) => flow.pipeTo(new WritableStream()),
  "pipeTo with preventCancel": (flow) => flow.pipeTo(new WritableStream(), { preventCancel: true }),
  pipeToAll: (flow) => flow.pipeToAll([new WritableStream()]),
};

for (const [name, use] of Object.entries(operators)) {
  test(`${name} locks a flow, and refuses one that is locked or consumed`, async () => {
    const flow = from(["1"]);
    use(flow);
    assert.ok(flow.locked);
    throws(() => flow.getReader(), TypeError);
    throws(() => use(flow), TypeError, /locked/);
    const cancelled = from(["1"]);
    await cancelled.cancel();
    throws(() => use(cancelled), TypeError, /consumed/);
  });
}

for (const [name, use] of Object.entries(collectors)) {
  test(`${name} locks a flow until it is done, and refuses a second use`, async () => {
    const flow = from(["1"]);
    const running = use(flow);
    assert.ok(flow.locked);
    await Promise.all([rejects(use(flow), TypeError, /locked/), rejects(flow.cancel(), TypeError)]);
    await running;
    assert.ok(!flow.locked);
    await rejects(use(flow), TypeError, /consumed/);
    await rejects(flow.getReader().read(), TypeError, /consumed/);
  });
}

test("a flow that failed is unlocked, and errored for a native reader", async () => {
  const flow = from(probe([], { after: boom }));
  await rejects(flow.toArray(), boom);
  await rejects(flow.getReader().read(), boom);
  const other = from(probe([], { after: boom }));
  const reader = other.getReader();
  await rejects(reader.read(), boom);
  reader.releaseLock();
  await rejects(other.toArray(), boom);
});

test("a flow is read on from where a native reader left it", async () => {
  const flow = from(range(5));
  const reader = flow.getReader();
  await reader.read();
  reader.releaseLock();
  assert.deepEqual(await flow.toArray(), [1, 2, 3, 4]);
});

for (const when of ["before", "after"]) {
  test(`the item of a released read comes first, if it arrives ${when} the next consumer`, async () => {
    const late = gate();
    const flow = from([late, 2, 3]);
    const reader = flow.getReader();
    const read = reader.read();
    await tick(3);
    reader.releaseLock();
    await rejects(read, Error);
    if (when === "before") late.open(1);
    await tick(3);
    const rest = flow.toArray();
    await tick(3);
    late.open(1);
    assert.deepEqual(await rest, [1, 2, 3]);
  });
}

test("a released read that is still pending does not hold up an abort", async () => {
  const source = probe([], { after: "stall" });
  const flow = from(source);
  const reader = flow.getReader();
  const read = reader.read();
  await source.stalled;
  reader.releaseLock();
  await rejects(read, Error);
  await rejects(flow.toArray({ signal: AbortSignal.timeout(5) }), { name: "TimeoutError" });
  assert.equal(source.cancels, 1);
});

test("overlapping calls of an iterator take turns, and it is done after an error", async () => {
  const items = from(probe([1, 2], { after: boom, pace: "slow" })).values();
  assert.equal(items[Symbol.asyncIterator](), items);
  const results = await Promise.allSettled(range(4).map(() => items.next()));
  assert.deepEqual(
    results.map(({ value, reason }) => reason ?? value.value),
    [1, 2, boom, undefined],
  );
  assert.deepEqual(await items.return(7), { done: true, value: 7 });
});

test("leaving an iterator ends a call that waits on a stalled source", async () => {
  const source = probe([], { after: "stall" });
  const items = from(source).values();
  const next = items.next();
  await source.stalled;
  await items[Symbol.asyncDispose]();
  assert.deepEqual([(await next).done, source.cancels], [true, 1]);
});

test("an iterator's return waits for the calls before it, and those after it wait in turn", async () => {
  const source = probe([1, 2, 3], { pace: "slow" });
  const items = from(source).values();
  const order = [];
  const calls = [items.next(), items.next(), items.return(7), items.next()];
  await Promise.all(calls.map((call) => call.then(({ value }) => order.push(value))));
  assert.deepEqual([order, source.releases], [[1, 2, 7, undefined], 1]);
});

test("an iterator's return releases a source that has stalled, and tells it why", async () => {
  const source = tap();
  const items = from(source.stream).values();
  const next = items.next();
  await items.return("enough");
  assert.deepEqual([(await next).done, source.cancels], [true, ["enough"]]);
});

test("a stream hears that its flow was cancelled before the call returns", async () => {
  const source = tap();
  const cancelled = from(source.stream).map(String).cancel(boom);
  assert.deepEqual(source.cancels, [boom]);
  await cancelled;
});

test("an idle reader hears that the stream behind its flow has failed", async () => {
  for (const error of [boom, undefined]) {
    const source = tap();
    const reader = from(source.stream).getReader();
    source.controller.error(error);
    const [outcome] = await Promise.allSettled([reader.closed]);
    assert.deepEqual(
      [outcome, source.stream.locked],
      [{ status: "rejected", reason: error }, false],
    );
  }
});

test("the item of a released read comes before the failure of the stream behind it", async () => {
  const source = tap();
  const flow = from(source.stream);
  const first = flow.getReader();
  const read = first.read();
  await tick(3);
  first.releaseLock();
  await rejects(read, Error);
  source.controller.enqueue(1);
  await tick(3);
  const second = flow.getReader();
  source.controller.error(boom);
  await tick(3);
  assert.equal((await second.read()).value, 1);
  await rejects(second.read(), boom);
});

test("a loop with preventCancel leaves the rest of the flow", async () => {
  const flow = from(range(4));
  for await (const n of flow.values({ preventCancel: true })) if (n === 1) break;
  assert.deepEqual(await flow.toArray(), [2, 3]);
});

test("disposal releases the source, whatever the flow's state", async () => {
  const states = [() => {}, (flow) => flow.getReader().read(), (flow) => flow.first()];
  for (const reach of states) {
    const source = probe(naturals());
    const flow = from(source);
    await reach(flow);
    await flow[Symbol.asyncDispose]();
    assert.equal(source.releases, 1);
  }
});

test("a consumer whose flow was disposed of fails, and does not see an end", async () => {
  const flow = from(tap().stream);
  const result = rejects(flow.map(String).toArray(), { name: "AbortError" });
  await flow[Symbol.asyncDispose]();
  await result;
});

test("new Flow() points to from()", () => {
  throws(() => new Flow({ pull() {} }), TypeError, /from\(source\)/);
});

test("flows work without setImmediate and Symbol.asyncDispose, as in a browser", async (t) => {
  const { stdout, stderr } = await runScript(
    t,
    `const real = { Symbol, setImmediate };
    const names = Object.getOwnPropertyNames(Symbol).filter((name) => /^(?!asyncDispose|name|length)/.test(name));
    const older = Object.assign((text) => real.Symbol(text), Object.fromEntries(names.map((name) => [name, Symbol[name]])));
    Object.assign(globalThis, { Symbol: older, setImmediate: undefined });
    const { from } = await import("@headrace/core");
    Object.assign(globalThis, real);
    const flow = from((function* () { for (;;) yield 1; })());
    const stopped = flow.forEach(() => {}).catch((error) => error.name);
    await new Promise((resolve) => setTimeout(resolve, 10));
    await flow[Symbol.for("Symbol.asyncDispose")]();
    console.log(await stopped, String("undefined" in flow));`,
  );
  assert.equal(stdout, "AbortError false\n", stderr);
});
