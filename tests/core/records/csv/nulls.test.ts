import { formatCsv, from, parseCsv } from "@headrace/core";
import { command, commandOutput } from "@headrace/node";
import { assert, fc, property, test, throws } from "../../../support/index.ts";
import { startPostgres } from "../../../support/postgres.ts";
import { parse, reads } from "./support.ts";

const format = (rows, options) => from(rows).pipeThrough(formatCsv(options)).text();

test("nullValue gives null without quotes, and text with them", async () => {
  await reads('a,b\n,""\n', [{ a: null, b: "" }], { nullValue: "" });
  await reads('NA, b, c\nNA, "NA", NA\n', [{ NA: null, b: "NA", c: null }], { nullValue: "NA" });
  await reads("\\N,\\\\N,\n", [[null, "\\N", ""]], {
    nullValue: "\\N",
    escape: "\\",
    header: false,
  });
  const columns = { a: Number, b: { type: Date, optional: true }, c: () => assert.fail("called") };
  await reads("a,b,c\nNA,,NA\n", [{ a: null, b: undefined, c: null }], {
    nullValue: "NA",
    columns,
  });
});

test("a row of nulls is kept, and a blank line among wider rows is not", async () => {
  await reads(
    "a,b\n,\n\n1,2\n\n",
    [
      { a: null, b: null },
      { a: "1", b: "2" },
    ],
    { nullValue: "" },
  );
  await reads("a\n\n1\n", [{ a: null }, { a: "1" }], { nullValue: "" });
  await reads("a,b\n,\n", [], { nullValue: "", skipEmpty: true });
});

test("formatCsv writes null as nullValue, and quotes a value that equals it", async () => {
  const rows = [
    { a: null, b: "" },
    { a: undefined, b: null },
    { a: "\\N", b: -1 },
  ];
  assert.equal(await format(rows, { nullValue: "" }), 'a,b\n,""\n,\n\\N,-1\n');
  assert.equal(await format(rows, { nullValue: "\\N" }), 'a,b\n\\N,\n\\N,\\N\n"\\N",-1\n');
  assert.equal(await format(rows, { nullValue: "-1" }), 'a,b\n-1,\n-1,-1\n\\N,"-1"\n');
  for (const nullValue of ["a,b", '"', "\n"])
    throws(() => formatCsv({ nullValue }), RangeError, /nullValue/);
});

test("random tables with nulls come back as they were", () => {
  const cell = fc.constantFrom(
    null,
    null,
    "",
    " ",
    "\u00a0",
    "\\N",
    "NULL",
    "a",
    "a b",
    "1",
    ",",
    '"',
    "\n",
    "#",
  );
  const table = fc.integer({ min: 1, max: 3 }).chain((width) =>
    fc.array(
      fc.record(Object.fromEntries([..."ABC"].slice(0, width).map((name) => [name, cell])), {
        noNullPrototype: true,
      }),
    ),
  );
  return property(
    [table, fc.constantFrom("", "\\N", "NULL")],
    async (rows, nullValue) => {
      assert.deepEqual(await parse(await format(rows, { nullValue }), { nullValue }), rows);
    },
    { numRuns: 500 },
  );
});

test(
  "a table goes out of PostgreSQL and back in, with NULL and empty text kept apart",
  async (t) => {
    const { psql, env } = await startPostgres(t);
    const run = (sql) => commandOutput(psql, ["-XAtqc", sql], { env }).text();
    const texts = [
      null,
      "",
      " ",
      "NULL",
      "\\N",
      "\\.",
      "=1+1",
      '="7"',
      'a,"b"',
      "a;b",
      "x\r\ny",
      "Zoë",
    ];
    const literals = texts.map((text) => (text === null ? "(NULL)" : `($$${text}$$)`)).join();
    const shapes = [
      [`SELECT * FROM (VALUES ${literals}) one (a)`, texts.map((a) => ({ a }))],
      [
        `SELECT * FROM (VALUES ${literals}) one (a), (VALUES ${literals}) two (b)`,
        texts.flatMap((a) => texts.map((b) => ({ a, b }))),
      ],
    ];
    const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();
    for (const [query, expected] of shapes) {
      for (const nullValue of ["", "\\N"]) {
        await run(`DROP TABLE IF EXISTS copy; CREATE TABLE copy AS ${query} LIMIT 0`);
        const csv = `(FORMAT csv, HEADER, NULL '${nullValue}')`;
        const rows = await commandOutput(psql, ["-Xc", `COPY (${query}) TO STDOUT ${csv}`], { env })
          .pipeThrough(
            parseCsv({ delimiter: ",", nullValue, ...(nullValue !== "" && { skipEmpty: false }) }),
          )
          .toArray();
        assert.deepEqual(sorted(rows), sorted(expected));
        const reply = await from(rows)
          .pipeThrough(formatCsv({ nullValue, escapeFormulas: false }))
          .pipeThrough(command(psql, ["-Xc", `COPY copy FROM STDIN ${csv}`], { env }))
          .text();
        assert.equal(reply, `COPY ${expected.length}\n`);
        assert.deepEqual(
          sorted(JSON.parse(await run("SELECT json_agg(copy) FROM copy"))),
          sorted(expected),
        );
      }
    }
  },
  { timeout: 90_000 },
);
