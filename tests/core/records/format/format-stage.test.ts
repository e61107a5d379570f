// A consumer that prefers bytes must get just what the strings of a formatter would have given.
import { formatCsv, formatJsonArray, formatNdjson, from } from "@headrace/core";
import { each, preferBytes, toFeed } from "@headrace/core/internal";
import { outcome, utf8 } from "../../../support/cuts.ts";
import { assert, fc, property, test } from "../../../support/index.ts";

/** The text that a flow gives to a consumer that prefers bytes, and how much of it came as bytes. */
async function asBytes(flow) {
  const feed = toFeed(flow);
  preferBytes(feed);
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const result = { text: "", bytes: 0, error: undefined };
  await each(feed, undefined, (chunk) => {
    result.text += typeof chunk === "string" ? chunk : decoder.decode(chunk);
    if (typeof chunk !== "string") result.bytes += chunk.length;
  }).catch((error) => {
    result.error = error;
  });
  return result;
}

/** Groups start small, and the smallest are never bytes. So some usual items go first. */
const afterUsual = (items, usual = { a: 1, b: "x" }) => [...Array(15).fill(usual), ...items];

async function assertSameAsStrings(items, makeStage) {
  const strings = await outcome(items, makeStage());
  const { text, error } = await asBytes(from(items).pipeThrough(makeStage()));
  assert.equal(text, strings.items.join(""));
  assert.equal(error?.message, strings.error?.message);
}

const units = [...'aZ0 ,;\t"\\\n\r\0\x1f\x7f\x80=+-@é\u07ff\u0800€\ufeff\uffff😀\u{10ffff}'];
const text = fc.string({ unit: fc.constantFrom(...units, "\ud83d", "\ude00"), maxLength: 4 });
const number = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.integer().map((whole) => whole / 1000),
  fc.constantFrom(-0, 0.001, 0.01, 9, 10, 100, 999_999_999.999, 1e9, 1e21),
);
const cell = fc.oneof(text, text, number, fc.boolean(), fc.constantFrom(null, undefined));

test("records come as bytes to a consumer that prefers them", async () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, name: 'é "€"\n😀', paid: true }));
  // On Bun, `JSON.stringify` is the faster way.
  const stages = "Bun" in globalThis ? [formatCsv] : [formatCsv, formatNdjson, formatJsonArray];
  for (const makeStage of stages) {
    const { text, bytes } = await asBytes(from(rows).pipeThrough(makeStage()));
    assert.equal(text, await from(rows).pipeThrough(makeStage()).text());
    assert.ok(bytes > 0.99 * utf8(text).length);
  }
});

test("an operator after a formatter still gets a string for each record", async () => {
  const lines = from(Array(100).fill({})).pipeThrough(formatNdjson()).take(50);
  assert.deepEqual(await asBytes(lines), { text: "{}\n".repeat(50), bytes: 0, error: undefined });
});

test("NDJSON as bytes is what JSON.stringify gives", () => {
  const key = fc.oneof(fc.constantFrom("a", "b", "7", "__proto__", "toJSON"), text);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      cell,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const holds = async (a, b) => {
    const items = afterUsual([{ a }, { b, a }, [b]]);
    const { text } = await asBytes(from(items).pipeThrough(formatNdjson()));
    assert.equal(text, items.map((item) => `${JSON.stringify(item)}\n`).join(""));
  };
  return property([value, value], holds, { numRuns: 500 });
});

test("JSON as bytes has the same text and errors for data that is not plain", async () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const odd = [
    new Date(0),
    new Map([[1, 2]]),
    Object("text"),
    Object.create({ inherited: 1 }),
    Object.assign([1], { toJSON: (key) => key }),
    { toJSON: (key) => key },
    Array(2),
    Symbol(),
    () => {},
    undefined,
    5n,
    "x".repeat(1000),
    cycle,
    {
      get broken() {
        throw new Error("Not today");
      },
    },
  ];
  for (const value of odd) {
    for (const makeStage of [formatNdjson, formatJsonArray, () => formatJsonArray({ indent: 1 })]) {
      await assertSameAsStrings(afterUsual([{}, { value }, [value], {}]), makeStage);
      await assertSameAsStrings(afterUsual([{}, value, {}]), makeStage);
    }
  }
});

test("a record that reaches past the end of the buffer comes whole, wherever the end falls", async () => {
  const cells = Array(1309).fill("x".repeat(97));
  for (let shift = 0; shift < 40; shift++) {
    const last = ["y".repeat(100 + (shift >> 1)), "z".repeat(30 + ((shift + 1) >> 1))];
    await assertSameAsStrings(afterUsual([[...cells, ...last, { a: 10, é: "€" }]]), formatNdjson);
    const row = [...cells, ...Array(27).fill(cells[0]), ...last.with(1, last[1].slice(30)), 12.5];
    await assertSameAsStrings(afterUsual([row], [1, 2]), formatCsv);
  }
});

test("CSV as bytes has the same text and errors as CSV as strings", () => {
  const rare = fc.constantFrom(new Date(0), new Date(Number.NaN), 5n, { n: [1] }, "x".repeat(200));
  const value = fc.oneof({ arbitrary: cell, weight: 20 }, rare);
  const row = fc.oneof(
    { arbitrary: fc.record({ a: value, b: value }), weight: 20 },
    fc.record({ b: value, a: value, c: value }, { requiredKeys: [] }),
    fc.array(value, { maxLength: 3 }),
    fc.constant(null),
  );
  const options = fc.record(
    {
      header: fc.boolean(),
      delimiter: fc.constantFrom(",", ";", "\t", " ", ".", "é"),
      eol: fc.constantFrom("\n", "\r\n"),
      bom: fc.boolean(),
      escapeFormulas: fc.boolean(),
      nullValue: fc.constantFrom(undefined, undefined, ""),
    },
    { requiredKeys: [] },
  );
  const usual = fc.constantFrom({ a: 1, b: "x" }, { a: 1, b: "x" }, ["x", 1]);
  return property(
    [fc.array(row, { maxLength: 6 }), usual, options],
    (rows, usual, options) =>
      assertSameAsStrings(afterUsual(rows, usual), () => formatCsv(options)),
    { numRuns: 1000 },
  );
});
