import { from, parseJsonArray } from "@headrace/core";
import { stageContract } from "../../../support/contract.ts";
import {
  bytesOf,
  cutAt,
  failsAfter,
  gives,
  inPieces,
  outcome,
  thenStall,
  utf8,
  utf16,
} from "../../../support/cuts.ts";
import { assert, fc, property, rejects, runScript, test, throws } from "../../../support/index.ts";

const at = (path, more?) => () => parseJsonArray({ path, ...more });

function* endless(start, repeated) {
  yield start;
  for (;;) yield repeated;
}

stageContract("parseJsonArray", {
  make: at("data"),
  input: utf8('{"data": [{"a":"é😀"}, [1, 2], null, 3], "more": true}'),
  expected: [{ a: "é😀" }, [1, 2], null, 3],
  bad: { input: '{"data": [1, 2, x]}', good: [1, 2], error: "ERR_PARSE" },
  endless: () => endless('{"data": [', '{"a":1},'),
});

stageContract("parseJsonArray with entries", {
  make: () => parseJsonArray({ entries: true }),
  input: utf8('{"é": 1, "b": {}}'),
  expected: [
    ["é", 1],
    ["b", {}],
  ],
  endless: () => endless("{", '"a":1,'),
});

test("elements that are null, false, 0 or empty are items like any other", async () => {
  await gives('[null,false,0,"",[],{},-0]', parseJsonArray, [null, false, 0, "", [], {}, -0]);
  await gives(" [ \r\n\t] \n", parseJsonArray, []);
});

test("brackets, commas and escapes inside strings are text", async () => {
  const items = ["]", '"],["', "\\", '\\"', { "}": '},{"}":' }, { "}": "\n\u0000" }, ',"', "😀"];
  await gives(JSON.stringify({ before: items, items, after: items }), at("items"), items);
});

test("elements are told from nested values that look just like them", async () => {
  const leaf = (id) => ({ id });
  const items = [1, 2, 3].map((id) => ({ id, children: [leaf(7), leaf(8)] }));
  await gives(JSON.stringify({ items, others: items }), at("items"), items);
  await gives("[[[1],[2]],[[3],[4]],[[5],[6]]]", parseJsonArray, [
    [[1], [2]],
    [[3], [4]],
    [[5], [6]],
  ]);
});

test("look-alike elements give the same items and errors in pieces of any size", () => {
  const text = fc.string({ unit: fc.constantFrom(...'"\\,[]{}a'), maxLength: 4 });
  const leaf = fc.record({ id: text }, { noNullPrototype: true });
  const item = fc.record({ id: text, children: fc.array(leaf) }, { noNullPrototype: true });
  const damage = fc.constantFrom("", "", ...'"\\,]}');
  return property(
    [fc.array(item, { minLength: 8 }), damage, fc.nat(), fc.integer({ min: 20, max: 400 })],
    async (items, damage, place, size) => {
      const json = cutAt(JSON.stringify({ items, others: items }), [place]).join(damage);
      const found = await outcome(inPieces(json, size), at("items")());
      // In single characters, nothing is read in bulk.
      const scanned = await outcome(inPieces(json, 1), at("items")());
      assert.deepEqual(found.items, damage ? scanned.items : items);
      assert.equal(found.error?.message, scanned.error?.message);
    },
  );
});

test("a path is keys and indexes, in a string or in an array", async () => {
  const json = '{"pages":[{"rows":[1]},{"rows":[2,3]}],"a.b":{"":[4]},"7":[5]}';
  await gives(json, at("pages.1.rows"), [2, 3]);
  await gives(json, at(["pages", 0, "rows"]), [1]);
  await gives(json, at(["a.b", ""]), [4]);
  await gives(json, at([7]), [5]);
  for (const path of ["", [], undefined]) await gives("[1]", at(path), [1]);
});

test("a key on the path is found however it is escaped", async () => {
  await gives('{"d\\u0061ta":{"a\\"\\/b":[1]}}', at(["data", 'a"/b']), [1]);
  const long = "k".repeat(3000);
  const json = `{"${"x".repeat(30_000)}":[0],"${"\\u006b".repeat(3000)}":[1]}`;
  assert.deepEqual(await from(json).pipeThrough(at(long)()).toArray(), [1]);
});

test("the path's key at another depth, or as a value, is passed over", async () => {
  const json =
    '{"x":{"items":[0],"data":{"items":[0]}},"items":[0],"y":"data","data":{"z":[{"items":[0]}],"items":[1]}}';
  await gives(json, at("data.items"), [1]);
});

test("parseJsonArray reads a byte-order mark, UTF-16 and a code page", async () => {
  const text = '\uFEFF["é😀"]';
  for (const input of [text, utf8(text), utf16(text), utf16(text, "be")]) {
    await gives(input, parseJsonArray, ["é😀"]);
  }
  const latin = bytesOf('[1,\n"\xe9"]');
  await gives(latin, () => parseJsonArray({ encoding: "windows-1252" }), [1, "é"]);
  await rejects(failsAfter(latin, parseJsonArray, [1]), "ERR_ENCODING", { line: 2, offset: 5 });
});

test("entries come in the file's order, with repeated and odd keys kept", async () => {
  const json = '{"users":{"b":1,"2":[2],"1":null,"__proto__":{},"b":"\\n"}}';
  const entries = [
    ["b", 1],
    ["2", [2]],
    ["1", null],
    ["__proto__", {}],
    ["b", "\n"],
  ];
  await gives(json, at("users", { entries: true }), entries);
  await gives("{}", at([], { entries: true }), []);
});

test("an element is delivered as soon as it ends", async () => {
  assert.deepEqual(await from(thenStall('[{"a":1}')).pipeThrough(parseJsonArray()).first(), {
    a: 1,
  });
});

test("bad JSON fails after the good items, with its line and offset", async () => {
  const cases = [
    // The 2 may be the start of 25, so it is no item.
    ["[1,2", [1], 1, 4, /cut short/],
    ["[1,,2]", [1], 1, 3, /"," .* needs a value/],
    ["[1, ,2, 3]", [1], 1, 4, /needs a value/],
    ["[1,2,]", [1, 2], 1, 5, /"]" .* needs a value. Remove the comma/],
    ['[{"a":1,}]', [], 1, 8, /Remove the comma/],
    ["[1,NaN]", [1], 1, 3, /no NaN/],
    ["[-Infinity]", [], 1, 2, /no Infinity/],
    ["[1, // one", [1], 1, 4, /no comments/],
    ["<html>", [], 1, 0, /HTML/],
    ["\x1f", [], 1, 0, /decompress/],
    ["[1]x", [1], 1, 3, /needs the end of the document/],
    ["", [], 1, 0, /empty/],
    [" \n", [], 2, 2, /empty/],
    ["[1,\r\n2,\r3,\n012]", [1, 2, 3], 4, 12, /rest of a number/],
    ['[1,{"a":2]', [1], 1, 9, /"," or "}"/],
    ['["a\nb"]', [], 1, 3, /must be escaped/],
    ["[“a”]", [], 1, 1, /U\+201C/],
    ["not found", [], 1, 1, /true, false or null/],
    ["[1]\n[2]", [1], 2, 4, /parseNdjson/],
  ];
  for (const [json, good, line, offset, message] of cases) {
    await rejects(failsAfter(json, parseJsonArray, good), "ERR_PARSE", { line, offset }, message);
  }
});

test("a document that is cut off or malformed outside the path fails", async () => {
  for (const rest of ["", ',"b":', ',"b":tru}', ',"b":"\\x"}', ',"b":[1}}', ",}", "}}"]) {
    await rejects(failsAfter(`{"a":[1]${rest}`, at("a"), [1]), "ERR_PARSE");
  }
  await rejects(failsAfter('{"b":1.,"a":[1]}', at("a"), []), "ERR_PARSE", { offset: 7 });
});

test("a path that leads to no array names what was there", async () => {
  const json = '{"data":{"count":2,"rows":[[1]],"next":null},"errors":"none"}';
  const cases = [
    [
      json,
      "data.items",
      /"data" is an object with the keys "count", "rows", "next".*path: "data.rows"/,
    ],
    [json, "data.next", /"data.next" is null, and "data" is .* "count", "rows", "next"/],
    [json, "errors.0", /"errors" is a string, and the document is .* "data", "errors"/],
    [json, "data", /"count", "rows", "next".*entries: true/],
    [json, "data.rows.1", /"data.rows" is an array of length 1/],
    [json, "data.rows.x", /"data.rows" is an array, and/],
    [json, undefined, /document is an object with the keys "data", "errors"/],
    ['{"a.b":[]}', "a.b", /path: \["a.b"\]/],
    ['{"a":1}\n{"a":2}\n', undefined, /parseNdjson/],
    ["{}", "a", /empty object/],
    ["[1]", "a", /document is an array/],
    ["5", undefined, /document is a number/],
  ];
  for (const [input, path, message] of cases) {
    await rejects(failsAfter(input, at(path), []), "ERR_PARSE", message, { line: 1 });
  }
  await rejects(failsAfter("[1]", at([], { entries: true }), []), "ERR_PARSE", /leave out entries/);
  const wide = JSON.stringify(Object.fromEntries(Array.from({ length: 25 }, (_, n) => [n, n])));
  await rejects(from(wide).pipeThrough(at("a")()).toArray(), "ERR_PARSE", /"19" and 5 more/);
});

test("a key of the path that is there twice is refused, and any other is not", async () => {
  await rejects(failsAfter('{"a":[1],"a":[2]}', at("a"), [1]), "ERR_PARSE", /"a" .* twice/);
  await gives('{"b":1,"b":2,"a":[{"c":1,"c":2}]}', at("a"), [{ c: 2 }]);
});

test("maxLength limits each element, and nothing else", async () => {
  const limited = at("a", { maxLength: 5 });
  await gives('{"long key":"long value","a":[1,        "abc",12345,2]}', limited, [
    1,
    "abc",
    12345,
    2,
  ]);
  for (const long of ['"abcd"', "123456", "[1,2,3 x]"]) {
    const failure = failsAfter(`{"a":[1,2,\n${long},3,4]}`, limited, [1, 2]);
    await rejects(failure, "ERR_LIMIT", { limit: 5, line: 2, offset: 11 }, /maxLength/);
  }
  const entries = at([], { entries: true, maxLength: 5 });
  await rejects(failsAfter('{"a":1,"long key":2}', entries, [["a", 1]]), "ERR_LIMIT");
});

test(
  "an element without end is ERR_LIMIT by default",
  async () => {
    const { items, error } = await outcome(endless('[1,"', "x".repeat(65_536)), parseJsonArray());
    assert.deepEqual([items, error.code, error.limit], [[1], "ERR_LIMIT", 64 * 2 ** 20]);
  },
  { timeout: 60_000 },
);

test("nesting without end is ERR_LIMIT, on the path and beside it", async () => {
  for (const start of ['{"a":[', '{"b":']) {
    for (const level of ["[", '{"k":']) {
      const { error } = await outcome(endless(start, level.repeat(999)), at("a")());
      assert.deepEqual([error.code, error.limit], ["ERR_LIMIT", 100_000]);
    }
  }
});

test("an element may nest right up to the limit, with a large integer inside", async () => {
  const nested = (depth) => `[${"[".repeat(depth)}9007199254740993${"]".repeat(depth)}]`;
  let value = await from(nested(99_999)).pipeThrough(parseJsonArray()).first();
  while (Array.isArray(value)) value = value[0];
  assert.equal(value, 9007199254740993n);
  await rejects(from(nested(100_000)).pipeThrough(parseJsonArray()).first(), "ERR_LIMIT");
});

test(
  "what lies beside the path is not held, be it a key, a string or a number",
  async (t) => {
    // Each of the four parts is as large as all the memory that may be gained.
    const { stdout, stderr } = await runScript(
      t,
      `import process from "node:process";
    import { from, parseJsonArray } from "@headrace/core";
    const SIZE = 64 * 2 ** 20;
    let before;
    let gained = 0;
    function* repeat(text, size = SIZE) {
      const block = new TextEncoder().encode(text.repeat(65536 / text.length));
      for (let sent = 0; sent < size; sent += block.length) yield block;
      const { rss } = process.memoryUsage();
      before ??= rss;
      gained = Math.max(gained, rss - before);
    }
    function* json() {
      yield '{"warm-up":"'; yield* repeat("w");
      yield '","'; yield* repeat("k");
      yield '":"'; yield* repeat("v");
      yield '","items":[1],"n":'; yield* repeat("7");
      yield ',"list":['; yield* repeat('"' + "e".repeat(61) + '",');
      yield "0]}";
    }
    const items = await from(json()).pipeThrough(parseJsonArray({ path: "items" })).toArray();
    console.log(items.join(), gained < SIZE * 0.75 ? "flat" : gained);`,
    );
    assert.equal(stdout || stderr, "1 flat\n");
  },
  { timeout: 120_000 },
);

test("bad parseJsonArray options are refused at the call", () => {
  throws(at(5), TypeError, /^path must be/);
  throws(at(["a", -1]), RangeError, /^path\[1\]/);
  throws(at([null]), TypeError, /^path\[0\]/);
  throws(at("a", { entries: 1 }), TypeError, /^entries/);
  throws(at("a", { largeIntegers: true }), TypeError, /^largeIntegers/);
  throws(at("a", { maxLength: 1.5 }), RangeError, /^maxLength/);
  throws(at("a", { onError() {} }), TypeError, /^onError is not an option/);
  throws(() => parseJsonArray("a"), TypeError, /^options/);
});
