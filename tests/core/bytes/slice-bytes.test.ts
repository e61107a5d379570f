import { from, progress, sliceBytes } from "@headrace/core";
import { probe, stageContract } from "../../support/contract.ts";
import { cutAt, utf8 } from "../../support/cuts.ts";
import { assert, fc, property, test, throws } from "../../support/index.ts";

stageContract("sliceBytes", {
  make: () => sliceBytes(3),
  input: utf8("HDRPříliš žluťoučký kůň"),
  expected: utf8("Příliš žluťoučký kůň"),
});

test("sliceBytes gives what slice gives, for any range and chunk borders", () =>
  property(
    [
      fc.string({ unit: "binary" }),
      fc.nat(40),
      fc.option(fc.nat(40), { nil: undefined }),
      fc.array(fc.nat()),
    ],
    async (text, start, length, places) => {
      const end = length === undefined ? undefined : start + length;
      for (const input of [text, utf8(text)]) {
        const parts = await from(cutAt(input, places))
          .pipeThrough(sliceBytes(start, end))
          .toArray();
        assert.deepEqual(
          parts.flatMap((part) => [...part]),
          [...utf8(text).slice(start, end)],
        );
        assert.ok(parts.every((part) => part.length > 0));
      }
    },
  ));

test("sliceBytes stops its source at end, before the last bytes go out", async () => {
  for (const after of ["stall", new Error("Never reached")]) {
    const source = probe([utf8("ab"), utf8("cd")], { after });
    const releases = [];
    await from(source)
      .pipeThrough(sliceBytes(1, 4))
      .forEach(() => void releases.push(source.releases));
    assert.deepEqual([releases, source.pulls], [[0, 1], 2]);
  }
});

test("an empty range reads nothing", async () => {
  const source = probe(["abc"]);
  assert.deepEqual(await from(source).pipeThrough(sliceBytes(2, 2)).toArray(), []);
  assert.deepEqual([source.pulls, source.releases], [0, 1]);
});

test("the last bytes survive a source that wipes its buffer when it is stopped", async () => {
  function* wiping() {
    const buffer = utf8("abc");
    try {
      yield buffer;
    } finally {
      buffer.fill(0);
    }
  }
  assert.equal(await from(wiping()).pipeThrough(sliceBytes(0, 2)).text(), "ab");
});

test("progress after sliceBytes knows the size of the slice", async () => {
  for (const [start, end, expected] of [
    [2, 5, 3],
    [2, 99, 8],
    [99, undefined, 0],
  ]) {
    let total;
    const report = progress((event) => {
      total = event.total;
    });
    await from(new Blob(["0123456789"]))
      .pipeThrough(sliceBytes(start, end))
      .pipeThrough(report)
      .bytes();
    assert.equal(total, expected);
  }
});

test("sliceBytes refuses a range that it cannot know", () => {
  throws(() => sliceBytes(), TypeError, /^start/);
  throws(() => sliceBytes(-4), RangeError, /^start/);
  throws(() => sliceBytes(4, 3), RangeError, /^end must be a whole number of 4 or more/);
});
