import { formatCsv, from, parseCsv } from "@headrace/core";
import { parse as oracle } from "csv-parse/sync";
import { asText, outcome, utf8 } from "../../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../../support/index.ts";

async function csv(rows, options?) {
  return asText(await from(rows).pipeThrough(formatCsv(options)).toArray());
}
const field = async (value, options?) => (await csv([["x", value]], options)).slice(2, -1);

test("objects get a header from the first one, and keys may come in any order", async () => {
  const { items } = await outcome(
    [{ a: 1, b: 2 }, { b: 4, a: 3 }, { a: 5 }, { b: 6, c: undefined }],
    formatCsv(),
  );
  assert.deepEqual(items, ["a,b\n", "1,2\n", "3,4\n", "5,\n", ",6\n"]);
});

test("header picks the order, names arrays, or is left out", async () => {
  assert.equal(await csv([{ a: 1, b: 2 }], { header: ["b", "c", "a"] }), "b,c,a\n2,,1\n");
  assert.equal(await csv([[1, 2]], { header: ["a", "b"] }), "a,b\n1,2\n");
  assert.equal(await csv([[1, 2], [3]]), "1,2\n3\n");
  assert.equal(
    await csv(
      [
        { a: 1, b: 2 },
        { b: 4, a: 3 },
      ],
      { header: false },
    ),
    "1,2\n3,4\n",
  );
});

test("a given header is written even for zero rows", async () => {
  assert.equal(await csv([], { header: ["a", "b"] }), "a,b\n");
  assert.equal(await csv([]), "");
});

test("a key that the header lacks is an error, after the rows before it", async () => {
  const { items, error } = await outcome([{ a: 1 }, { a: 2, b: 3 }], formatCsv());
  assert.deepEqual(items, ["a\n", "1\n"]);
  assert.ok(error instanceof TypeError);
  assert.match(error.message, /Row 2 .*"b".*header/);
  await rejects(csv([[1]], { header: ["a", "b"] }), TypeError, /Row 1 has 1 value/);
});

test("a missing key is empty even where every object inherits one of that name", async () => {
  class Item {
    get total() {
      return 3;
    }
  }
  const header = ["constructor", "__proto__", "total"];
  assert.equal(
    await csv([new Item(), JSON.parse('{"__proto__":1}')], { header }),
    `${header}\n,,3\n,1,\n`,
  );
});

test("delimiters, quotes, line breaks, a lone CR and outer spaces are quoted", async () => {
  for (const text of ["a,b", "a\nb", "a\rb", " a", "a\t", "\uFEFFa"])
    assert.equal(await field(text), `"${text}"`);
  assert.equal(await field('5" disk'), '"5"" disk"');
  assert.equal(await field("a b;c"), "a b;c");
  assert.equal(await field(1.5, { delimiter: "." }), '"1.5"');
});

test("dates are ISO 8601, null and undefined are empty, and nested data is JSON", async () => {
  const row = [
    new Date(Date.UTC(2031, 3, 9)),
    null,
    undefined,
    false,
    -5n,
    -0.5,
    { a: [1] },
    new URL("https://example.com/"),
  ];
  assert.equal(
    await csv([row]),
    '2031-04-09T00:00:00.000Z,,,false,-5,-0.5,"{""a"":[1]}",https://example.com/\n',
  );
});

test("values and rows that have no form as text are refused", async () => {
  for (const value of [
    new Date(Number.NaN),
    () => {},
    Symbol(),
    new Map(),
    utf8("a"),
    Promise.resolve(),
  ]) {
    await rejects(csv([{ a: 1, b: value }]), TypeError, /Row 1 .* column "b"/);
  }
  for (const row of ["a,b", 1, null, new Map([["a", 1]]), utf8("a"), Promise.resolve()]) {
    await rejects(csv([{ a: 1 }, row]), TypeError, /Row 2 must be/);
  }
  await rejects(csv([{}]), TypeError, /no keys/);
});

test("text that a spreadsheet would run stays text, in the header too", async () => {
  for (const text of ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "＝1", "-1e3x", "-cmd|x"]) {
    assert.equal(await field(text), `'${text}`);
  }
  assert.equal(await field("\r=1"), `"'\r=1"`);
  assert.equal(await field('=F("a",1)'), `"'=F(""a"",1)"`);
  assert.equal(await csv([{ "=a": 1 }]), "'=a\n1\n");
  assert.equal(await field("=1+1", { escapeFormulas: false }), "=1+1");
});

test("numbers are not escaped, even negative ones held in strings", async () => {
  for (const value of [-1, "-1", "+49", "-1.5e-3", "-.5", "-1,5", "-5%", "-", "a=b"]) {
    assert.equal(await field(value, { delimiter: ";" }), `${value}`);
  }
});

test("a number is written as String writes it", () => {
  const decimal = fc
    .tuple(fc.integer(), fc.nat(5))
    .map(([digits, places]) => digits / 10 ** places);
  const edges = [
    0,
    -0,
    0.001,
    0.0005,
    0.1 + 0.2,
    999.999,
    1000,
    1_000_001.05,
    1e9 - 0.001,
    1e9,
    1e21,
  ];
  const numbers = fc.array(fc.oneof(decimal, fc.double(), fc.nat(2000)), { size: "medium" });
  return property([numbers], async (values) => {
    const row = [...edges, ...values];
    assert.equal(await from([row]).pipeThrough(formatCsv()).text(), `${row.join()}\n`);
  });
});

test("a row of empty values is quoted, so that readers keep it", async () => {
  assert.equal(await csv([["", null], [""]]), '"",""\n""\n');
});

test("delimiter, eol and bom make a file for Excel", async () => {
  const options = { delimiter: ";", eol: "\r\n", bom: true };
  assert.equal(await csv([{ a: "1,5", b: "x;y" }], options), '\uFEFFa;b\r\n1,5;"x;y"\r\n');
  assert.equal(await csv([], options), "\uFEFF");
});

const units = [..."ab1 \t,;|\"'\r\n=-#é😀\uFEFF\u00a0", "sep="];
const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 3 });
const delimiters = fc.constantFrom(",", ";", "\t", "|");

test("arrays of strings come back exactly, from parseCsv and from csv-parse", () =>
  property(
    [fc.array(fc.array(text, { minLength: 1, maxLength: 4 })), delimiters],
    async (rows, delimiter) => {
      const written = await csv(rows, { delimiter, escapeFormulas: false });
      assert.deepEqual(
        await from(utf8(written))
          .pipeThrough(parseCsv({ header: false, delimiter }))
          .toArray(),
        rows,
      );
      assert.deepEqual(oracle(written, { delimiter, relax_column_count: true }), rows);
    },
    { numRuns: 1000 },
  ));

test("a first row that looks like a sep= or #TYPE line comes back", async () => {
  for (const row of [["sep=;"], ["sep=", ""], ["sep=:"], ["sep=:", ""], ["#TYPE System.String"]]) {
    const written = await csv([row]);
    assert.deepEqual(
      await from(written)
        .pipeThrough(parseCsv({ header: false }))
        .toArray(),
      [row],
    );
  }
});

test("objects come back without the delimiter being named", () => {
  const names = fc.uniqueArray(
    text.map((name) => `x${name}x`),
    { minLength: 1, maxLength: 3 },
  );
  const table = names.chain((keys) =>
    fc.array(
      fc.record(Object.fromEntries(keys.map((key) => [key, text])), { noNullPrototype: true }),
    ),
  );
  return property(
    [table, delimiters],
    async (rows, delimiter) => {
      const written = await csv(rows, { delimiter, escapeFormulas: false });
      assert.deepEqual(await from(written).pipeThrough(parseCsv()).toArray(), rows);
    },
    { numRuns: 500 },
  );
});

test("bad options of formatCsv are refused at the call", () => {
  for (const options of [{ header: "a" }, { eol: "" }, { bom: 1 }, { escapeFormulas: "no" }]) {
    throws(() => formatCsv(options), TypeError, new RegExp(Object.keys(options)[0]));
  }
  for (const delimiter of ["", '"', "\n", ", "])
    throws(() => formatCsv({ delimiter }), RangeError, /delimiter/);
});

test("formatCsv writes a bigint inside an object as digits", async () => {
  const text = await from([{ ids: [2n ** 64n] }])
    .pipeThrough(formatCsv())
    .text();
  assert.match(text, /^ids\r?\n\[18446744073709551616\]\r?\n$/);
});
