import { Buffer } from "node:buffer";
import { from, rechunk } from "@headrace/core";
import { stageContract } from "../../support/contract.ts";
import { cutAt, gives, thenStall, utf8 } from "../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../support/index.ts";

const blocks = (source, size) => from(source).pipeThrough(rechunk(size)).toArray();

stageContract("rechunk", {
  make: () => rechunk(4),
  input: "abcdefghij",
  expected: ["abcd", "efgh", "ij"].map(utf8),
  beforeError: ["abcd", "efgh"].map(utf8),
});

test("rechunk gives no empty block, for no input or an exact multiple", async () => {
  assert.deepEqual(await blocks(["", new Uint8Array(0)], 3), []);
  await gives(utf8("abcdef"), () => rechunk(3), ["abc", "def"].map(utf8));
});

test("rechunk counts text as UTF-8, also when a border splits an emoji", () =>
  gives("é🐎", () => rechunk(4), [Uint8Array.of(195, 169, 240, 159), Uint8Array.of(144, 142)]));

test("rechunk gives a full block without waiting for more input", async () => {
  assert.deepEqual(await from(thenStall("abc")).pipeThrough(rechunk(3)).first(), utf8("abc"));
});

test("rechunk takes a size far above its input at no cost", async () => {
  assert.deepEqual(await blocks("abc", 2 ** 40), [utf8("abc")]);
});

test("rechunk cuts any input into blocks of the size, each in a buffer of its own", () => {
  const whole = Uint8Array.from({ length: 200_000 }, (_, n) => n % 251);
  const sizes = fc.oneof(
    fc.integer({ min: 100, max: 999 }),
    fc.integer({ min: 1000, max: 250_000 }),
  );
  return property([sizes, fc.array(fc.nat())], async (size, places) => {
    const result = await blocks(cutAt(whole, places), size);
    assert.equal(result.length, Math.ceil(whole.length / size));
    assert.ok(result.slice(0, -1).every((block) => block.length === size));
    assert.ok(result.every((block) => block.buffer.byteLength === block.length));
    return Buffer.concat(result).equals(whole);
  });
});

test("rechunk refuses a bad size by name, and items that are no chunks", async () => {
  for (const size of [0, -1, 1.5, NaN, Infinity]) throws(() => rechunk(size), RangeError, /^size/);
  throws(() => rechunk(), TypeError, /^size/);
  await rejects(blocks([{ id: 1 }], 4), TypeError, /must be a string or a Uint8Array/);
});
