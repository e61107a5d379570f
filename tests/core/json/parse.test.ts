import { formatNdjson, from, parseJsonArray, parseNdjson } from "@headrace/core";
import { failsAfter, gives } from "../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../support/index.ts";

const BIG = "9007199254740993";

/** Every way to read one value. */
const READERS = {
  "json()": (json, options) => from(json).json(options),
  parseJsonArray: (json, options) =>
    from(`[0,${json},0]`).pipeThrough(parseJsonArray(options)).drop(1).first(),
  parseNdjson: (json, options) => from(json).pipeThrough(parseNdjson(options)).first(),
  multiline: (json, options) =>
    from(json)
      .pipeThrough(parseNdjson({ ...options, multiline: true }))
      .first(),
};

for (const [name, read] of Object.entries(READERS)) {
  test(`${name} gives a large integer as a bigint, a string, an error or rounded`, async () => {
    const json = `{"id":${BIG},"list":[-${BIG},1]}`;
    for (const [largeIntegers, convert] of [
      ["bigint", BigInt],
      ["string", String],
      ["round", Number],
    ]) {
      const expected = { id: convert(BIG), list: [convert(`-${BIG}`), 1] };
      assert.deepEqual(await read(json, { largeIntegers }), expected);
      assert.equal(await read(BIG, { largeIntegers }), convert(BIG));
    }
    await rejects(
      read(json, { largeIntegers: "error" }),
      "ERR_PARSE",
      new RegExp(`${BIG}.*largeIntegers`),
    );
    assert.equal(await read(BIG, {}), name === "parseJsonArray" ? BigInt(BIG) : Number(BIG));
  });

  test(`${name} leaves safe integers, fractions, exponents and digits in strings alone`, async () => {
    const json = `[9007199254740991,-9007199254740991,0.${BIG},${BIG}.0,${BIG}e0,1e-${BIG},1E+${BIG},1e21,"${BIG}","\\" ${BIG} \\\\",{" ${BIG} ":1}]`;
    for (const largeIntegers of ["bigint", "string", "error"]) {
      assert.deepEqual(await read(json, { largeIntegers }), JSON.parse(json));
    }
  });

  test(`${name} refuses a large integer where JSON allows no number`, async () => {
    for (const json of [`{${BIG}:1}`, `0${BIG}`]) {
      await rejects(read(json, { largeIntegers: "string" }), "ERR_PARSE");
    }
  });

  test(`${name} makes no bigint of over 100,000 digits`, async () => {
    const digits = "7".repeat(100_001);
    await rejects(read(digits, { largeIntegers: "bigint" }), "ERR_LIMIT", { limit: 100_000 });
    assert.equal(await read(digits, { largeIntegers: "string" }), digits);
  });
}

test("a large integer is exact under __proto__, under a repeated key and past the largest number", async () => {
  const json = `{"__proto__":${BIG},"a":${BIG},"a":"x","b":"x","b":${2n ** 53n},"c":${10n ** 400n}}`;
  const entries = Object.entries(await READERS.parseJsonArray(json, {}));
  assert.deepEqual(entries, [
    ["__proto__", BigInt(BIG)],
    ["a", "x"],
    ["b", 2n ** 53n],
    ["c", 10n ** 400n],
  ]);
});

test("any mix of large integers and strings of digits comes back from the formatter", () => {
  const large = fc.bigInt(2n ** 53n, 2n ** 80n);
  const text = fc.array(fc.constantFrom('"', "\\", " ", ",", BIG)).map((parts) => parts.join(""));
  const leaf = fc.oneof(
    large,
    large.map((n) => -n),
    fc.maxSafeInteger(),
    text,
  );
  const record = fc.dictionary(text, fc.oneof(leaf, fc.array(leaf)), { noNullPrototype: true });
  return property([fc.array(record)], async (records) => {
    const back = from(records)
      .pipeThrough(formatNdjson())
      .pipeThrough(parseNdjson({ largeIntegers: "bigint" }));
    assert.deepEqual(await back.toArray(), records);
  });
});

test("a refused integer comes after the good items, with the place of its record", async () => {
  const strict = () => parseJsonArray({ largeIntegers: "error" });
  await rejects(failsAfter(`[1,2,\n[${BIG}],3,4]`, strict, [1, 2]), "ERR_PARSE", {
    line: 2,
    offset: 6,
  });
  await gives(`[1,${BIG},2,3]`, parseJsonArray, [1, BigInt(BIG), 2, 3]);
});

test("onError gets a line with a refused integer", async () => {
  const seen = [];
  const onError = ({ line, raw }) => seen.push([line, raw]);
  const values = from(`1\n[${BIG}]\n2`).pipeThrough(
    parseNdjson({ largeIntegers: "error", onError }),
  );
  assert.deepEqual([await values.toArray(), seen], [[1, 2], [[2, `[${BIG}]`]]]);
  throws(() => parseNdjson({ largeIntegers: "BigInt" }), TypeError, /^largeIntegers/);
});
