import { formatJsonArray, from, parseJsonArray } from "@headrace/core";
import { stageContract } from "../../../support/contract.ts";
import { outcome } from "../../../support/cuts.ts";
import { assert, fc, property, test, throws } from "../../../support/index.ts";

const format = (items, options?) => from(items).pipeThrough(formatJsonArray(options)).text();

stageContract("formatJsonArray", {
  make: () => formatJsonArray(),
  input: [{ a: 1 }, null, "é"],
  expected: '[{"a":1},null,"é"]',
  beforeError: '[{"a":1},null,"é"',
  bad: { input: [1, undefined], good: "[1", error: TypeError },
});

test("no items give an empty array", async () => {
  assert.deepEqual([await format([]), await format([], { indent: 2 })], ["[]", "[]"]);
});

test("formatJsonArray writes what JSON.stringify writes, and parseJsonArray reads it back", () =>
  property(
    [
      fc.array(fc.jsonValue({ stringUnit: "binary" })),
      fc.constantFrom(undefined, 0, 2, 10, "\t", ""),
    ],
    async (values, indent) => {
      const text = await format(values, { indent });
      assert.equal(text, JSON.stringify(values, null, indent));
      const back = from(text).pipeThrough(parseJsonArray({ largeIntegers: "round" }));
      assert.deepEqual(await back.toArray(), JSON.parse(text));
    },
  ));

test("formatJsonArray names the index of an item that has no JSON", async () => {
  const { error } = await outcome([1, 2, () => {}], formatJsonArray());
  assert.match(error.message, /index 2 is a function/);
});

test("an indent that would not give JSON is refused", () => {
  for (const indent of [-1, 1.5, 11])
    throws(() => formatJsonArray({ indent }), RangeError, /^indent/);
  for (const indent of ["--", true, " ".repeat(11)])
    throws(() => formatJsonArray({ indent }), TypeError, /^indent/);
});
