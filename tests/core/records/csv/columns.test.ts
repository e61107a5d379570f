import { from, parseCsv } from "@headrace/core";
import { failsAfter, gives, thenStall } from "../../../support/cuts.ts";
import { assert, rejects, test } from "../../../support/index.ts";

const reads = (input, columns, rows) => gives(input, () => parseCsv({ columns }), rows);
const stops = (input, columns, rows) => failsAfter(input, () => parseCsv({ columns }), rows);
const cell = async (text, type) =>
  (
    await from(`x;y\n${text};1\n`)
      .pipeThrough(parseCsv({ columns: { x: type } }))
      .first()
  ).x;

test("declared columns are found whatever their case, spacing or order", async () => {
  const columns = { id: Number, firstName: String, größe: String, Café: String };
  const row = { id: 7, firstName: "Al", größe: "L", Café: "y" };
  await reads("FIRST NAME ,other,GRÖSSE, Id,cafe\u0301\nAl,x,L,7,y\n", columns, [row]);
  await reads("café;first_name;größe;id\ny;Al;L;7\n", columns, [row]);
});

test("a row has its keys in the declared order", async () => {
  const row = await from("b,a\n1,2")
    .pipeThrough(parseCsv({ columns: { a: String, b: String } }))
    .first();
  assert.deepEqual(Object.keys(row), ["a", "b"]);
});

test("the very name wins over another spelling, and two spellings are ambiguous", async () => {
  await reads("ID,id\n1,2\n", { id: Number }, [{ id: 2 }]);
  await rejects(stops("ID,Id\n1,2\n", { id: Number }, []), "ERR_PARSE", /columns 1 and 2/);
});

test("an unnamed column and __proto__ can be declared", async () => {
  await reads(",a\n5,x\n", { "": Number }, [{ "": 5 }]);
  await reads("__proto__\n1\n", { ["__proto__"]: Number }, [JSON.parse('{"__proto__":1}')]);
});

test("title rows are skipped, even one that has some of the names", () =>
  reads("Stock, May\nName;Bolts\n\nid;name\n1;a\n", { id: Number, name: String }, [
    { id: 1, name: "a" },
  ]));

test("a missing column is an error that shows the closest row", async () => {
  const columns = { id: Number, price: { type: Number, optional: true } };
  const expected = { line: 2, column: "price" };
  await rejects(
    stops("Stock\nid;cost\n1;2\n", columns, []),
    "ERR_PARSE",
    expected,
    /"price".*"id", "cost"/,
  );
  const long = thenStall(`Stock\nid;cost\n${"1;2\n".repeat(200)}`);
  await rejects(
    from(long)
      .pipeThrough(parseCsv({ columns, onError() {} }))
      .toArray(),
    expected,
  );
});

test("a blank cell is an error, unless the column is String or optional", async () => {
  assert.equal(await cell(" ", String), " ");
  for (const type of [Number, Boolean, Date, BigInt, (text) => text]) {
    await rejects(cell(" ", type), "ERR_PARSE", { line: 2, column: "x" }, /optional: true/);
    await rejects(cell("", { type }), "ERR_PARSE");
    assert.equal(await cell("", { type, optional: true }), undefined);
  }
  assert.equal(await cell("", { type: String, optional: true }), undefined);
  assert.equal(await cell("0", { type: Number, optional: true }), 0);
});

test("Number reads plain numbers, and refuses what it would misread", async () => {
  for (const text of ["007", " -1.5 ", "+2", "1E+21", ".5", "0x10"])
    assert.equal(await cell(text, Number), Number(text));
  for (const text of ["1,5", "1 000"])
    await rejects(cell(text, Number), "ERR_PARSE", /decimal commas/);
  for (const text of ["$5", "5%"]) await rejects(cell(text, Number), "ERR_PARSE", /converter/);
  await rejects(cell("n/a", Number), "ERR_PARSE", /"n\/a" in column "x"/);
  await rejects(cell("9007199254740993", Number), "ERR_PARSE", /BigInt/);
  assert.equal(await cell("9007199254740993", BigInt), 9007199254740993n);
});

test("Boolean reads the word", async () => {
  for (const text of ["true", "TRUE", " Yes", "1", "t"])
    assert.equal(await cell(text, Boolean), true);
  for (const text of ["false", "False", "no ", "0", "N"])
    assert.equal(await cell(text, Boolean), false);
  await rejects(cell("maybe", Boolean), "ERR_PARSE", { column: "x" });
});

test("Date reads ISO 8601, the same on every machine, and guesses at nothing else", async () => {
  const dates = {
    "2031-04-09": "2031-04-09T00:00:00.000Z",
    "2031-04-09 13:05": "2031-04-09T13:05:00.000Z",
    "2031-04-09T13:05:06.123456Z": "2031-04-09T13:05:06.123Z",
    "2031-04-09 00:05:06.5+02": "2031-04-08T22:05:06.500Z",
    "2031-04-09T13:05:06-0330": "2031-04-09T16:35:06.000Z",
  };
  for (const [text, iso] of Object.entries(dates))
    assert.deepEqual(await cell(text, Date), new Date(iso));
  for (const text of ["01/02/2031", "2031-02-30", "2031-13-01", "2031-04-09T25:00", "47947"]) {
    await rejects(cell(text, Date), "ERR_PARSE", /ISO 8601/);
  }
});

test("a converter gets the cell alone, and its failure is ERR_PARSE", async () => {
  assert.deepEqual(await cell("1,5", (...args) => args), ["1,5"]);
  const cause = new Error("no such unit");
  const fail = () => {
    throw cause;
  };
  assert.equal(
    (await rejects(cell("5 ell", fail), "ERR_PARSE", { raw: "5 ell;1" }, /no such unit/)).cause,
    cause,
  );
  await rejects(cell("x", Number.parseFloat), "ERR_PARSE", /NaN/);
  await rejects(
    cell("x", (text) => new Date(text)),
    "ERR_PARSE",
    /invalid date/,
  );
});
