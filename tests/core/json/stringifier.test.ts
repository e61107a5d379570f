import { formatJsonArray, formatNdjson, from } from "@headrace/core";
import { outcome } from "../../support/cuts.ts";
import { assert, rejects, test } from "../../support/index.ts";

const ndjson = (items) => from(items).pipeThrough(formatNdjson()).text();

test("the formatters write a bigint as its digits, wherever it is", async () => {
  const items = [
    { a: "1" },
    -5n,
    { id: 2n ** 64n, list: [0n, "7"] },
    { toJSON: () => 3n },
    new Date(0),
  ];
  const lines = [
    '{"a":"1"}',
    "-5",
    '{"id":18446744073709551616,"list":[0,"7"]}',
    "3",
    '"1970-01-01T00:00:00.000Z"',
  ];
  assert.equal(await ndjson(items), `${lines.join("\n")}\n`);
  assert.equal(await from(items).pipeThrough(formatJsonArray()).text(), `[${lines.join()}]`);
  const indented = from([[1n]]).pipeThrough(formatJsonArray({ indent: 1 }));
  assert.equal(await indented.text(), "[\n [\n  1\n ]\n]");
});

test("a cycle, an item without JSON and an error of toJSON fail, before and after a bigint", async () => {
  const cycle = { id: 1n };
  cycle.self = cycle;
  const error = new Error("No JSON today");
  const failing = {
    toJSON() {
      throw error;
    },
  };
  for (const before of [1, 1n]) {
    await rejects(ndjson([before, cycle]), TypeError, /circular|cyclic/);
    await rejects(ndjson([before, undefined]), TypeError, /has no JSON/);
    await rejects(ndjson([before, failing]), error);
  }
});

test("an item among many records is written just as it is alone", async () => {
  const separator = -1_046_527_093;
  const records = Array.from({ length: 40 }, (_, id) => ({ id }));
  const odd = [
    [0, separator, 0],
    { text: `,${separator},` },
    Object(separator),
    { toJSON: (key) => `key:${key}` },
    null,
  ];
  for (const item of odd) {
    const items = [...records, item, item, ...records];
    const lines = await from(items).pipeThrough(formatNdjson()).toArray();
    assert.deepEqual(
      lines,
      items.map((each) => `${JSON.stringify(each)}\n`),
    );
  }
});

test("a bad item among many records fails after every record before it", async () => {
  const cycle = {};
  cycle.self = cycle;
  for (const bad of [cycle, undefined, { toJSON() {} }]) {
    const { items, error } = await outcome([...Array(40).fill({}), bad, {}], formatNdjson());
    assert.deepEqual([items.length, error.name], [40, "TypeError"]);
  }
});

test("large items are stringified no sooner than they are read", async () => {
  const text = "x".repeat(100_000);
  let reads = 0;
  const item = {
    get text() {
      reads++;
      return text;
    },
  };
  let lines = 0;
  await from(Array(20).fill(item))
    .pipeThrough(formatNdjson())
    .forEach(() => void assert.equal(reads, ++lines));
  assert.equal(lines, 20);
});
