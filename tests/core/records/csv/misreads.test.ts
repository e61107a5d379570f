import { from, parseCsv } from "@headrace/core";
import { bytesOf, cutAt, outcome, thenStall } from "../../../support/cuts.ts";
import { assert, fc, lacks, property, rejects, test } from "../../../support/index.ts";
import { advised, parse, reads, stops, times } from "./support.ts";

test("a blank field too many in the first rows is an error when a later row has none", async () => {
  for (const delimiter of [",", ";"]) {
    for (const rows of [
      "1,1,250,\n2,40,\n",
      "1,1,250,\n2,2,300,\n3,40,paid\n",
      "1,1,250,,\n2,40,x,",
    ]) {
      const text = `id,amount,note\n${rows}`.replaceAll(",", delimiter);
      for (const options of [{}, { columns: { amount: Number } }]) {
        await rejects(stops(text, [], options), "ERR_PARSE", { line: 2 }, /Quote fields/);
      }
    }
  }
  await rejects(stops("1,1,250,\n2,40,\n", [], { header: ["id", "amount", "note"] }), { line: 1 });
  await rejects(stops("id,amount,\n1,1,,\n2,40,\n3,5,\n", []), "ERR_PARSE", { line: 2 });
  for (const rows of [
    "1,1,250,\n2,40,7\n",
    `${"1,1,250,\n".repeat(15)}2,40,\n`,
    "1,Lee, Al,\n2,Bo,x\n",
  ]) {
    await rejects(stops(`id,amount,note\n${rows}`, []), "ERR_PARSE", { line: 2 });
  }
});

test("rows that end in a delimiter are read although a totals row does not", async () => {
  for (const count of [1, 2, 10, 30]) {
    for (const amount of count > 1 ? ["5", "250"] : ["5"]) {
      const text = `id,amount\n${times(count, (n) => `${n},${amount},\n`).join("")}Total,50\n`;
      const rows = times(count, (n) => ({ id: `${n}`, amount }));
      assert.deepEqual(await parse(text), [...rows, { id: "Total", amount: "50" }]);
    }
  }
});

test("one damaged row among rows that end in a delimiter costs no other row", async () => {
  for (const place of [1, 2, 7, 20, 21]) {
    for (const damaged of ["7,5,", "7", "7,a,5,6,"]) {
      // As the first row, this one fits the header and is delivered before any other is seen.
      if (place === 1 && damaged === "7,5,") continue;
      const lines = [];
      const text = `id,n,sum\n${times(50, (n) => (n === place ? damaged : `${n},a,5,`)).join("\n")}`;
      const rows = await parse(text, { onError: ({ line }) => lines.push(line) });
      assert.deepEqual([rows.length, lines], [49, [place + 1]]);
    }
  }
  assert.equal((await parse(`id,n\n1,a\n${"2,b,\n".repeat(30)}`)).length, 31);
});

test("a title that is the name of a declared column is not the header", async () => {
  const columns = { email: String };
  for (const delimiter of [",", ";", "\t", ", "]) {
    for (const title of ["Email", `Email${delimiter}`]) {
      const text = `${title}\n${"name;email\nA;a@x\n".replaceAll(";", delimiter)}`;
      await reads(text, [{ email: "a@x" }], { columns });
    }
  }
  await rejects(parse("Email\nof May\nname;email\nA;a@x\n", { columns }), /skipRows: 2 /);
  await reads("Email\na;b\nc;d\n", [{ email: "a;b" }, { email: "c;d" }], { columns });
});

test("onError skips the rows with a blank field too many, in their order", async () => {
  const lines = [];
  const onError = ({ line }) => lines.push(line);
  const rows = await parse("id,amount,note\n1,1,250,\n2\n3,3,100,\n4,40,\n", { onError });
  assert.deepEqual([rows, lines], [[{ id: "4", amount: "40", note: "" }], [2, 3, 4]]);
});

test("the error for rows of which only some end in a delimiter names options that read them", async () => {
  const rows = [
    { id: "1", name: "a" },
    { id: "2", name: "b" },
    { id: "3", name: "c" },
  ];
  for (const text of ["id,name\n1,a,\n2,b\n3,c", "\nid; name\n1; a\n2; b;;\n3; c"]) {
    const error = await rejects(parse(text), "ERR_PARSE");
    await reads(text, rows, advised(error, "header"));
  }
});

test("where every row has ended in a delimiter, one that may lack a field is an error", async () => {
  const start = `id,amount,note\n${times(25, (n) => `${n},5,x,\n`).join("")}`;
  const rows = times(25, (n) => ({ id: `${n}`, amount: "5", note: "x" }));
  await reads(`${start}26,5,x`, [...rows, { id: "26", amount: "5", note: "x" }]);
  await rejects(stops(`${start}26,paid,`, rows), "ERR_PARSE", { line: 27 }, /other rows have 4/);
  await reads("id,name\n1,a,\n", [{ id: "1", name: "a" }]);
});

test("rows that are held back come before any failure", async () => {
  const error = new Error("The source fails");
  for (const start of ["a,b\n1,2,\n", ",a,b\n1,1,2\n"]) {
    const rows = [{ a: "1", b: "2" }];
    await rejects(stops(bytesOf(`${start}\xe9 `), rows), "ERR_ENCODING");
    await rejects(stops(`${start}${"x".repeat(20)}`, rows, { maxLength: 9 }), "ERR_LIMIT");
    await rejects(stops(`${start}1,2,3,4,5`, rows, { maxColumns: 4 }), "ERR_LIMIT");
    await rejects(stops(`${start}2,"open`, rows), "ERR_PARSE", /never closed/);
    async function* failing() {
      yield `${start}2,3`;
      throw error;
    }
    assert.deepEqual(await outcome(failing(), parseCsv()), { items: rows, error });
  }
});

test("no more than twenty rows are held back", async () => {
  for (const text of [
    `a,b\n${"1,2,\n".repeat(20)}`,
    `,a\n${times(20, (n) => `${n},1\n`).join("")}`,
  ]) {
    assert.equal((await from(thenStall(text)).pipeThrough(parseCsv()).first()).a, "1");
  }
});

test("a quote that swallows rows is an error with lenientQuotes too, which it does not name", async () => {
  for (const later of ['3,"Cy"', '3,5" disk', '3,"Cy, Jr"']) {
    const text = `id,name\n1,"Big Al\n2,Bo\n${later}\n`;
    for (const lenientQuotes of [false, true]) {
      const expected = ["ERR_PARSE", { line: 2, column: "name" }, /lines 2 to 4/];
      const { message } = await rejects(stops(text, [], { lenientQuotes }), ...expected);
      lacks(message, "lenientQuotes");
      await rejects(parse(text, { lenientQuotes, header: false }), "ERR_PARSE", { line: 2 });
    }
  }
  const text = 'id,name\n1,"Big Al\n2,5" disk\n';
  const rows = [
    { id: "1", name: '"Big Al' },
    { id: "2", name: '5" disk' },
  ];
  await reads(text, rows, advised(await rejects(parse(text), "ERR_PARSE"), "quote"));
});

test("a stray quote before a runaway one does not bring the advice of lenientQuotes", () =>
  rejects(stops('a,b\n5" disk,"Al\n6,"Bo"\n', []), { column: "b" }, /not closed properly/));

test("lenientQuotes keeps a stray quote beside a field of several lines", async () => {
  const text = 'a,b\n"one\ntwo","Big" Jim\n';
  const error = await rejects(stops(text, []), "ERR_PARSE", /lines 2 to 3/);
  await reads(text, [{ a: "one\ntwo", b: '"Big" Jim' }], advised(error, "lenientQuotes"));
});

test("a single column whose values hold delimiters here and there stays one", async () => {
  for (const values of [
    ["a|b", "c", "d|e", "f|g", "h|i", "j"],
    ["a;b", "c", "x", "d;e", "f;g"],
    times(200, (n) => (n % 4 === 0 ? "red" : "red|blue")).map((tags, n) => (n % 3 ? tags : "none")),
  ]) {
    assert.deepEqual(
      await parse(`tags\n${values.join("\n")}`),
      values.map((tags) => ({ tags })),
    );
  }
});

test("a single column that could be a table is an error that names a delimiter to read it by", async () => {
  for (const names of [
    ["Miller, Jo", "Weir, Al"],
    ["a;b", "c;d"],
    ["a\tb", "c\td"],
  ]) {
    const text = `name\n${names.join("\n")}\n`;
    const error = await rejects(stops(text, []), "ERR_PARSE", { line: 2 });
    await reads(
      text,
      names.map((name) => ({ name })),
      advised(error, "delimiter"),
    );
  }
});

test("an unnamed first column of numbers that do not count the rows is kept", async () => {
  for (const ids of [
    [1, 57, 903],
    [1, 2, 57, 903],
    [1, 1, 2],
    [2, 3, 9],
  ]) {
    const text = `,n\n${ids.map((id) => `${id},x\n`).join("")}`;
    await reads(
      text,
      ids.map((id) => ({ "": `${id}`, n: "x" })),
    );
  }
});

test("row numbers stay left out past bad rows, and past the gaps of a pandas index", async () => {
  const x = { n: "x" };
  await reads(",n\n1,x\n2,x,y\n3,x\n", [x, x], { onError() {} });
  await reads(",n\n0,x\n4,x\n5,x\n9,x\n", [x, x, x, x]);
  await reads(
    `,n\n${times(30, (n) => `${n},x\n`).join("")}`,
    times(30, () => x),
  );
});

test("row numbers stay left out wherever filtering or sorting has left gaps", async () => {
  const gapAt = (gap) => times(100, (n) => (n < gap ? n : n + 500));
  for (const numbers of [
    [0, 5, 9],
    [0, 57, 903],
    [0, 0, 1],
    [1, 3],
    [1, 3, 2],
    gapAt(5),
    gapAt(40),
  ]) {
    const text = `"","n"\n${numbers.map((number) => `"${number}","x"\n`).join("")}`;
    assert.deepEqual(
      await parse(text),
      numbers.map(() => ({ n: "x" })),
    );
  }
});

test("chunk borders never change what is made of rows that are held back", () => {
  const line = fc.constantFrom(
    ...[
      "Title",
      "a,b",
      ",a",
      "a;b;c",
      "0,1",
      "1,2",
      "2,3",
      "1,2,",
      "1,2,,",
      "1;2;3",
      "",
      '1,"x',
      '"y",2',
    ],
  );
  const eol = fc.constantFrom("\n", "\r\n", "\r");
  const options = fc.record({ skipEmpty: fc.boolean(), lenientQuotes: fc.boolean() });
  return property(
    [fc.array(line, { maxLength: 40, size: "max" }), eol, options, fc.array(fc.nat())],
    async (lines, end, chosen, cuts) => {
      const run = async (chunks) => {
        const skipped = [];
        const onError = ({ message }) => skipped.push(message);
        const { items, error } = await outcome(chunks, parseCsv({ ...chosen, onError }));
        assert.ok(!error || error.code, error?.stack);
        return { items, skipped, message: error?.message };
      };
      const text = lines.join(end);
      const whole = await run([text]);
      assert.deepEqual(await run(cutAt(text, cuts)), whole);
      assert.deepEqual(await run([...text]), whole);
    },
    { numRuns: 400 },
  );
});
