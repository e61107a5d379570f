import { from, parseCsv } from "@headrace/core";
import { parse as oracle } from "csv-parse/sync";
import { cutAt, inPieces, outcome, thenStall, utf8 } from "../../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../../support/index.ts";
import { reads, stops } from "./support.ts";

const places = fc.array(fc.nat(), { maxLength: 8 });
const textOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: "max" });

test("random tables, cut at random places, read as csv-parse reads them", () => {
  const cell = fc.tuple(
    fc.string({ unit: fc.constantFrom(...'ab0 é😀,;|\t"\r\n'), maxLength: 6 }),
    fc.boolean(),
  );
  const table = fc
    .integer({ min: 2, max: 15 })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1 }),
    );
  const ends = ["\r\n", "\n", "\r"];
  return property(
    [table, fc.constantFrom(",", ";", "\t", "|"), fc.constantFrom(...ends), fc.boolean(), places],
    async (rows, delimiter, eol, closed, cuts) => {
      const field = ([text, quoted]) =>
        quoted || /["\r\n]/.test(text) || text.includes(delimiter) || text.trim() === ""
          ? `"${text.replaceAll('"', '""')}"`
          : text;
      const lines = [rows[0].map((_, index) => `c${index}`), ...rows.map((row) => row.map(field))];
      const text = lines.map((line) => line.join(delimiter)).join(eol) + (closed ? eol : "");
      for (const header of [true, false]) {
        const expected = oracle(text, { delimiter, columns: header, record_delimiter: ends });
        assert.deepEqual(await outcome(cutAt(utf8(text), cuts), parseCsv({ header })), {
          items: expected,
          error: undefined,
        });
      }
    },
    { numRuns: 300 },
  );
});

test("random text is refused where csv-parse refuses it, and else read alike", () =>
  property(
    [textOf("a", "b", ",", ",", '"', '""', "\n", "\r\n"), places],
    async (text, cuts) => {
      let expected;
      try {
        expected = oracle(text, { relax_column_count: true, record_delimiter: ["\r\n", "\n"] });
      } catch (error) {
        // To csv-parse, a quote inside an unquoted field is an error and not text.
        fc.pre(error.code !== "INVALID_OPENING_QUOTE");
        expected = "ERR_PARSE";
      }
      const { items, error } = await outcome(
        cutAt(text, cuts),
        parseCsv({ header: false, delimiter: ",", skipEmpty: false }),
      );
      assert.deepEqual(error?.code ?? items, expected);
    },
    { numRuns: 500 },
  ));

test("chunk borders never change rows or errors, whatever the text and options", () => {
  const options = fc.record(
    {
      header: fc.constantFrom(true, ["a", "b"]),
      columns: fc.constant({ a: String }),
      comment: fc.constantFrom("#", "##"),
      skipRows: fc.nat(2),
      skipEmpty: fc.boolean(),
      lenientQuotes: fc.boolean(),
      padRows: fc.boolean(),
      escape: fc.constant("\\"),
      nullValue: fc.constantFrom("", "b"),
      trim: fc.boolean(),
      quote: fc.constantFrom(false, "#"),
      maxLength: fc.integer({ min: 5, max: 30 }),
    },
    { requiredKeys: [] },
  );
  const text = textOf(...'aab1,,;;\t "#\n\n\r\\\x1a', "sep=", '="');
  return property(
    [text, options, places],
    async (input, chosen, cuts) => {
      const run = async (chunks) => {
        const skipped = [];
        const onError = (error) => skipped.push({ ...error });
        const { items, error } = await outcome(chunks, parseCsv({ ...chosen, onError }));
        assert.ok(!error || error.code, error?.stack);
        return { items, skipped, message: error?.message };
      };
      const whole = await run([input]);
      assert.deepEqual(await run(cutAt(input, cuts)), whole);
      assert.deepEqual(await run(inPieces(input, 1)), whole);
    },
    { numRuns: 1000 },
  );
});

test("values stay as they were typed", () =>
  reads('a,b,c,d\n007, x ,"""1""\r\n",true\n', [{ a: "007", b: " x ", c: '"1"\r\n', d: "true" }]));

test("empty input and a lone header give no rows", async () => {
  for (const text of ["", "\n", "a,b", "a,b\n"]) {
    await reads(text, []);
    await reads(text, [], { columns: { a: Number } });
  }
});

test("header text is data, whatever it says", async () => {
  const names = ["__proto__", "constructor", "toString", "a'];throw 1;['", "\\", "0"];
  const padding = Array.from({ length: 12 }, (_, index) => `c${index}`);
  for (const header of [names, [...padding, ...names]]) {
    const text = `${header.join()}\n${header.map((_, index) => index).join()}\n`;
    const row = await from(text)
      .pipeThrough(parseCsv({ delimiter: "," }))
      .first();
    assert.equal(Object.getPrototypeOf(row), Object.prototype);
    assert.deepEqual(row, Object.fromEntries(header.map((name, index) => [name, `${index}`])));
  }
});

test("line numbers count quoted line breaks, comments and empty lines", async () => {
  const text = 'a,b\r\n"1\r\n\n\r",2\n#,"\n\r\n3\n';
  await rejects(stops(text, [{ a: "1\r\n\n\r", b: "2" }], { comment: "#" }), { line: 8, raw: "3" });
});

test("onError gets each bad record, and the rest are read", async () => {
  const seen = [];
  const onError = ({ code, line, column, raw }) => seen.push([code, line, column, raw]);
  const text = 'a,b\n1,2\n3\n4,"x"y\nfive,5\n6,7\n8,"9\n10,11';
  const rows = await from(text)
    .pipeThrough(parseCsv({ columns: { a: Number }, onError }))
    .toArray();
  assert.deepEqual(rows, [{ a: 1 }, { a: 6 }]);
  assert.deepEqual(seen, [
    ["ERR_PARSE", 3, "b", "3"],
    ["ERR_PARSE", 4, "b", '4,"x"y'],
    ["ERR_PARSE", 5, "a", "five,5"],
    ["ERR_PARSE", 7, "b", '8,"9\n10,11'],
  ]);
});

test("header gives the names of a file that has none", async () => {
  await reads(
    "1;2\n3;4",
    [
      { a: "1", b: "2" },
      { a: "3", b: "4" },
    ],
    { header: ["a", "b"] },
  );
  await reads("1, 2\n", [{ b: 2 }], { header: ["a", "B"], columns: { b: Number } });
  await rejects(stops("1,2,3\n", [], { header: ["a", "b"] }), "ERR_PARSE", { line: 1 });
});

test("delimiter and quote can be any character, and overrule a sep= line", async () => {
  await reads("a:b\n'x:''y':\"\n", [{ a: "x:'y", b: '"' }], { delimiter: ":", quote: "'" });
  await reads('a b\n"1 2" \n', [{ a: "1 2", b: "" }], { delimiter: " " });
  await reads("sep=;\na,b\n1;2,3\n", [{ a: "1;2", b: "3" }], { delimiter: "," });
});

test("comment skips lines that start with it", () =>
  reads(
    '// a, "b\nx;y\n/1;//\n"\n// in";2\n// end',
    [
      { x: "/1", y: "//" },
      { x: "\n// in", y: "2" },
    ],
    { comment: "//" },
  ));

test("skipEmpty: false keeps empty rows, and quoted ones always stay", async () => {
  await reads(
    "\na,b\n\n,\n",
    [
      { a: "", b: "" },
      { a: "", b: "" },
    ],
    { skipEmpty: false },
  );
  await reads("a\n\n,\n", [["a"], [""], ["", ""]], { skipEmpty: false, header: false });
  await reads('a,b\n"",""\n', [{ a: "", b: "" }]);
});

test("trim overrules what the header shows, and spares quoted text", async () => {
  await reads('a,b\n 1 , " 2 " \n', [{ a: "1", b: " 2 " }], { trim: true });
  await reads("a, b\n1, 2\n", [{ a: "1", b: " 2" }], { trim: false });
  await reads("1, 2\n", [["1", "2"]], { header: false });
  await reads("1, 2\n", [["1", " 2"]], { header: false, delimiter: "," });
});

test("a record past maxLength is ERR_LIMIT, even with onError", async () => {
  const options = { maxLength: 5, onError() {} };
  await reads("a,b\r\n12,45\r\n", [{ a: "12", b: "45" }], options);
  await rejects(stops('a,b\n1,2\n"3\n4",5\n', [{ a: "1", b: "2" }], options), "ERR_LIMIT", {
    line: 3,
    limit: 5,
  });
  await rejects(from(thenStall("abcdefg")).pipeThrough(parseCsv(options)).toArray(), "ERR_LIMIT");
  await rejects(
    stops("a,b\n1,2,3\n", [], { maxColumns: 2 }),
    "ERR_LIMIT",
    { line: 2, limit: 2 },
    /maxColumns/,
  );
});

test("an unclosed quote stops at the default limit, in the header too", async () => {
  const piece = "1,2\n".repeat(2 ** 14);
  for (const opening of ['a,b\n1,"', 'a,"']) {
    let sent = 0;
    function* endless() {
      yield opening;
      for (; ; sent += piece.length) yield piece;
    }
    await rejects(
      from(endless()).pipeThrough(parseCsv()).toArray(),
      "ERR_LIMIT",
      /quote.*maxLength/,
    );
    assert.ok(sent < 2 ** 26 + 2 ** 22);
  }
});

// Quadratic work on any of these would take minutes.
test("one huge quoted field in small chunks takes linear time", async () => {
  const value = 'some "text",\r\n'.repeat(300_000);
  const text = `a;b\n1;"${value.replaceAll('"', '""')}"\n2;3\n`;
  const { items } = await outcome(inPieces(text, 1024), parseCsv());
  assert.ok(items.length === 2 && items[0].b === value && items[1].b === "3");
});

test("10,000 columns take linear time, also when all are declared", async () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `Column ${index}`);
  const text = `${names.join(";")}\n${`${names.map((_, index) => `"${index}"`).join(";")}\n`.repeat(5)}`;
  const columns = Object.fromEntries(names.map((_, index) => [`column_${index}`, Number]));
  const plain = await outcome(inPieces(text, 100), parseCsv());
  assert.deepEqual([plain.items.length, plain.items[4]["Column 9999"]], [5, "9999"]);
  const typed = await outcome(inPieces(text, 100), parseCsv({ columns }));
  assert.deepEqual([typed.items.length, typed.items[4].column_9999], [5, 9999]);
});

test("the delimiter is found in a first row of over a megabyte", async () => {
  const long = "x".repeat(2 ** 21);
  const { items } = await outcome([`a;"${long}"\nb;c\n`], parseCsv({ header: false }));
  assert.ok(items[0][1] === long && items[1][1] === "c");
});

test("bad options of parseCsv are refused at the call", () => {
  const refused = [
    [{ delimiter: "" }, RangeError],
    [{ delimiter: "::" }, RangeError],
    [{ delimiter: "\n" }, RangeError],
    [{ delimiter: '"' }, RangeError],
    [{ quote: true }, TypeError],
    [{ comment: "" }, RangeError],
    [{ skipRows: -1 }, RangeError],
    [{ skipEmpty: 0 }, TypeError],
    [{ trim: "yes" }, TypeError],
    [{ header: "a,b" }, TypeError],
    [{ header: [] }, TypeError],
    [{ header: ["a", "a"] }, RangeError],
    [{ columns: true }, TypeError],
    [{ columns: ["a"] }, TypeError],
    [{ columns: {} }, RangeError],
    [{ columns: { a: "number" } }, TypeError],
    [{ columns: { a: { type: Number, optional: 1 } } }, TypeError],
    [{ columns: { a: Number }, header: false }, TypeError],
    [{ columns: { a: Number }, header: ["b"] }, RangeError],
    [{ columns: { a: { type: Number, format: "YYYY-MM" } } }, TypeError],
    [{ escape: "" }, RangeError],
    [{ escape: ";", delimiter: ";" }, RangeError],
    [{ padRows: 1 }, TypeError],
    [{ decimal: ";" }, TypeError],
    [{ nullValue: null }, TypeError],
    [{ nullValue: '""' }, RangeError],
    [{ onHeader: true }, TypeError],
    [{ onError: 1 }, TypeError],
    [{ maxLength: "1" }, TypeError],
    [{ encoding: "none" }, RangeError],
  ];
  for (const [options, kind] of refused) {
    throws(() => parseCsv(options), kind, new RegExp(Object.keys(options)[0]));
  }
});
