import { parseCsv } from "@headrace/core";
import { cutAt, outcome } from "../../../support/cuts.ts";
import { assert, fc, property, test } from "../../../support/index.ts";
import { advised, allAdvised, parse } from "./support.ts";

const NAMES = ["name", "town", "item", "sum"];
const word = fc.constantFrom("Al", "Bo Weir", "Ely", "red", "x");
const amount = fc.integer({ min: 2, max: 9999 }).map(String);
const table = fc.tuple(fc.integer({ min: 2, max: 4 }), fc.boolean()).chain(([width, hasSums]) => {
  const cells = NAMES.slice(0, width).map((_, at) => (hasSums && at === width - 1 ? amount : word));
  const rows = fc.array(fc.tuple(...cells), { minLength: 3, maxLength: 30, size: "max" });
  return fc.record({ names: fc.constant(NAMES.slice(0, width)), rows });
});

/**
 * Each habit changes a file's `lines` of fields and the `rows` that it means, from row `at` on, and
 * returns the options that are true of such a file.
 */
const HABITS = {
  none: () => [],
  escapes({ lines, rows, at }) {
    rows[at][0] = 'say "hi" now';
    lines[at + 1][0] = '"say \\"hi\\" now"';
    return ["escape"];
  },
  "escaped inch mark"({ lines, rows, at }) {
    rows[at][0] = '24"';
    lines[at + 1][0] = '"24\\""';
    return ["escape"];
  },
  nickname({ lines, rows, at }) {
    rows[at][0] = lines[at + 1][0] = '"Big" Jim';
    return ["lenientQuotes"];
  },
  "unclosed quote"({ lines, rows, at }) {
    rows[at][0] = lines[at + 1][0] = '"Tis';
    return ["quote"];
  },
  "single quotes"({ lines, rows, at, delimiter }) {
    rows[at][0] = `a${delimiter}b`;
    lines[at + 1][0] = `'a${delimiter}b'`;
    return ["quote"];
  },
  "short row"({ lines, rows, at }) {
    rows[at][rows[at].length - 1] = "";
    lines[at + 1].pop();
    return ["padRows"];
  },
  comment({ lines, at }) {
    lines.splice(at + 1, 0, ["# checked"]);
    return ["comment"];
  },
  "one trailing delimiter"({ lines, at }) {
    lines[at + 1].push("");
    return ["header"];
  },
};

const TITLES = [
  [],
  ["Stock"],
  ["Stock", ""],
  ["Stock of May, by town", "Made today", ""],
  ["# stock"],
  ["Stock", "Made today"],
];

test("a file gives the right rows, or errors whose options lead to them", () => {
  const file = fc.record({
    table,
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    habit: fc.constantFrom(...Object.keys(HABITS)),
    place: fc.nat(),
    titles: fc.constantFrom(...TITLES),
    isPadded: fc.boolean(),
  });
  return property(
    [file, fc.array(fc.nat())],
    async ({ table, delimiter, habit, place, titles, isPadded }, cuts) => {
      const { names } = table;
      const rows = table.rows.map((row) => [...row]);
      const lines = [names, ...rows].map((line) => [...line]);
      const needed = HABITS[habit]({ lines, rows, at: 1 + (place % (rows.length - 1)), delimiter });
      const padding = isPadded ? delimiter.repeat(names.length - 1) : "";
      const above = titles.map((title) => (isPadded ? title.replace(",", "") + padding : title));
      const text = `${[...above, ...lines.map((line) => line.join(delimiter))].join("\n")}\n`;
      const expected = rows.map((row) =>
        Object.fromEntries(names.map((name, at) => [name, row[at]])),
      );
      // The caller knows whether the file has a title, and which habit, but takes every value from the message.
      let options = {};
      const messages = [];
      for (let round = 0; round < 3; round++) {
        const { items, error } = await outcome(cutAt(text, cuts), parseCsv(options));
        if (!error) return assert.deepEqual(items, expected, [text, ...messages].join("\n"));
        messages.push(error.message);
        const kinds = titles.length > 0 && !options.skipRows ? ["skipRows", ...needed] : needed;
        const offers = allAdvised(error);
        const [taken] = kinds.flatMap((kind) =>
          offers.filter((offer) => Object.keys(offer)[0] === kind),
        );
        if (!taken) break;
        options = { ...options, ...taken };
      }
      assert.fail([text, ...messages].join("\n"));
    },
    { numRuns: 600 },
  );
});

test("the decimal that an error names reads the number", () =>
  property(
    [fc.integer({ min: -1e9, max: 1e9 }), fc.constantFrom("de", "fr", "en", "de-CH")],
    async (cents, locale) => {
      const cell = (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      const text = `x;y\n${cell};1\n`;
      const columns = { x: Number };
      const { items, error } = await outcome([text], parseCsv({ columns }));
      const rows = error ? await parse(text, { columns, ...advised(error, "decimal") }) : items;
      assert.deepEqual(rows, [{ x: cents / 100 }]);
    },
  ));

test("each date format that an error names reads the cell, and one of them as it was meant", () =>
  property(
    [fc.nat(30_000), fc.constantFrom("de", "en-US", "en-GB", "ja")],
    async (days, locale) => {
      const date = new Date(days * 86_400_000);
      const text = `x;y\n${date.toLocaleDateString(locale, { timeZone: "UTC" })};1\n`;
      const { error } = await outcome([text], parseCsv({ columns: { x: Date } }));
      const readings = [];
      for (const x of allAdvised(error))
        readings.push(+(await parse(text, { columns: { x } }))[0].x);
      assert.ok(readings.includes(+date), error.message);
    },
  ));

test("each of two readings of a first line has options that give it", async () => {
  for (const [text, ...readings] of [
    ["a,b\nx,1,2\n", [{ column_1: "x", a: "1", b: "2" }], [{ a: "x", b: "1", column_3: "2" }]],
    [
      "Al,5,5\nBo,6,7\n",
      [
        ["Al", "5", "5"],
        ["Bo", "6", "7"],
      ],
      [{ Al: "Bo", 5: "6", "5_1": "7" }],
    ],
    [
      "a,\nb,c\nd,e\n",
      [{ b: "d", c: "e" }],
      [
        { a: "b", column_2: "c" },
        { a: "d", column_2: "e" },
      ],
    ],
    ["a,b;c\nd,e;f\n", [{ a: "d", "b;c": "e;f" }], [{ "a,b": "d,e", c: "f" }]],
  ]) {
    const { error } = await outcome([text], parseCsv());
    assert.deepEqual(
      await Promise.all(allAdvised(error).map((options) => parse(text, options))),
      readings,
    );
  }
});
