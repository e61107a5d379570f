import { PassThrough, Readable } from "node:stream";
import { concat, from, merge, peek } from "@headrace/core";
import { waysToUse } from "../../../support/contract/checks.ts";
import { assert, rejects, test, throws, tick } from "../../../support/index.ts";
import { boom, failing, range, tap, utf8 } from "../samples.ts";

const ONCE = [TypeError, /read once/];

function* letters() {
  yield* "abc";
}

async function* slowLetters() {
  yield* "abc";
}

function streamOf(...items) {
  return new ReadableStream({
    start(controller) {
      for (const item of items) controller.enqueue(item);
      controller.close();
    },
  });
}

/** An iterator of no built-in class, which stays closed. */
function handWritten(inner, symbol) {
  const iterator = { next: () => inner.next(), return: () => inner.return() };
  return Object.assign(iterator, { [symbol]: () => iterator });
}

const oneShot = {
  "a generator": letters,
  "an async generator": slowLetters,
  "a hand-written iterator": () => handWritten(letters(), Symbol.iterator),
  "a hand-written async iterator": () => handWritten(slowLetters(), Symbol.asyncIterator),
  "an iterable that has only one generator": (one = letters()) => ({
    [Symbol.iterator]: () => one,
  }),
  "a promise of a generator": async () => letters(),
  "a ReadableStream": () => streamOf(..."abc"),
  "a ReadableStream's iterator": () => streamOf(..."abc").values(),
  "a Response": () => new Response(streamOf(utf8("a"), utf8("b"))),
  "a Node readable": () => Readable.from(letters()),
  "a flow": () => from(letters()),
  "a flow's iterator": () => from(letters()).values(),
  "a branch of a flow's tee": () => {
    const [one, other] = from(letters()).tee();
    void other.cancel();
    return one;
  },
};

const uses = { ...waysToUse, "a failure": (flow) => rejects(flow.forEach(failing), boom) };

for (const [kind, make] of Object.entries(oneShot)) {
  for (const [way, use] of Object.entries(uses)) {
    test(`${kind} is refused after ${way}`, async () => {
      const source = make();
      await use(from(source));
      await rejects(async () => from(source).toArray(), ...ONCE);
    });
  }

  test(`${kind} is refused as a second part, and as a callback's result`, async () => {
    const [part, merged, result] = [make(), make(), make()];
    const refused = [TypeError, /read once|locked/];
    await rejects(async () => concat(part, part).toArray(), ...refused);
    await rejects(async () => merge(merged, merged).toArray(), ...refused);
    const twice = from([1, 2]).flatMap(() => result);
    await rejects(twice.toArray(), ...refused);
  });
}

test("a second reader that is refused leaves the first one's generator open", async () => {
  const generator = slowLetters();
  const shared = { [Symbol.asyncIterator]: () => generator };
  const items = from(shared).values();
  await items.next();
  throws(() => from(generator), ...ONCE);
  await rejects(from(shared).toArray(), ...ONCE);
  await from(shared).cancel();
  assert.deepEqual(await from(items).toArray(), ["b", "c"]);
});

test("what makes a new iterator, or rewinds its own, is read any number of times", async () => {
  const rewinding = {
    at: 0,
    next: () => (rewinding.at < 2 ? { value: rewinding.at++ } : { done: true }),
    [Symbol.iterator]: () => Object.assign(rewinding, { at: 0 }),
  };
  const fresh = {
    async *[Symbol.asyncIterator]() {
      yield* [0, 1];
    },
  };
  for (const source of [[0, 1], new Set([0, 1]), rewinding, fresh]) {
    assert.equal(await from(source).first(), 0);
    assert.deepEqual(await concat(source, source).toArray(), [0, 1, 0, 1]);
  }
});

test("an iterator that cannot be closed is read on in portions, and after a call that read nothing", async () => {
  const numbers = range(5).values();
  await from(numbers).cancel(boom);
  const portion = () => from(numbers).take(3).toArray();
  assert.deepEqual([await portion(), await portion(), await portion()], [[0, 1, 2], [3, 4], []]);
});

test("an iterator that cannot be closed is refused once it has ended or items are lost", async () => {
  async function leave(flow) {
    for await (const _item of flow) break;
  }
  for (const use of [uses["a whole read"], uses["a failure"], leave]) {
    const numbers = range(5000).values();
    await use(from(numbers));
    throws(() => from(numbers), ...ONCE);
  }
});

test("the retry of a failed last portion is refused, and is not an empty result", async () => {
  const failures = [
    (flow) => flow.forEach(failing),
    (flow) => flow.batch(9).forEach(failing),
    (flow) => flow.pipeTo(new WritableStream({ close: failing })),
  ];
  for (const fail of failures) {
    for (const count of [3, 4]) {
      const numbers = range(3).values();
      await rejects(fail(from(numbers).take(count)), boom);
      const retry = async () => from(numbers).take(count).toArray();
      await rejects(retry, ...ONCE);
      await rejects(retry, ...ONCE);
    }
  }
});

test("a loop over portions can skip one that failed, and still finds the end", async () => {
  const numbers = range(5).values();
  const portion = () => from(numbers).take(3);
  await rejects(portion().forEach(failing), boom);
  assert.deepEqual([await portion().toArray(), await portion().toArray()], [[3, 4], []]);
});

test("a portion is read whole, however long its items take to make", async () => {
  const numbers = range(5).values();
  const slow = {
    [Symbol.iterator]: () => slow,
    next() {
      for (const start = performance.now(); performance.now() < start + 5; );
      return numbers.next();
    },
  };
  await rejects(from(slow).take(3).forEach(failing), boom);
  assert.deepEqual(await from(slow).take(3).toArray(), [3, 4]);
});

test("a Node readable gives its rest straight after a loop has left it", async () => {
  const written = () => {
    const stream = new PassThrough({ objectMode: true });
    for (const letter of "abc") stream.write(letter);
    return stream.end();
  };
  for (const make of [
    () => Readable.from(letters()),
    () => Readable.from(slowLetters()),
    written,
  ]) {
    const stream = make();
    for await (const _first of stream.iterator({ destroyOnReturn: false })) break;
    assert.deepEqual(await from(stream).toArray(), ["b", "c"]);
  }
});

test("a source whose start its owner has read gives the rest", async () => {
  const generator = letters();
  generator.next();
  const sources = [streamOf(..."abc"), from(letters())];
  for (const stream of sources) {
    const reader = stream.getReader();
    await reader.read();
    reader.releaseLock();
  }
  for (const source of [generator, ...sources]) assert.equal(await from(source).text(), "bc");
});

test("a stream that other code has drained or cancelled is refused, and an empty one is not", async () => {
  const [drained, cancelled] = [streamOf("a"), streamOf("a")];
  await drained.pipeTo(new WritableStream());
  await cancelled.cancel();
  await rejects(from(drained).text(), ...ONCE);
  await rejects(from(cancelled).text(), ...ONCE);
  for (const empty of [streamOf(), new Blob([]).stream(), new Response("").body]) {
    assert.equal(await from(empty).text(), "");
  }
});

test("the rest of a stream may be empty as a part, or if it ends after it is handed over", async () => {
  const [short, open] = [streamOf("a"), tap()];
  open.controller.enqueue("a");
  for (const stream of [short, open.stream]) {
    const reader = stream.getReader();
    await reader.read();
    reader.releaseLock();
  }
  assert.equal(await concat("a", short).text(), "a");
  const rest = from(open.stream);
  open.controller.close();
  await tick();
  assert.equal(await rest.text(), "");
});

test("a native pair is refused the second time, whoever used it first", async () => {
  const firstUses = [
    (pair) => from(utf8("a")).pipeThrough(pair).bytes(),
    (pair) => streamOf(utf8("a")).pipeThrough(pair).pipeTo(new WritableStream()),
  ];
  for (const use of firstUses) {
    const pair = new CompressionStream("gzip");
    await use(pair);
    await tick(3);
    await rejects(async () => from(utf8("b")).pipeThrough(pair).bytes(), ...ONCE);
  }
});

test("a pair whose writable side alone has been used is refused", async () => {
  const pair = new TransformStream({}, {}, { highWaterMark: 9 });
  await streamOf("old").pipeTo(pair.writable);
  await rejects(from(["new"]).pipeThrough(pair).toArray(), ...ONCE);
});

test("a flow that a native reader has drained or cancelled is refused by the next", async () => {
  for (const leave of [(reader) => reader.read(), (reader) => reader.cancel()]) {
    const flow = from(["a"]);
    const reader = flow.getReader();
    await reader.read();
    await leave(reader);
    assert.ok((await reader.read()).done);
    reader.releaseLock();
    await rejects(Readable.fromWeb(flow).toArray(), ...ONCE);
    const late = flow.getReader();
    assert.deepEqual([await late.closed, await late.cancel()], [undefined, undefined]);
  }
});

test("a flow's iterator that a loop has finished or left is refused", async () => {
  for (const leaves of [false, true]) {
    const items = from(letters()).values();
    for await (const _item of items) if (leaves) break;
    throws(() => from(items), ...ONCE);
  }
});

test("an iterator that was read to its end in small steps is used up, and not read in portions", async () => {
  const chunks = [utf8("a"), utf8("b")].values();
  const { flow } = await peek(chunks, 100);
  assert.equal(await flow.text(), "ab");
  await rejects(async () => from(chunks).text(), ...ONCE);
});
