import { parseCsv } from "@headrace/core";
import { assert, rejects, test, throws } from "../../../support/index.ts";
import { parse } from "./support.ts";

const cell = async (text, x, options?) =>
  (await parse(`x;y\n${text};1\n`, { columns: { x }, ...options }))[0].x;

test("decimal reads numbers with that separator and grouped digits", async () => {
  const numbers = {
    "1.234,50": 1234.5,
    "1 234,50": 1234.5,
    "1\u202f234\u202f567": 1_234_567,
    "1.234": 1234,
    "−0,5": -0.5,
    ",5": 0.5,
    " 12345 ": 12_345,
    "1,5E+3": 1500,
  };
  for (const [text, value] of Object.entries(numbers)) {
    assert.equal(await cell(text, Number, { decimal: "," }), value);
    const swapped = text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
    assert.equal(await cell(swapped, Number, { decimal: "." }), value);
  }
  assert.equal(await cell("1,5", String, { decimal: "," }), "1,5");
});

test("decimal refuses misplaced groups, and numbers that it would round", async () => {
  for (const text of [
    "1.5",
    "12.34,5",
    "1234.567",
    "0.123",
    "1.234 567",
    "1,234.5",
    "1,2,3",
    ",",
    "-",
    "1.234.",
  ])
    await rejects(cell(text, Number, { decimal: "," }), "ERR_PARSE", { line: 2, column: "x" });
  await rejects(cell("9.007.199.254.740.993,00", Number, { decimal: "," }), /more digits/);
});

test("a number that either separator reads is an error that shows both results", () =>
  rejects(cell("1,234", Number), "ERR_PARSE", /decimal: "," .* 1\.234, .*decimal: "\." .* 1234,/));

test("a format reads dates as UTC, unless it has an offset", async () => {
  for (const [format, text, iso] of [
    ["DD/MM/YYYY", "01/02/2031", "2031-02-01T00:00Z"],
    ["DD.MM.YYYY", " 29.2.2032 ", "2032-02-29T00:00Z"],
    ["M/D/YY HH:mm", "1/2/31 13:05", "2031-01-02T13:05Z"],
    ["M/D/YY h:mm:ss A", "12/31/69 12:05:06 am", "1969-12-31T00:05:06Z"],
    ["D-MMM-YY hh A", "9-APR-68 12 PM", "2068-04-09T12:00Z"],
    ["MMMM D, YYYY [at] H", "September 9, 0031 at 7", "0031-09-09T07:00Z"],
    ["YYYYMMDDTHHmmss.SSSZ", "20310409T000506.5+0230", "2031-04-08T21:35:06.500Z"],
    ["MM/YYYY", "04/2031", "2031-04-01T00:00Z"],
  ]) {
    assert.deepEqual(await cell(text, { type: Date, format }), new Date(iso), format);
  }
});

test("a format refuses a day or time that does not exist, and any other form", async () => {
  for (const [format, ...texts] of [
    [
      "DD/MM/YYYY",
      "29/02/2031",
      "31/04/2031",
      "00/01/2031",
      "01/13/2031",
      "01/00/2031",
      "01/02/31",
      "01/02/2031 10:00",
      "2031-02-01",
    ],
    ["D.M.YY H:mm", "1.2.31 24:00", "1.2.31 1:60", "1x2x31 1:00"],
    ["D MMM YYYY h A", "1 Mai 2031 1 AM", "1 May 2031 13 PM"],
    ["YYYYMMDD", "2031111"],
  ]) {
    for (const text of texts)
      await rejects(cell(text, { type: Date, format }), "ERR_PARSE", { line: 2, column: "x" });
  }
});

test("a format that cannot be meant is refused at the call", () => {
  for (const format of [
    "",
    "dd/MM/yyyy",
    "DD/mm/YYYY",
    "YYYY-MM-DD HH:MM",
    "YYYYMD",
    "YYYY-MM hh:mm",
    "%d/%m/%Y",
  ])
    throws(
      () => parseCsv({ columns: { x: { type: Date, format } } }),
      RangeError,
      /columns\.x\.format/,
    );
});
