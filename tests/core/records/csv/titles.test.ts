import { from, parseCsv } from "@headrace/core";
import { thenStall } from "../../../support/cuts.ts";
import { assert, rejects, test } from "../../../support/index.ts";
import { advised, parse, reads, stops, times } from "./support.ts";

test("a title above names and numbers is skipped, and skipRows or columns give the same", async () => {
  for (const [text, skipRows] of [
    ["Stock\n\nid,name\n1,a\n", 2],
    ["Stock\nid;name\n1;a\n", 1],
    ["Stock;\nid;name\n1;a\n", 1],
    ["Stock, May\nid;name\n1;a\n", 1],
    ["Stock of May, by town\nid,name\n1,a\n", 1],
    ["Stock, May, 2031\nid;name\n1;a\n", 1],
    ['"Stock\nin May"\nid\tname\n1\ta\n', 2],
    ['"Stock" in May\nid,name\n1,a\n', 1],
    ["sep=;\nStock\nid;name\n1;a\n", 1],
    ["Stock\nMade today\n\nid, name\n1, a\n", 3],
  ]) {
    await reads(text, [{ id: "1", name: "a" }]);
    await reads(text, [{ id: "1", name: "a" }], { skipRows });
    await reads(text, [{ id: 1 }], { columns: { id: Number } });
  }
});

const statement = (preamble, count, sum) => [
  `${preamble}Date;Payee;Sum\n${`01.05.2031;Bo;${sum}\n`.repeat(count)}`,
  times(count, () => ({ Date: "01.05.2031", Payee: "Bo", Sum: sum })),
];
const SIZES = [
  [1, "5"],
  [2, "5,25"],
  [4, "-5"],
  [150, "5,25"],
];

test("a statement gives the rows of its table", async () => {
  await reads(...statement("Statement\nAccount;12 3456\nPeriod;May\n\n", 2, "5"));
  for (const preamble of [
    "Statement\nAccount;12 3456\nPeriod;May\n\n",
    "Statement\nAccount;12 3456\n",
    "Statement\nAccount;12 3456\nPeriod;May\nNo fees apply\nHolder;Jo Miller\n\n",
    "Statement;;\nAccount;12 3456;\nPeriod;May;\n;;\n",
    "Statement\nAccount;12 3456;EUR\n\n",
    "Statement, May\nAccount;12 3456\n\n",
    "Account;12 3456\nPeriod;May\n\n",
    `Statement\n${times(30, (n) => `Note ${n};text\n`).join("")}\n`,
    `Statement\nAccount;12 3456\n${"A line of small print\n".repeat(25)}\n`,
  ]) {
    for (const [count, sum] of SIZES) {
      const [text, rows] = statement(preamble, count, sum);
      assert.deepEqual(await parse(text), rows, text.slice(0, 200));
    }
  }
});

test("notes that read as rows, or as the header, are an error whose skipRows reads the table", async () => {
  for (const preamble of [
    `Statement\n${"A line of small print\n".repeat(25)}`,
    "Statement\nPeriod;May\n",
    "Statement\nMay\n",
  ]) {
    for (const [count, sum] of SIZES) {
      const [text, rows] = statement(preamble, count, sum);
      const error = await rejects(parse(text), "ERR_PARSE");
      assert.deepEqual(await parse(text, advised(error, "skipRows")), rows, error.message);
    }
  }
});

test("a title is skipped above rows that end in a delimiter, are short or have a subtotal", async () => {
  await reads("Report\nid;n\n1;a;\n2;b;\n", [
    { id: "1", n: "a" },
    { id: "2", n: "b" },
  ]);
  const short = "Report\nid;n;note\n1;a\n2;b;x\n3;c\n";
  await rejects(stops(short, []), "ERR_PARSE", { line: 3 }, /padRows/);
  assert.deepEqual((await parse(short, { padRows: true }))[0], { id: "1", n: "a", note: "" });
  const long = `Report\nid;n\n${times(200, (n) => (n === 5 ? "Subtotal" : `${n};a`)).join("\n")}`;
  await rejects(parse(long), "ERR_PARSE", { line: 7 });
  assert.equal((await parse(long, { onError() {} })).length, 199);
});

test("names with a comma under a single name are no table under a title", async () => {
  for (const rows of [
    "Miller, Jo\nWeir, Al\n",
    "\nMiller, Jo\nWeir, Al\n",
    "Miller,Jo,Dr\nWeir,Al,Ms\n",
  ]) {
    await rejects(stops(`name\n${rows}`, []), "ERR_PARSE", /skipRows.*delimiter/);
  }
});

test("a title padded with delimiters is no header with unnamed columns", async () => {
  await reads("Sales,,\nregion,rep,town\nN,Al,Ely\n", [{ region: "N", rep: "Al", town: "Ely" }]);
  await reads("Sales,,\n,,\nregion,rep,sum\nN,Al,5\n", [{ region: "N", rep: "Al", sum: "5" }]);
  const error = await rejects(stops("Sales,,\n1,2,3\n4,5,6\n", [], { onError() {} }), { line: 1 });
  assert.deepEqual(advised(error, "skipRows"), { skipRows: 1, header: false });
  await rejects(stops("name,\nAl,x\nBo,y\n", []), "ERR_PARSE", /title or a header/);
});

test("# lines above the header are skipped, but one that fits the rows is the header", async () => {
  const rows = [{ name: "Al", town: "Ely" }];
  await reads("# made by hand\nname,town\nAl,Ely\n", rows);
  await reads("# one\n# two, three\nname;town\nAl;Ely\n", rows);
  await reads("# Monday, 5 May\nid,name\n1,a\n", [{ id: "1", name: "a" }]);
  await reads("# id,name\n1,a\n", [{ "# id": "1", name: "a" }]);
  await reads("# id,name\nx,y\n1,2\n", [
    { "# id": "x", name: "y" },
    { "# id": "1", name: "2" },
  ]);
  await reads("# made by hand\n# id,name\n1,a\n", [{ "# id": "1", name: "a" }]);
  await reads("#tag,n\n#a,1\n#b,2\n", [
    { "#tag": "#a", n: "1" },
    { "#tag": "#b", n: "2" },
  ]);
});

test("of several lines of names, groups of columns are skipped and units are a row", async () => {
  await reads("dry,,wet,\nx,y,x,y\n1,2,3,4\n", [{ x: "1", y: "2", x_1: "3", y_1: "4" }]);
  await reads("Census\n\n,Count,Count\ntown,men,women\nEly,1,2\n", [
    { town: "Ely", men: "1", women: "2" },
  ]);
  await reads("Weather,,\nyear,rain,sun\n,mm,h\n2031,1,2\n", [
    { year: "", rain: "mm", sun: "h" },
    { year: "2031", rain: "1", sun: "2" },
  ]);
  await reads("Harvest\ntown,2030,2031\nEly,5,7\n", [{ town: "Ely", 2030: "5", 2031: "7" }]);
});

test("a header or a table is never skipped as a title", async () => {
  for (const text of [
    "name,age\nAl,absent,x\nBo,5,y\nCy,6,z\n",
    "name,age,note\nAl,absent\nBo,5\nCy,6\n",
    "Report\nid,n\n1,a\n2,b\n\nx,y,z\n1,2,3\n4,5,6\n7,8,9\n",
    "Report\n1,2\n3,4\n\nx,y,z\n1,2,3\n4,5,6\n7,8,9\n",
  ]) {
    await rejects(parse(text), "ERR_PARSE");
  }
  await reads("name,,town,\nAl,x,Ely,y\nBo,5,Rye,z\n", [
    { name: "Al", column_2: "x", town: "Ely", column_4: "y" },
    { name: "Bo", column_2: "5", town: "Rye", column_4: "z" },
  ]);
});

test("a header is kept although its rows would make a table with another delimiter", async () => {
  await reads("#,n,tags\n1,x,a;b\n2,y,1;2\n", [
    { "#": "1", n: "x", tags: "a;b" },
    { "#": "2", n: "y", tags: "1;2" },
  ]);
  await reads("a|b;n\n\nx|y|z;a\n1|2;b\n3|4;c\n", [
    { "a|b": "x|y|z", n: "a" },
    { "a|b": "1|2", n: "b" },
    { "a|b": "3|4", n: "c" },
  ]);
  await reads("Price, net\n5\n", [{ "Price, net": 5 }], { columns: { "Price, net": Number } });
});

test("two tables under titles are an error, and not one table", () =>
  rejects(
    parse("Travel,\nItem,Sum\nRail,1\nAir,2\nCar,3\n\nItem,Sum\nInk,4\n"),
    { line: 7 },
    /more than one table/,
  ));

test("the search for a title does not delay an ordinary file, nor any without end", async () => {
  for (const text of [
    "a,b\nx y,z\n",
    "a, b\nx y, z\n",
    "a\nx y\n",
    `Note\n${"x y\n".repeat(20)}`,
  ]) {
    assert.equal(
      Object.values(await from(thenStall(text)).pipeThrough(parseCsv()).first())[0],
      "x y",
    );
  }
});

test("a line that could be a row of data is not taken for the header under a title", async () => {
  for (const text of [
    "Adresse\nHauptstr., 12a\nRingweg, 5\nAm Markt, 7\n",
    "Name,,\nJo,Leeds,\nAl,York,42\nBo,Hull,37\n",
    "Name,,\nJo,Leeds,<5\nAl,York,42\nBo,Hull,37\n",
    "Name,,,\nJo,Leeds,,absent\nAl,York,42,1\nBo,Hull,37,2\n",
  ]) {
    const error = await rejects(stops(text, []), "ERR_PARSE");
    assert.deepEqual(advised(error, "skipRows"), { skipRows: 1 });
    const asHeader = advised(error, text.startsWith("Name") ? "header" : "delimiter");
    assert.equal((await parse(text, asHeader)).length, 3);
  }
});

test("a table under a summary and a blank line is an error whose skipRows reads it", async () => {
  for (const summary of [
    "Item,,Sum\nOpening,,1\nCredits,,5\n",
    "A,B,C,D,E\nx,1,2,3,4\ny,1,2,3,4\n",
  ]) {
    const text = `${summary}\nDate,Item,Sum,Balance\n01/02/2031,Rent,-4,1\n`;
    const error = await rejects(parse(text), "ERR_PARSE", { line: 5 });
    await reads(
      text,
      [{ Date: "01/02/2031", Item: "Rent", Sum: "-4", Balance: "1" }],
      advised(error, "skipRows"),
    );
  }
});
