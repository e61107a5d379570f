// Pipes with a `prevent` option, after which the flow or the sink is used again.
import { from, lines } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import { assert, rejects, test, throws, tick, until } from "../../../support/index.ts";
import { boom, failing, never, range, recorder, tap } from "../samples.ts";

const preventCancel = true;

async function microtasks(count: number) {
  for (let n = 0; n < count; n++) await undefined;
}

test("preventCancel leaves the flow open when a write fails", async () => {
  const source = probe(range(9));
  const flow = from(source);
  await rejects(flow.pipeTo(recorder(failing).stream, { preventCancel }), boom);
  assert.equal(source.releases, 0);
  assert.deepEqual(await flow.toArray(), range(9).slice(1));
});

test("preventCancel pipes a whole flow, and closes the sink", async () => {
  const [source, sink] = [probe(range(3000)), recorder()];
  await from(source).pipeTo(sink.stream, { preventCancel });
  assert.deepEqual([sink.items, sink.closed, source.releases], [range(3000), true, 1]);
});

test("preventCancel takes nothing for a sink that has failed or closed already", async () => {
  const flow = from(range(3));
  const [failed, closed] = [recorder(), recorder()];
  failed.controller.error(boom);
  await closed.stream.close();
  await rejects(flow.pipeTo(failed.stream, { preventCancel }), boom);
  await rejects(flow.pipeTo(closed.stream, { preventCancel }), TypeError, /closed/);
  assert.deepEqual(await flow.toArray(), range(3));
});

// The pipe of Node 24.16 and 26.10 ends the process here.
test("an item that comes after the sink has failed stays in the flow", async () => {
  const [source, sink] = [tap(), recorder()];
  const flow = from(source.stream);
  const piped = flow.pipeTo(sink.stream, { preventCancel });
  await tick(3);
  sink.controller.error(boom);
  await rejects(piped, boom);
  source.controller.enqueue(1);
  source.controller.close();
  assert.deepEqual([await flow.toArray(), source.cancels], [[1], []]);
});

test("whenever a pipe is stopped, each item is either in the sink or in the flow", async () => {
  for (const how of ["signal", "sink"]) {
    const written = new Set();
    for (let delay = 0; delay < 120; delay++) {
      const flow = from(range(200)).map(async (n) => n);
      const [sink, controller] = [recorder(), new AbortController()];
      const options = { preventCancel, preventAbort: true, signal: controller.signal };
      const piped = flow.pipeTo(sink.stream, options);
      await microtasks(delay);
      if (how === "signal") controller.abort(boom);
      else sink.controller.error(boom);
      await rejects(piped, boom);
      assert.deepEqual([...sink.items, ...(await flow.toArray())], range(200), `${how} ${delay}`);
      written.add(sink.items.length);
    }
    assert.ok(written.size > 2, "The stops fell on several items.");
  }
});

test("with preventCancel, no item is lost in the queue of a slow sink", async () => {
  for (const how of ["signal", "sink"]) {
    const [flow, controller, written] = [from(range(100)), new AbortController(), []];
    const write = async (n) => {
      written.push(n);
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (n === 2 && how === "sink") throw boom;
      if (n === 2) controller.abort(boom);
    };
    const sink = new WritableStream({ write }, { highWaterMark: 16 });
    await rejects(flow.pipeTo(sink, { preventCancel, signal: controller.signal }), boom);
    assert.deepEqual([written, await flow.toArray()], [range(3), range(100).slice(3)]);
  }
});

test("a flow can be piped to one failing sink after another", async () => {
  const flow = from(range(6));
  const sinks = range(3).map(() => recorder((n) => (n % 2 === 1 ? failing() : undefined)));
  for (const sink of sinks) await rejects(flow.pipeTo(sink.stream, { preventCancel }), boom);
  assert.deepEqual(
    sinks.map((sink) => sink.items.join()),
    ["0,1", "2,3", "4,5"],
  );
});

test("with preventCancel, the good items reach a slow sink before the source's error", async () => {
  const sink = recorder(() => tick(2));
  await rejects(from(probe([1, 2], { after: boom })).pipeTo(sink.stream, { preventCancel }), boom);
  assert.deepEqual([sink.items, sink.aborts], [[1, 2], [boom]]);
});

test("with preventCancel, the flow's own signal ends a pipe whose sink has stalled", async () => {
  const [source, sink, controller] = [probe(range(9)), recorder(never), new AbortController()];
  const piped = from(source, { signal: controller.signal }).pipeTo(sink.stream, { preventCancel });
  await until(() => sink.items.length > 0);
  controller.abort(boom);
  await rejects(piped, boom);
  assert.equal(source.releases, 1);
});

test("pipeThrough with preventCancel hands the flow back when its output is left", async () => {
  for (const pair of [lines(), new TransformStream()]) {
    const source = tap();
    const flow = from(source.stream);
    source.controller.enqueue("a\n");
    assert.match(await flow.pipeThrough(pair, { preventCancel }).first(), /^a/);
    source.controller.enqueue("b\n");
    source.controller.close();
    assert.deepEqual(await flow.toArray(), ["b\n"]);
  }
});

test("pipeThrough with preventClose lets a second flow into the same stage", async () => {
  const pair = lines();
  const result = from(["a\nb"]).pipeThrough(pair, { preventClose: true }).toArray();
  await until(() => !pair.writable.locked);
  await from(["c\n"]).pipeTo(pair.writable);
  assert.deepEqual(await result, ["a", "bc"]);
});

test("pipeThrough with preventAbort lets a second flow in after the first has failed", async () => {
  const pair = lines();
  const first = from(probe(["a\nb"], { after: boom }));
  const result = first.pipeThrough(pair, { preventAbort: true }).toArray();
  await until(() => !pair.writable.locked);
  await from(["c\n"]).pipeTo(pair.writable);
  assert.deepEqual(await result, ["a", "bc"]);
});

test("pipeThrough with preventClose has released the source when its output is left", async () => {
  const source = probe(range(5000).map((n) => `${n}\n`));
  assert.equal(await from(source).pipeThrough(lines(), { preventClose: true }).first(), "0");
  assert.equal(source.releases, 1);
});

test("a locked pair is refused with a prevent option too, and the flow stays free", async () => {
  const flow = from([1]);
  const [writing, reading] = [new TransformStream(), new TransformStream()];
  writing.writable.getWriter();
  reading.readable.getReader();
  for (const pair of [writing, reading])
    throws(() => flow.pipeThrough(pair, { preventCancel }), TypeError, /locked/);
  assert.deepEqual(await flow.toArray(), [1]);
});
