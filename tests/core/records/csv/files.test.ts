import { from, parseCsv } from "@headrace/core";
import { bytesOf, thenStall, utf8, utf16 } from "../../../support/cuts.ts";
import { assert, rejects, test } from "../../../support/index.ts";
import { reads, stops } from "./support.ts";

const CLEAN = 'id,name\n007,"Zoë, 😀"\n8,Bo\n';
const ROWS = [
  { id: "007", name: "Zoë, 😀" },
  { id: "8", name: "Bo" },
];

const SAVED = {
  "as clean UTF-8": utf8(CLEAN),
  "with a byte-order mark": utf8(`\uFEFF${CLEAN}`),
  "with a byte-order mark before a quote": utf8('\uFEFF"id","name"\r\n"007","Zoë, 😀"\r\n"8","Bo"'),
  "as UTF-16": utf16(`\uFEFF${CLEAN}`),
  "as big-endian UTF-16": utf16(`\uFEFF${CLEAN}`, "be"),
  "with semicolons": "id;name\n007;Zoë, 😀\n8;Bo\n",
  "with tabs": "id\tname\n007\tZoë, 😀\n8\tBo\n",
  "with bars": "id|name\n007|Zoë, 😀\n8|Bo\n",
  "with a sep= line": utf8("\uFEFFsep=;\r\nid;name\r\n007;Zoë, 😀\r\n8;Bo\r\n"),
  "with a sep= line for an unusual delimiter": "SEP=^\nid^name\n007^Zoë, 😀\n8^Bo",
  "with mixed line ends": 'id,name\r\n007,"Zoë, 😀"\r8,Bo\n',
  "with blank and space-only lines": '\n \nid,name\n\n007,"Zoë, 😀"\n \t\n8,Bo\n\n  ',
  "with rows of bare separators": ";;\nid;name\n;\n007;Zoë, 😀\n ; ;\n8;Bo\n;",
  "with a separator ending every row": 'id,name,\n007,"Zoë, 😀",\n8,Bo,\n',
  "with a separator ending every row but the header": 'id,name\n007,"Zoë, 😀",\n8,Bo,\n',
  "with a separator ending only the header": 'id,name,\n007,"Zoë, 😀"\n8,Bo\n',
  "with empty columns": 'id,,name,,\n007,,"Zoë, 😀",,\n8,,Bo,,\n',
  "with a space after every separator": 'id, name\n007, "Zoë, 😀"\n8, Bo\n',
  "with aligned columns": "id  | name\n007 | Zoë, 😀\n8   | Bo\n",
  "with spaces around the header's names": ' id ,name \n007,"Zoë, 😀" \n8,Bo\n',
  "with an unnamed index column": ',id,name\n0,007,"Zoë, 😀"\n1,8,Bo\n',
  "by Windows PowerShell":
    '#TYPE System.Management.Automation.PSCustomObject\r\n"id","name"\r\n"007","Zoë, 😀"\r\n"8","Bo"\r\n',
  "by Windows PowerShell from a generic type":
    '#TYPE System.Tuple`2[[System.String, mscorlib],[System.String, mscorlib]]\r\n"id";"name"\r\n"007";"Zoë, 😀"\r\n"8";"Bo"\r\n',
  "with the index of a filtered table": ',id,name\n0,007,"Zoë, 😀"\n12,8,Bo\n',
  "with R's row numbers": '"","id","name"\n"1","007","Zoë, 😀"\n"2","8","Bo"\n',
};

for (const [how, input] of Object.entries(SAVED)) {
  test(`a file saved ${how} gives the clean file's rows`, async () => {
    await reads(input, ROWS);
    await reads(input, ROWS, { columns: { id: String, name: String } });
  });
}

test("decimal commas and punctuation do not pass for the delimiter", async () => {
  await reads("Price, net;Item\n1,5;a\n2,25;b\n", [
    { "Price, net": "1,5", Item: "a" },
    { "Price, net": "2,25", Item: "b" },
  ]);
  await reads(
    "1,5;2,5\n3,5;4,5\n",
    [
      ["1,5", "2,5"],
      ["3,5", "4,5"],
    ],
    { header: false },
  );
  await reads("Last, First\tAge\nLee,Al\t3\n", [{ "Last, First": "Lee,Al", Age: "3" }]);
  await reads("id,a|b\n1,x\n2,y|z\n", [
    { id: "1", "a|b": "x" },
    { id: "2", "a|b": "y|z" },
  ]);
  await reads('id;"a,b,\nc"\n1;2\n', [{ id: "1", "a,b,\nc": "2" }]);
});

test("a file that two delimiters fit equally is an error that names both", async () => {
  await rejects(stops("a,b;c\nd,e;f\n", []), "ERR_PARSE", { line: 1 }, /",".*";".*delimiter/);
  await reads("a,b;c\nd,e;f\n", [{ "a,b": "d,e", c: "f" }], { delimiter: ";" });
});

test("a single column may hold the other candidates", async () => {
  await reads("note\na;b\nc\nd|e\n", [{ note: "a;b" }, { note: "c" }, { note: "d|e" }]);
  const late = [...Array(25).fill("a"), "b;c", "d;e"];
  await reads(
    `n\n${late.join("\n")}`,
    late.map((n) => ({ n })),
  );
});

test("a row is delivered as soon as it ends", async () => {
  for (const text of ["a;b\n1;2\n", "a\n1\r"]) {
    for (const options of [{}, { columns: { a: String } }]) {
      assert.equal((await from(thenStall(text)).pipeThrough(parseCsv(options)).first()).a, "1");
    }
  }
});

test("skipRows and declared columns pass over titles with stray quotes", async () => {
  await reads('"Stock\nid;n\n1;2\n', [{ id: "1", n: "2" }], { skipRows: 1 });
  await reads('Stock "May"\nid;n\n1;2\n', [{ n: 2 }], { columns: { n: Number } });
});

test("a ragged row is an error with its line, after the rows before it", async () => {
  const first = [{ a: "1", b: "2" }];
  await rejects(
    stops("a,b\n1,2\n3,4,5\n", first),
    { line: 3, raw: "3,4,5", column: 3 },
    /3 fields but the header has 2.*onError/,
  );
  await rejects(stops("a,b\n1,2\n3", first), "ERR_PARSE", { line: 3, column: "b" }, /1 field but/);
  await reads("a,b\n1\n2,3,\n", [["a", "b"], ["1"], ["2", "3", ""]], { header: false });
});

test("an unquoted delimiter is noticed when the last cell is empty", () =>
  rejects(stops("name,note\nBo,\nLee,Al,\n", [{ name: "Bo", note: "" }]), "ERR_PARSE", {
    line: 3,
  }));

test("a stray quote is an error that names lenientQuotes, which keeps it", async () => {
  for (const cell of ['"Big" Jim', '"say "hi" now"']) {
    const text = `a;b\n1;${cell}\n2;x\n`;
    await rejects(stops(text, []), "ERR_PARSE", { line: 2, column: "b" }, /lenientQuotes/);
    await reads(
      text,
      [
        { a: "1", b: cell },
        { a: "2", b: "x" },
      ],
      { lenientQuotes: true },
    );
  }
  await rejects(stops('a,"b" c\n1,2\n', []), "ERR_PARSE", { line: 1, column: 2 });
});

test("an unclosed quote is an error at the line that opens it", async () => {
  const text = 'a,b\n1,2\n3,"x\n4,y\n';
  for (const lenientQuotes of [false, true]) {
    await rejects(
      stops(text, [{ a: "1", b: "2" }], { lenientQuotes }),
      "ERR_PARSE",
      { line: 3 },
      /never closed/,
    );
  }
  await rejects(stops(`${text}5,"z"\n`, [{ a: "1", b: "2" }]), { line: 3 }, /lines 3 to 5/);
  await rejects(
    stops('"Stock\na,b\n', [], { columns: { a: String } }),
    { line: 1 },
    /never closed/,
  );
  await reads('a\tb\n"x\t5"\n', [{ a: '"x', b: '5"' }], { quote: false });
});

test("a Windows code page is an error with the line and the option", async () => {
  const input = bytesOf('a;b\r\n1;x\r\n2;"y\r\nZo\xeb"\r\n');
  await rejects(
    stops(input, [{ a: "1", b: "x" }]),
    "ERR_ENCODING",
    { line: 4, offset: 18 },
    /windows-1252/,
  );
  await reads(
    input,
    [
      { a: "1", b: "x" },
      { a: "2", b: "y\r\nZoë" },
    ],
    { fallbackEncoding: "windows-1252" },
  );
});

test("rows that were held to find the delimiter come before a bad byte", () =>
  rejects(stops(bytesOf("a,b;c\n1;2\n3;\xe9 \n"), [{ "a,b": "1", c: "2" }]), "ERR_ENCODING", {
    line: 3,
  }));

test("UTF-16 without a byte-order mark gives no rows, and an error", () =>
  rejects(stops(utf16(CLEAN), []), "ERR_ENCODING", /utf-16le/));

test("PowerShell's #TYPE line is no header, and counts as a line", async () => {
  const text = '#TYPE Selected.System.IO.FileInfo\r\n"Name"\r\n"a.txt"\r\n';
  await reads(text, [{ Name: "a.txt" }]);
  await reads(text, [{ Name: "a.txt" }], { skipRows: 1 });
  await reads("#TYPE of fruit\npear\n", [{ "#TYPE of fruit": "pear" }]);
});

test("numbers in an unnamed first column are left out only if they count rows", async () => {
  await reads(",May\n2030,5\n2031,6\n", [
    { "": "2030", May: "5" },
    { "": "2031", May: "6" },
  ]);
  await reads(",town\n01,Ain\n", [{ "": "01", town: "Ain" }]);
});

test("a Number column refuses a cell that it would round or overflow", async () => {
  const options = { columns: { id: Number } };
  for (const cell of ["9007199254740993.0", "12E345", "-1e999"]) {
    await rejects(stops(`id\n${cell}\n`, [], options), "ERR_PARSE", { line: 2, column: "id" });
  }
  await reads(
    "id\n7.0\n1e300\n-Infinity\n",
    [{ id: 7 }, { id: 1e300 }, { id: -Infinity }],
    options,
  );
});
