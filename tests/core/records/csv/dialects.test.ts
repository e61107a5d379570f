import { parseCsv } from "@headrace/core";
import { cutAt, outcome, utf8 } from "../../../support/cuts.ts";
import { assert, fc, lacks, property, rejects, test } from "../../../support/index.ts";
import { advised, parse, reads, stops } from "./support.ts";

test("a quote inside an unquoted field is text", async () => {
  await reads('a,b"\n5" disk,3.5"\n', [{ a: '5" disk', 'b"': '3.5"' }]);
  await reads('a;b\n2"x4" beam;"x;y"\nsay "hi";a""b\n', [
    { a: '2"x4" beam', b: "x;y" },
    { a: 'say "hi"', b: 'a""b' },
  ]);
  await reads('a;"b,c"\n1;2\n', [{ a: "1", "b,c": "2" }]);
});

test("quotes that could be a quoted field with its delimiter lost are an error", async () => {
  const text = 'a,b\nA7"Bolt, M6"\n';
  await rejects(stops(text, []), "ERR_PARSE", { line: 2, column: "a" });
  await reads(text, [{ a: 'A7"Bolt', b: ' M6"' }], { lenientQuotes: true });
});

test("lenientQuotes is not named where it would join fields", async () => {
  const { message } = await rejects(parse('a,b,c\n"1,2,"x, y",3\n'), "ERR_PARSE", { line: 2 });
  lacks(message, "lenientQuotes");
});

test("Excel's way to keep digits as text gives the digits, and other formulas stay", async () => {
  await reads('="id",b\n="00123",="1,5"\n="",=A1\n', [
    { id: "00123", b: "1,5" },
    { id: "", b: "=A1" },
  ]);
  await reads('a,b\n="x"&"y","=""7"""\n', [{ a: '="x"&"y"', b: '="7"' }]);
  await reads('a\n="7"\n', [{ a: '="7"' }], { quote: false });
});

test("a Ctrl-Z ends the file only as its last byte", async () => {
  for (const end of ["\x1a", "\r\n\x1a"])
    await reads(utf8(`a,b\r\n1,"2"${end}`), [{ a: "1", b: "2" }]);
  await reads("a,b\n\x1a,2\x1a\n3,\x1a\x1a", [
    { a: "\x1a", b: "2\x1a" },
    { a: "3", b: "\x1a" },
  ]);
  await reads("\x1a", []);
});

test("escape makes a quote, a delimiter or itself text, and stays before anything else", () =>
  reads(
    String.raw`a,b
"say \"hi\"","C:\temp\\"
1\,5,\"x
"a""b",\\`,
    [
      { a: 'say "hi"', b: "C:\\temp\\" },
      { a: "1,5", b: '"x' },
      { a: 'a"b', b: "\\" },
    ],
    { escape: "\\" },
  ));

test("random tables written with escapes come back, wherever they are cut", () => {
  const cell = fc.tuple(
    fc.string({ unit: fc.constantFrom(...'a,"\\\n= '), maxLength: 6 }),
    fc.boolean(),
  );
  const table = fc.array(fc.tuple(cell, cell));
  return property(
    [table, fc.array(fc.nat())],
    async (rows, cuts) => {
      const field = ([text, quoted]) =>
        quoted || text.includes("\n")
          ? `"${text.replace(/["\\]/g, "\\$&")}"`
          : text.replace(/[",\\]/g, "\\$&");
      const text = rows.map((row) => `x,${row.map(field).join()}\n`).join("");
      const stage = parseCsv({ header: false, delimiter: ",", escape: "\\" });
      const items = rows.map((row) => ["x", ...row.map(([value]) => value)]);
      assert.deepEqual(await outcome(cutAt(text, cuts), stage), { items, error: undefined });
    },
    { numRuns: 300 },
  );
});

test("the fence around a table that was copied from Markdown is an error that names comment", async () => {
  const text = "```csv\nid,name\n1,a\n2,b\n```\n";
  const rows = [
    { id: "1", name: "a" },
    { id: "2", name: "b" },
  ];
  await reads(text, rows, advised(await rejects(parse(text), { line: 5 }), "comment"));
});

test("padRows fills short rows, and long ones stay errors", async () => {
  const padRows = true;
  await reads(
    "a,b,c\n1\n2,3\n",
    [
      { a: "1", b: "", c: "" },
      { a: "2", b: "3", c: "" },
    ],
    { padRows },
  );
  await reads(
    "a,b\n1\n",
    [
      ["a", "b"],
      ["1", ""],
    ],
    { padRows, header: false },
  );
  await reads("a,b\n1\n", [{ a: "1", b: null }], { padRows, nullValue: "" });
  await reads("a,b\n1\n", [{ b: undefined }], {
    padRows,
    columns: { b: { type: Number, optional: true } },
  });
  await rejects(stops("a,b\n1,2,3\n", [], { padRows }), "ERR_PARSE", { line: 2 });
});
