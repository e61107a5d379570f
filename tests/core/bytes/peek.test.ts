import { from, peek, progress } from "@headrace/core";
import { probe, sourceContract } from "../../support/contract.ts";
import { cutAt, utf8 } from "../../support/cuts.ts";
import { assert, fc, listenerCount, property, rejects, test } from "../../support/index.ts";

const CHUNKS = ["ab", "cde", "fg"].map(utf8);
const failure = new Error("The source fails");
const flowOf = async (source, options) => (await peek(source, 3, options)).flow;

sourceContract("the flow of peek", {
  open: (_t, options) => flowOf(probe(CHUNKS), options),
  expected: utf8("abcdefg"),
  takesSignal: true,
  stalled: (_t, options) => flowOf(probe(CHUNKS, { after: "stall" }), options),
  failing: {
    open: (_t, options) => flowOf(probe(CHUNKS, { after: failure }), options),
    good: utf8("abcdefg"),
    error: failure,
  },
});

test("head is the first bytes and flow is all of them, for any count and chunk borders", () =>
  property(
    [fc.string({ unit: "binary" }), fc.nat(40), fc.array(fc.nat())],
    async (text, count, places) => {
      const bytes = utf8(text);
      for (const input of [text, bytes]) {
        const { head, flow } = await peek(cutAt(input, places), count);
        assert.deepEqual(head, bytes.slice(0, count));
        head.fill(0);
        assert.deepEqual(await flow.bytes(), utf8(text));
      }
    },
  ));

test("peek copes with a source that refills one buffer", async () => {
  function* refilling() {
    const buffer = new Uint8Array(2);
    for (let n = 1; n <= 4; n++) yield buffer.fill(n);
  }
  const { head, flow } = await peek(refilling(), 5);
  const chunks = await flow.toArray();
  assert.deepEqual(
    [head.join(""), chunks.map((chunk) => chunk.join("")).join("")],
    ["11223", "11223344"],
  );
});

test("peek reads no further than it must, and cancelling the flow releases the source", async () => {
  for (const [count, pulls] of [
    [0, 0],
    [2, 1],
    [3, 2],
  ]) {
    const source = probe(CHUNKS);
    const { flow } = await peek(source, count);
    assert.deepEqual([source.pulls, source.releases], [pulls, 0]);
    await flow.cancel();
    assert.equal(source.releases, 1);
  }
});

test("a source that fails before count bytes rejects peek, and gives no short head", async () => {
  const { signal } = new AbortController();
  const source = probe(CHUNKS, { after: failure });
  await rejects(peek(source, 8, { signal }), failure);
  assert.deepEqual([source.releases, listenerCount(signal)], [1, 0]);
});

test("an abort rejects peek while its source is stalled, and cancels that", async () => {
  const controller = new AbortController();
  const source = probe(CHUNKS, { after: "stall" });
  const peeking = peek(source, 8, { signal: controller.signal });
  await source.stalled;
  controller.abort(failure);
  await rejects(peeking, failure);
  assert.equal(source.cancels, 1);
});

test("an abort after peek fails the flow, even if all of the data has been read", async () => {
  for (const count of [0, 1, 99]) {
    const controller = new AbortController();
    const source = probe(CHUNKS);
    const { flow } = await peek(source, count, { signal: controller.signal });
    controller.abort(failure);
    await rejects(flow.first(), failure);
    assert.equal(source.releases, 1);
  }
});

test("the flow still knows the size of its source", async () => {
  const { flow } = await peek(new Blob(["hello"]), 2);
  const totals = new Set();
  await flow.pipeThrough(progress(({ total }) => totals.add(total))).bytes();
  assert.deepEqual([...totals], [5]);
});

test("peek refuses a used source, and bad arguments before it takes the source", async () => {
  const source = from("abc");
  await rejects(peek(source, -1), RangeError, /^count/);
  await rejects(peek(source, 1, { maxBytes: 1 }), TypeError, /^maxBytes is not an option of peek/);
  assert.equal(await source.text(), "abc");
  await rejects(peek(source, 1), TypeError, /read once/);
  await rejects(peek(5, 1), TypeError, /^data/);
});
