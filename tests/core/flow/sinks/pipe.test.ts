import { from, lines } from "@headrace/core";
import { registerSink, withinGrace } from "@headrace/core/internal";
import { refilling } from "../../../support/contract/content.ts";
import { probe } from "../../../support/contract.ts";
import { assert, gate, rejects, test, throws, tick, until } from "../../../support/index.ts";
import { boom, naturals, never, range, recorder, tap, utf8, watch } from "../samples.ts";

/** A sink that takes whole batches, as the library's own do. */
function batchSink({ write = () => {}, flush = undefined } = {}) {
  const sink = Object.assign(recorder(), { batches: [] });
  registerSink(sink.stream, {
    write(batch) {
      sink.batches.push(batch);
      return write();
    },
    flush,
  });
  return sink;
}

test("pipeTo closes the sink and unlocks it, or leaves it open with preventClose", async () => {
  const sink = recorder();
  await from([1]).pipeTo(sink.stream, { preventClose: true });
  assert.deepEqual([sink.closed, sink.stream.locked], [false, false]);
  await from([2]).pipeTo(sink.stream);
  assert.deepEqual([sink.items, sink.closed, sink.stream.locked], [[1, 2], true, false]);
});

test("pipeTo writes the good items and aborts the sink, or leaves it open with preventAbort", async () => {
  const sink = recorder();
  await rejects(
    from(probe([1], { after: boom })).pipeTo(sink.stream, { preventAbort: true }),
    boom,
  );
  assert.deepEqual(sink.aborts, []);
  await rejects(from(probe([2], { after: boom })).pipeTo(sink.stream), boom);
  assert.deepEqual([sink.items, sink.aborts, sink.stream.locked], [[1, 2], [boom], false]);
});

test("a sink that fails while the source is quiet ends the pipe", async () => {
  const [source, sink] = [tap(), recorder()];
  const piped = from(source.stream).pipeTo(sink.stream);
  await tick(3);
  sink.controller.error(boom);
  await rejects(piped, boom);
  assert.deepEqual(source.cancels, [boom]);
});

test("a sink that is already closed ends the pipe, though the source is quiet", async () => {
  const [source, sink] = [tap(), recorder()];
  await sink.stream.close();
  await rejects(from(source.stream).pipeTo(sink.stream), TypeError, /sink is closed/);
  assert.equal(source.cancels.length, 1);
});

test("pipeTo reports a close that fails, and can be aborted in one that stalls", async () => {
  await rejects(from([1]).pipeTo(new WritableStream({ close: () => Promise.reject(boom) })), boom);
  const controller = new AbortController();
  function close() {
    controller.abort(boom);
    return never();
  }
  await rejects(
    from([1], { signal: controller.signal }).pipeTo(new WritableStream({ close })),
    boom,
  );
});

test("pipeToAll stops the source while one sink stalls, and goes on after", async () => {
  const stall = gate();
  const source = probe(range(50));
  const [fast, slow] = [recorder(), recorder(() => stall)];
  const piped = from(source).pipeToAll([fast.stream, slow.stream]);
  await until(() => slow.items.length);
  await tick(5);
  assert.equal(source.pulls, 1);
  stall.open();
  await piped;
  assert.deepEqual(
    [fast.items, slow.items, fast.closed, slow.closed],
    [range(50), range(50), true, true],
  );
});

test("when one sink fails at the last item, the other is aborted and not closed", async () => {
  const [good, bad] = [recorder(), recorder((n) => n === 2 && Promise.reject(boom))];
  await rejects(from(range(3)).pipeToAll([good.stream, bad.stream]), boom);
  assert.deepEqual([good.closed, good.aborts, good.stream.locked], [false, [boom], false]);
});

test("pipeToAll gives each sink its own bytes", async () => {
  const [spoiler, other] = [recorder((chunk) => void chunk.fill(0)), recorder()];
  await from(new Blob(["abc"])).pipeToAll([spoiler.stream, other.stream]);
  assert.deepEqual(other.items, [utf8("abc")]);
});

test("the library's sinks get whole batches, but never ahead of queued writes", async () => {
  const sink = batchSink();
  await from(range(3)).pipeTo(sink.stream, { preventClose: true });
  assert.deepEqual([sink.batches.flat(), sink.items], [range(3), []]);
  const writer = sink.stream.getWriter();
  const queued = writer.write("a");
  writer.releaseLock();
  await Promise.all([from(["b"]).pipeTo(sink.stream), queued]);
  assert.deepEqual(sink.items, ["a", "b"]);
});

test("an error in one sink's buffer keeps the others from closing", async () => {
  const [good, bad] = [
    batchSink(),
    batchSink({ flush: () => tick().then(() => Promise.reject(boom)) }),
  ];
  await rejects(from([1]).pipeToAll([good.stream, bad.stream]), boom);
  assert.deepEqual([good.closed, good.aborts], [false, [boom]]);
});

test("a sink that throws at once leaves no other's failure unhandled", async () => {
  const late = batchSink({ write: () => tick().then(() => Promise.reject(new Error("Later"))) });
  const prompt = batchSink({ write: () => assert.fail(boom) });
  await rejects(from([1]).pipeToAll([late.stream, prompt.stream]), boom);
  await tick(3);
});

test("with preventAbort, an abort waits for the write under way, unless that has stalled", async () => {
  for (const stalls of [false, true]) {
    const controller = new AbortController();
    let written = false;
    async function write() {
      controller.abort(boom);
      await (stalls ? never() : tick());
      written = true;
    }
    const sink = batchSink({ write });
    await rejects(
      from([1]).pipeTo(sink.stream, { signal: controller.signal, preventAbort: true }),
      boom,
    );
    assert.deepEqual([written, sink.aborts], [!stalls, []]);
  }
});

test("pipeThrough takes native pairs and gives a flow", async () => {
  const text = await from(utf8("a\nb"))
    .pipeThrough(new CompressionStream("gzip"))
    .pipeThrough(new DecompressionStream("gzip"))
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(lines())
    .toArray();
  assert.deepEqual(text, ["a", "b"]);
});

test("a native pair passes on errors and early exit, and the source is released first", async () => {
  await rejects(
    from(probe([1], { after: boom }))
      .pipeThrough(new TransformStream())
      .toArray(),
    boom,
  );
  const failing = new TransformStream({ transform: () => Promise.reject(boom) });
  const sources = range(3).map(() => probe(naturals(), { pace: "sync" }));
  await rejects(from(sources[0]).pipeThrough(failing).toArray(), boom);
  assert.equal(await from(sources[1]).pipeThrough(new TransformStream()).first(), 0);
  const ending = new TransformStream({ transform: (_n, controller) => controller.terminate() });
  assert.deepEqual(await from(sources[2]).pipeThrough(ending).toArray(), []);
  assert.deepEqual(
    sources.map((source) => source.releases),
    [1, 1, 1],
  );
});

test("a pair with independent sides does not hide its source's error", async () => {
  const [reply, sink] = [tap(), recorder()];
  reply.controller.close();
  const pair = { writable: sink.stream, readable: reply.stream };
  await rejects(
    from(probe([1], { after: boom }))
      .pipeThrough(pair)
      .toArray(),
    boom,
  );
  assert.deepEqual(sink.aborts, [boom]);
});

for (const place of ["from", "pipeThrough"]) {
  test(`the signal of ${place} reaches past a pair that does not answer`, async () => {
    const controller = new AbortController();
    const options = { [place]: { signal: controller.signal } };
    const [source, reply] = [tap(), tap()];
    const pair = { writable: new WritableStream(), readable: reply.stream };
    const result = watch(
      from(source.stream, options.from).pipeThrough(pair, options.pipeThrough).toArray(),
    );
    await tick(3);
    controller.abort(boom);
    await rejects(result, boom);
    assert.deepEqual([source.cancels, reply.cancels], [[boom], [boom]]);
  });
}

test("a native pair behind a signal that has already aborted rejects with its reason", async () => {
  const source = probe([1]);
  const flow = from(source, { signal: AbortSignal.abort(boom) }).pipeThrough(new TransformStream());
  await rejects(flow.toArray(), boom);
  assert.deepEqual([source.pulls, source.releases], [0, 1]);
});

test("a sink or a pair that is locked is refused, and the flow stays free", async () => {
  const flow = from([1]);
  const pair = new TransformStream();
  const { stream } = recorder();
  pair.writable.getWriter();
  throws(() => flow.pipeThrough(pair), TypeError, /writable is locked/);
  await rejects(flow.pipeTo(pair.writable), TypeError, /sink is locked/);
  await rejects(flow.pipeToAll([stream, stream]), TypeError, /sink is locked/);
  assert.deepEqual(await flow.toArray(), [1]);
});

const cleanUpError = new Error("The clean-up fails");
const failCleanUp = () => Promise.reject(cleanUpError);

test("pipeTo reports a sink that fails to abort, after the source's error or a signal", async () => {
  const sinks = range(2).map(() => new WritableStream({ abort: failCleanUp }));
  await rejects(from(probe([1], { after: boom })).pipeTo(sinks[0]), cleanUpError);
  const source = new ReadableStream({ cancel: () => Promise.reject(boom) });
  await rejects(from(source).pipeTo(sinks[1], { signal: AbortSignal.abort() }), cleanUpError);
  assert.ok(!sinks[0].locked && !sinks[1].locked);
});

test("pipeTo reports a source that fails to cancel, also in the middle of a read", async () => {
  for (const items of [[1], []]) {
    const source = new ReadableStream({
      start: (controller) => items.map((item) => controller.enqueue(item)),
      cancel: failCleanUp,
    });
    const sink = recorder(() => Promise.reject(boom));
    const piped = rejects(from(source).pipeTo(sink.stream), cleanUpError);
    await tick(3);
    sink.controller.error(boom);
    await piped;
  }
});

test("pipeTo passes on a rejection that is no Error, from either side", async () => {
  for (const reason of [undefined, null, 0]) {
    const fail = () => Promise.reject(reason);
    const sink = recorder();
    const outcomes = await Promise.allSettled([
      from([1]).pipeTo(new WritableStream({ write: fail })),
      from([1]).map(fail).pipeTo(sink.stream),
    ]);
    assert.deepEqual(outcomes, Array(2).fill({ status: "rejected", reason }));
    assert.deepEqual(sink.aborts, [reason]);
  }
});

test("pipeTo and pipeThrough take null for their options", async () => {
  const sink = recorder();
  await from(["a\n"]).pipeThrough(lines(), null).pipeTo(sink.stream, null);
  assert.deepEqual(sink.items, ["a"]);
});

test("the options of a pipe are read once each, in the standard's order", async () => {
  const names = ["preventAbort", "preventCancel", "preventClose", "signal"];
  const seen = [];
  const options = {};
  for (const name of names)
    Object.defineProperty(options, name, { get: () => void seen.push(name) });
  await from([1]).pipeThrough(new TransformStream(), options).pipeTo(new WritableStream(), options);
  assert.deepEqual(seen, [...names, ...names]);
});

/** A sink with a queue, whose writes wait for `go`. */
function queueing(highWaterMark, write = (_item) => {}) {
  const [go, log] = [gate(), []];
  const sink = {
    write: (item) => go.then(() => write(item)).then(() => void log.push(item)),
    close: () => void log.push("closed"),
    abort: (reason) => void log.push(reason),
  };
  return { go, log, stream: new WritableStream(sink, { highWaterMark }) };
}

test("pipeTo fills a sink's queue to its highWaterMark, and one of 0 still gets every item", async () => {
  for (const highWaterMark of [0, 1, 4]) {
    const [source, { go, log, stream }] = [probe(range(9)), queueing(highWaterMark)];
    const piped = from(source).pipeTo(stream);
    await until(() => source.pulls >= Math.max(highWaterMark, 1));
    await tick(10);
    assert.equal(source.pulls, Math.max(highWaterMark, 1));
    go.open();
    await piped;
    assert.deepEqual(log, [...range(9), "closed"]);
  }
});

test("a sink that asks for everything is given 1,024 items or 4 MiB ahead", async () => {
  for (const [item, most] of [
    [0, 1024],
    [new Uint8Array(2 ** 20), 4],
  ]) {
    const [source, { go, stream }] = [probe(Array(2 * most).fill(item)), queueing(Infinity)];
    const piped = from(source).pipeTo(stream);
    await until(() => source.pulls >= most);
    await tick(10);
    assert.equal(source.pulls, most);
    go.open();
    await piped;
  }
});

test("a sink's queue is written before it hears of the source's error", async () => {
  const [source, { go, log, stream }] = [probe([1, 2], { after: boom }), queueing(9)];
  const piped = rejects(from(source).pipeTo(stream), boom);
  await until(() => source.releases);
  await withinGrace(never());
  await tick(3);
  go.open();
  await piped;
  assert.deepEqual(log, [1, 2, boom]);
});

test("a queued write that fails is reported, also with preventClose", async () => {
  const { go, stream } = queueing(9, (n) => n === 2 && Promise.reject(boom));
  const piped = rejects(from([1, 2, 3]).pipeTo(stream, { preventClose: true }), boom);
  await tick(3);
  go.open();
  await piped;
});

test("an abort ends a pipe whose sink has stalled with a queue", async () => {
  const controller = new AbortController();
  const [source, { stream }] = [probe(naturals()), queueing(3)];
  const piped = rejects(from(source).pipeTo(stream, { signal: controller.signal }), boom);
  await until(() => source.pulls === 3);
  controller.abort(boom);
  await piped;
  assert.deepEqual([source.releases, stream.locked], [1, false]);
});

test("a sink's queue holds its own copy of a buffer that is refilled", async () => {
  const { go, log, stream } = queueing(9);
  const source = probe(refilling([utf8("a"), utf8("b")]));
  const piped = from(source).pipeTo(stream);
  await until(() => source.releases);
  go.open();
  await piped;
  assert.deepEqual(log, [utf8("a"), utf8("b"), "closed"]);
});

test("pipeThrough reads each side of a pair once, since a getter may build it", async () => {
  for (const options of [{}, { preventAbort: true }]) {
    const { readable, writable } = new TransformStream();
    const pair = {
      writable,
      get readable() {
        return readable.pipeThrough(new TransformStream());
      },
    };
    assert.deepEqual(await from([1, 2]).pipeThrough(pair, options).toArray(), [1, 2]);
  }
});
