import { formatCsv, parseCsv } from "@headrace/core";
import { assert, rejects, test } from "../../../support/index.ts";
import { advised, parse } from "./support.ts";

const value = async (cell, type, options?) =>
  (await parse(`a;v\nx;${cell}\n`, { ...options, columns: { v: type } }))[0].v;

test("a word in a Number column gets advice that reads it as null, quoted or not", async () => {
  for (const cell of ["NULL", " NA", "no value was recorded here"]) {
    const error = await rejects(value(cell, Number), "ERR_PARSE");
    assert.equal(await value(cell, Number, advised(error, "nullValue")), null);
  }
  for (const [cell, options] of [
    ['"NULL"'],
    ['"NULL"', { nullValue: "NULL" }],
    ["NA", { nullValue: "" }],
  ]) {
    const { message } = await rejects(value(cell, Number, options), "ERR_PARSE");
    assert.doesNotMatch(message, /nullValue/);
    const converter = new Function(`return ${/\(cell\) => .*\)\)/.exec(message)[0]}`)();
    assert.equal(await value(cell, converter, options), null);
    assert.equal(await value('"5"', converter, options), 5);
  }
});

test("BigInt reads each whole number that is too long for Number", async () => {
  for (const [cell, decimal] of [
    ["9.007.199.254.740.993", ","],
    ["9 007 199 254 740 993,00", ","],
    ["9,007,199,254,740,993.0", "."],
    ["9007199254740993.0"],
  ]) {
    await rejects(value(cell, Number, { decimal }), "ERR_PARSE", /BigInt/);
    assert.equal(await value(cell, BigInt, { decimal }), 9007199254740993n);
  }
});

test("BigInt refuses fractions, and digits that could be grouped", async () => {
  for (const [cell, decimal] of [["1.5"], ["1,5", ","], ["5.0", ","], ["x"]])
    await rejects(value(cell, BigInt, { decimal }), "ERR_PARSE", /not a whole number/);
  for (const cell of ["1.000", "1.000.000"]) {
    const error = await rejects(value(cell, BigInt), "ERR_PARSE");
    assert.equal(
      await value(cell, BigInt, advised(error, "decimal")),
      BigInt(cell.replaceAll(".", "")),
    );
  }
});

test("decimal is refused where ignoring it would change a number", async () => {
  const type = { type: Number, decimal: "," };
  assert.throws(
    () => parseCsv({ columns: { v: type } }),
    /parseCsv\(\{ decimal: ",", columns \}\)/,
  );
  assert.equal(await value("1.234", type, { decimal: "," }), 1234);
  assert.throws(() => formatCsv({ decimal: "," }), /no decimal option.*replace/);
});
