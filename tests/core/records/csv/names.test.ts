import { from, parseCsv } from "@headrace/core";
import { assert, fc, property, rejects, test } from "../../../support/index.ts";
import { advised, parse, reads, stops, times } from "./support.ts";

test("a repeated name is numbered, past the names that the header has", async () => {
  await reads("a,b,a ,a\n1,2,3,4\n", [{ a: "1", b: "2", a_1: "3", a_2: "4" }]);
  await reads("a,a,a_1\n1,2,3\n", [{ a: "1", a_2: "2", a_1: "3" }]);
  await reads("town,2031,2031,2032,2032\nEly,1,2,3,4\n", [
    { town: "Ely", 2031: "1", "2031_1": "2", 2032: "3", "2032_1": "4" },
  ]);
});

test("no header loses a value, and a name that it has once keeps its column", () => {
  const name = fc.constantFrom("a", "a_1", "a_1_1", "a_2", "", "column_3", "column_3_1");
  return property([fc.array(name, { minLength: 1 })], async (rest) => {
    const names = ["id", "n", ...rest];
    const values = names.map((_, index) => `${index + 5}`);
    const [row] = await parse(`${names.join()}\n${values.join()}\n`);
    assert.deepEqual(Object.values(row), values);
    for (const one of names.filter(Boolean)) assert.equal(row[one], values[names.indexOf(one)]);
  });
});

test("a repeated name in columns is an error with the way out, even with onError", async () => {
  const text = "\na,b,a \n1,2,3\n";
  await reads(text, [{ b: "2" }], { columns: { b: String } });
  const options = { columns: { a: String }, onError() {} };
  const error = await rejects(stops(text, [], options), "ERR_PARSE", { line: 2, column: "a" });
  await reads(text, [{ a: "1" }], { ...options, ...advised(error, "header") });
});

test("values under no name get their position as a key, but row labels keep the empty one", async () => {
  await reads("a,b,\n1,2,3\n", [{ a: "1", b: "2", column_3: "3" }]);
  await reads(",,a\nx,1,2\n", [{ "": "x", column_2: "1", a: "2" }]);
  await reads(",a,b,,\n0,x,y,,5\n", [{ a: "x", b: "y", column_5: "5" }]);
  await reads("x,\n1,\n2,note\n", [
    { x: "1", column_2: "" },
    { x: "2", column_2: "note" },
  ]);
  await reads(",x\n0,1\nTotal,1\n", [
    { column_1: "0", x: "1" },
    { column_1: "Total", x: "1" },
  ]);
  await reads(",n\n,5\n2031,6\n", [
    { column_1: "", n: "5" },
    { column_1: "2031", n: "6" },
  ]);
  await reads("x,\n1,\n2,note\n", [{ x: 1 }, { x: 2 }], { columns: { x: Number } });
});

test("an unnamed column whose first value comes late has its key from there on", async () => {
  for (const [header, empty, filled] of [
    ["a,b,", "1,2,", "1,2,x"],
    ["a,,b", "1,,2", "1,x,2"],
  ]) {
    const key = `column_${filled.split(",").indexOf("x") + 1}`;
    const rows = await parse(`${header}\n${`${empty}\n`.repeat(150)}${filled}\n${empty}\n`);
    const row = { a: "1", b: "2" };
    assert.deepEqual(rows.slice(-3), [row, { ...row, [key]: "x" }, { ...row, [key]: "" }]);
  }
});

test("a value that could come from an unquoted delimiter, or follows dropped numbers, is an error", async () => {
  await rejects(parse("id,sum,\n1,5\n2,1,250\n3,7\n"), "ERR_PARSE", { line: 3, column: 3 });
  await rejects(parse("1,2,3\n", { header: ["a", "b", ""] }), "ERR_PARSE", { column: 3 });
  const text = `,n\n${times(30, (n) => `${n},x\n`).join("")}Total,y\n`;
  const error = await rejects(parse(text), "ERR_PARSE", { line: 32, column: 1 });
  assert.deepEqual((await parse(text, advised(error, "header")))[0], { column_1: "1", n: "x" });
});

test("a first row of data that repeats a value is kept as a row", async () => {
  const keyed = (...rows) =>
    rows.map((row) => Object.fromEntries(row.map((cell, at) => [`column_${at + 1}`, cell])));
  await reads("0,0\n0.1,0\n", keyed(["0", "0"], ["0.1", "0"]));
  await reads("0.5, 0.5\n1, 2\n", keyed(["0.5", "0.5"], ["1", "2"]));
  await reads("red,2,2\nred,3,4\n", keyed(["red", "2", "2"], ["red", "3", "4"]));
  for (const text of ["Al,5,5\nBo,6,7\n", "1,1,2,2\n5,6,7,8\n"]) {
    await rejects(stops(text, []), "ERR_PARSE", { line: 1 }, /header: false.*skipRows: 1/);
  }
});

test("onHeader hears what was decided, once, before the first row", async () => {
  for (const [text, options, heard] of [
    [
      "Stock\n\n;a;a;;\n0;1;2;x;\n1;1;2;y;",
      {},
      { names: ["a", "a_1", "column_4"], line: 3, delimiter: ";" },
    ],
    [
      "Stock\nID|n\n1|2\n3|4",
      { columns: { id: Number } },
      { names: ["ID", "n"], line: 2, delimiter: "|" },
    ],
    ["1\t2\n3\t4", { header: ["a", "b"] }, { names: ["a", "b"], line: undefined, delimiter: "\t" }],
    ["1;2\n3;4", { header: false }, { names: [], line: undefined, delimiter: ";" }],
  ]) {
    const events = [];
    const onHeader = (header) => events.push(header);
    await from([...text])
      .pipeThrough(parseCsv({ ...options, onHeader }))
      .forEach(() => void events.push("row"));
    assert.deepEqual(events, [heard, "row", "row"]);
  }
});

test("onHeader hears a header without rows, and its failure fails the flow", async () => {
  const heard = [];
  for (const text of ["", "a;b\n"])
    await parse(text, { onHeader: ({ names }) => heard.push(names) });
  assert.deepEqual(heard, [["a", "b"]]);
  const error = new Error("Not the expected file");
  const fail = () => {
    throw error;
  };
  await rejects(stops("a,b\n1,2\n", [], { onHeader: fail, onError() {} }), error);
  for (const text of ["a,b\n", "a,b\n1,2\n"])
    await rejects(parse(text, { onHeader: async () => fail() }), error);
});
