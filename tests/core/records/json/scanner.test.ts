// The scanner against JSON.parse, on random documents with random damage and chunk borders.
import { parseJsonArray, parseNdjson } from "@headrace/core";
import { cutAt, inPieces, outcome } from "../../../support/cuts.ts";
import { assert, fc, property, test } from "../../../support/index.ts";

const space = fc.constantFrom("", "", "", " ", "\n", "\r\n\t");
const padded = (text) => fc.tuple(space, text, space).map((parts) => parts.join(""));
const list = (item, open, close) =>
  fc.array(padded(item), { maxLength: 5 }).map((items) => open + items.join() + close);
const string = fc
  .array(
    fc.constantFrom(..."a,:[]{}é😀\u2028", '\\"', "\\\\", "\\/", "\\n", "\\u00e9", "\\uD83D"),
    { maxLength: 3 },
  )
  .map((parts) => `"${parts.join("")}"`);

/** JSON as text, with spellings that `JSON.stringify` never writes. */
const { value, array } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("true", "false", "null", "0", "-0", "17", "-1.50", "0e0", "2E+3", "1.5e-10"),
    string,
    tie("array"),
    tie("object"),
  ),
  array: list(tie("value"), "[", "]"),
  object: list(
    fc.tuple(string, space, padded(tie("value"))).map(([k, s, v]) => `${k}${s}:${v}`),
    "{",
    "}",
  ),
}));

const document = fc
  .tuple(value, value, array, value, space)
  .map(([a, b, items, c, end]) => `{"x":${a},"P":[${b},{"Q":${items},"y":${c}}]}${end}`);

const DAMAGE = ["", "", ...'"\\,:[]{}-+.0 1eEux\n\t\0\f\u00a0\ufeff', "true", "//"];
const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(2), fc.constantFrom(...DAMAGE)), {
  maxLength: 2,
});
const places = fc.array(fc.nat(9999), { maxLength: 6 });

/** The first character stays, since a byte-order mark there is dropped before the JSON begins. */
function damage(text, changes) {
  return changes.reduce((result, [place, removed, added]) => {
    const at = 1 + (place % result.length);
    return result.slice(0, at) + added + result.slice(at + removed);
  }, text);
}

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The outcome for the whole text, which must also be that for its pieces. */
async function run(text, cuts, makeStage) {
  const comparable = ({ items, error }) => ({ items, message: error?.message, ...error });
  const whole = await outcome([text], makeStage());
  for (const chunks of [cutAt(text, cuts), inPieces(text, 1)]) {
    assert.deepEqual(comparable(await outcome(chunks, makeStage())), comparable(whole));
  }
  return whole;
}

function assertAgrees({ items, error }, expected) {
  if (Array.isArray(expected)) assert.deepEqual([items, error], [expected, undefined]);
  else
    assert.ok(error?.code === "ERR_PARSE" && error.line >= 1 && error.offset >= 0, String(error));
}

const MANY = { numRuns: 4 * fc.readConfigureGlobal().numRuns };

test("parseJsonArray accepts exactly the arrays that JSON.parse accepts", () =>
  property(
    [array, edits, places],
    async (json, changes, cuts) => {
      const text = damage(json, changes);
      assertAgrees(await run(text, cuts, parseJsonArray), parsed(text));
    },
    MANY,
  ));

test("parseJsonArray accepts exactly what JSON.parse accepts, also outside the path", () =>
  property(
    [document, edits, places],
    async (json, changes, cuts) => {
      const text = damage(json, changes);
      const result = await run(text, cuts, () => parseJsonArray({ path: "P.1.Q" }));
      assertAgrees(result, parsed(text)?.P?.[1]?.Q);
    },
    MANY,
  ));

test("every short text is a value beside the path exactly if JSON.parse says so", async () => {
  const alphabet = [...'-01.e+"\\[],'];
  let texts = [""];
  for (let length = 1; length <= 3; length++) {
    texts = texts.flatMap((text) => alphabet.map((character) => text + character));
    for (const text of texts) {
      const json = `{"a":[],"b":${text}}`;
      assertAgrees(await outcome([json], parseJsonArray({ path: "a" })), parsed(json)?.a);
    }
  }
});

test("a document that is cut off anywhere fails, after a beginning of its items", () =>
  property([array, fc.nat(9999)], async (json, place) => {
    const { items, error } = await outcome([json.slice(0, place % json.length)], parseJsonArray());
    assert.deepEqual([items, error?.code], [JSON.parse(json).slice(0, items.length), "ERR_PARSE"]);
  }));

test("multiline reads any values in any layout", () =>
  property([fc.array(padded(value)), places], async (values, cuts) => {
    const result = await run(values.join(" "), cuts, () => parseNdjson({ multiline: true }));
    assertAgrees(
      result,
      values.map((text) => JSON.parse(text)),
    );
  }));
