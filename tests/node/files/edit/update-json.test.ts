import { Buffer } from "node:buffer";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { updateJson } from "@headrace/node";
import { assert, fc, property, rejects, test } from "../../../support/index.ts";

async function edited(t, text, change, options = {}) {
  writeFileSync(t.path("a.json"), text);
  await updateJson(t.path("a.json"), change, { durable: false, ...options });
  return readFileSync(t.path("a.json"), "utf8");
}

async function refused(t, text, change, ...expected) {
  const error = await rejects(edited(t, text, change), ...expected);
  assert.equal(readFileSync(t.path("a.json"), "utf8"), text);
  assert.deepEqual(readdirSync(t.dir), ["a.json"]);
  return error;
}

const addList = (value) => {
  value.b = [1, { c: 2 }];
};

test("updateJson saves a value changed in place, or the one returned", async (t) => {
  assert.equal(await edited(t, "[1]", (list) => void list.push(2)), "[1,2]");
  assert.equal(await edited(t, '{"n":1}', async ({ n }) => ({ n: n + 1 })), '{"n":2}');
  assert.equal(await edited(t, "41\n", (n) => n + 1), "42\n");
  assert.equal(await edited(t, '{"a":1}', (value) => Object.values(value)), "[1]");
});

test("updateJson keeps indentation, line ends, byte-order mark and final newline", async (t) => {
  for (const indent of [0, 1, 2, 4, "\t"]) {
    for (const [mark, eol, end] of [
      ["", "\n", "\n"],
      ["\ufeff", "\r\n", "\r\n"],
      ["", "\r\n", ""],
    ]) {
      const style = (value) =>
        mark + JSON.stringify(value, null, indent).replaceAll("\n", eol) + end;
      assert.equal(await edited(t, style({ a: 1 }), addList), style({ a: 1, b: [1, { c: 2 }] }));
    }
  }
  assert.equal(await edited(t, '{ "a": 1 }', addList), '{ "a": 1, "b": [1, {"c": 2}] }');
});

const HAND_WRITTEN = `{
  "id": 12345678901234567891,
  "price": 1.50, "pi": 3.14159265358979323846264338327950288,
  "far": 1e999, "zero": -0,

  "name" : "caf\\u00e9 \\/",
  "codes": { "404": "lost", "200": "fine", "404": "twice" },
  "__proto__": { "own": true },
  "empty": [ ],
  "list": [1.0, 2.0 , 3.0],
  "n": 1
}
`;

test("what the callback does not touch stays as it is spelled", async (t) => {
  const expected = HAND_WRITTEN.replace('"n": 1', '"n": 2');
  assert.equal(await edited(t, HAND_WRITTEN, (value) => void value.n++), expected);
  assert.equal(await edited(t, HAND_WRITTEN, (value) => ({ ...value, n: 2 })), expected);
  assert.equal(await edited(t, HAND_WRITTEN, (value) => structuredClone(value)), HAND_WRITTEN);
});

test("additions and removals follow the layout around them", async (t) => {
  const text = await edited(t, HAND_WRITTEN, (value) => {
    value.list.shift();
    value.list.push(4);
    value.codes[301] = "moved";
    value.empty.push("x");
    delete value.id;
    delete value.n;
  });
  const expected = HAND_WRITTEN.replace(/ {2}"id.*\n/, "")
    .replace('[1.0, 2.0 , 3.0],\n  "n": 1', "[2.0 , 3.0, 4]")
    .replace('"twice"', '"twice", "301": "moved"')
    .replace("[ ]", '[\n    "x"\n  ]');
  assert.equal(text, expected);
});

test("an integer beyond 2^53 is a bigint, wherever it is moved", async (t) => {
  const text = await edited(t, '[{"id":9007199254740993},{"id":9007199254740992}]', (rows) => {
    assert.equal(rows[0].id, 9007199254740993n);
    return rows.toReversed().map(({ id }) => ({ key: id, next: id + 2n }));
  });
  assert.equal(
    text,
    '[{"key":9007199254740992,"next":9007199254740994},{"key":9007199254740993,"next":9007199254740995}]',
  );
});

test("a long decimal keeps its digits when it moves, or else the update is refused", async (t) => {
  const [a, b] = ["0.12345678901234567890123", "0.12345678901234567890124"];
  assert.equal(await edited(t, `{"a":${a}}`, (value) => ({ b: [value.a] })), `{"b":[${a}]}`);
  const rows = `[{"x":${a}},{"x":${b}}]`;
  assert.equal(await edited(t, rows, (list) => list.slice(1)), `[{"x":${b}}]`);
  await refused(t, rows, (list) => [{ ...list[1] }], "ERR_UNSUPPORTED", /at 0\.x/);
  await refused(t, `[${a},${b}]`, (list) => list.slice(1), "ERR_UNSUPPORTED");
});

test("any edit of a file that JSON.stringify wrote gives what it would write", async (t) => {
  const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));
  const edits = [
    (old, fresh) => ({ ...old, more: fresh }),
    (old, fresh) => ({ doc: fresh, keep: old.keep }),
    (old, fresh) => ({ deeper: [fresh, { doc: old.doc }] }),
    (old) => ({ items: Object.values(old.doc ?? {}).reverse() }),
  ];
  await property(
    [json, json, fc.constantFrom(0, 2, "\t"), fc.constantFrom(...edits)],
    async (doc, fresh, indent, edit) => {
      const text = JSON.stringify({ doc, keep: 1 }, null, indent);
      const expected = JSON.stringify(edit(JSON.parse(text), fresh), null, indent);
      const actual = await edited(t, text, (value) => edit(value, fresh));
      assert.deepEqual(JSON.parse(actual), JSON.parse(expected));
      // Keys that look like indexes keep the file's order, which JSON.stringify cannot.
      if (!/"\d+":/.test(expected)) assert.equal(actual, expected);
    },
    { numRuns: 200 },
  );
});

test("new values are written as JSON.stringify writes them", async (t) => {
  const fresh = { date: new Date(0), gone: undefined, list: [undefined, Object("s")], text: "\n" };
  assert.equal(await edited(t, '{"gone":1}', () => fresh), JSON.stringify(fresh));
});

test("a value that JSON would silently lose is refused by name", async (t) => {
  const set = (fresh) => (value) => {
    value.a.b = fresh ?? value;
  };
  await refused(t, '{"a":{}}', set(Number.NaN), TypeError, /at a\.b, which is NaN/);
  await refused(t, '{"a":{}}', set(new Map()), TypeError, /a Map/);
  await refused(t, '{"a":{}}', set(Promise.resolve(1)), TypeError, /a Promise/);
  await refused(t, '{"a":{}}', set(undefined), TypeError, /contains itself/);
  await refused(t, "1", () => () => {}, TypeError, /a function/);
});

test("the stray result of an arrow function does not replace the file", async (t) => {
  const strays = [
    (value) => value.list.push(3),
    (value) => value.list.sort(),
    (value) => value.list.pop(),
    (value) => value.list.splice(0, 1),
    (value) => delete value.list,
    (value) => Object.assign(value, { fresh: {} }).fresh,
    () => null,
  ];
  for (const stray of strays) await refused(t, '{"list":[1,{}]}', stray, TypeError, /braces/);
  await refused(t, "[1,2]", (list) => list.splice(0, 1), TypeError, /braces/);
  assert.equal(await edited(t, "[1,2]", (list) => list.filter((n) => n > 2)), "[]");
  assert.equal(await edited(t, "[2,1]", (list) => list.sort()), "[1,2]");
  assert.equal(await edited(t, "[2,1]", (list) => list.sort().slice(1)), "[2]");
});

test("the result of a map or Promise.all that worked in place does not replace the file", async (t) => {
  const rows = '[{"n":1},{"n":2}]';
  const strays = [
    (list) => Promise.all(list.map(async (row) => void row.n++)),
    (list) => list.map((row) => row.n++),
    (list) => list.map((row) => (row.n > 1 ? row : undefined)),
  ];
  for (const stray of strays) await refused(t, rows, stray, TypeError, /whole file/);
  const idle = ({ list }) => Promise.all(list.map(async () => {}));
  await refused(t, `{"list":${rows}}`, idle, TypeError, /whole file/);
  assert.equal(await edited(t, rows, (list) => list.map(({ n }) => n)), "[1,2]");
  assert.equal(await edited(t, rows, (list) => list.reverse().slice(1)), '[{"n":1}]');
});

test("a file that is not valid JSON is left alone, and the error says where", async (t) => {
  const never = () => assert.fail("the callback ran");
  const cases = [
    ['{\r\n  "a": 1,\r\n}', 3, /a key in double quotes/],
    ['{\n  // why\n  "a": 1\n}', 2, /no comments/],
    ['{"a": [1, 2', 1, /the file ends/],
    ['{"a" 1}', 1, /":"/],
    ['["a\nb"]', 1, /not closed/],
    ['{"a":1}\n{"a":2}\n', 2, /the end of the file/],
    ["", 1, /a value/],
  ];
  for (const [text, line, message] of cases) {
    await refused(t, text, never, "ERR_PARSE", { line, path: t.path("a.json") }, message);
  }
});

test("updateJson accepts exactly what JSON.parse accepts", async (t) => {
  const token = fc.constantFrom(...'[ ] { } , : "a" " \\ 0 1 - . e true null'.split(" "), " ");
  await property(
    [fc.array(token, { minLength: 1, maxLength: 6 })],
    async (tokens) => {
      const text = tokens.join("");
      const valid = await new Response(text).json().then(
        () => true,
        () => false,
      );
      if (valid) assert.equal(await edited(t, text, () => {}), text);
      else await refused(t, text, () => {}, "ERR_PARSE");
    },
    { numRuns: 300 },
  );
});

test("updateJson keeps UTF-16 and a code page", async (t) => {
  const accent = (value) => {
    value.b = "é€";
  };
  await edited(t, Buffer.from('\ufeff{"a":"é"}', "utf16le"), accent);
  assert.equal(readFileSync(t.path("a.json"), "utf16le"), '\ufeff{"a":"é","b":"é€"}');
  const legacy = Buffer.from('{"a":"é"}', "latin1");
  await rejects(edited(t, legacy, accent), "ERR_ENCODING");
  await edited(t, legacy, accent, { fallbackEncoding: "windows-1252" });
  assert.equal(readFileSync(t.path("a.json"), "latin1"), '{"a":"é","b":"é\x80"}');
  await rejects(edited(t, legacy, accent, { lossy: true }), TypeError, /lossy/);
});

test("initial stands in for a missing or empty file, and is not changed", async (t) => {
  const initial = { list: [] };
  const add = (value) => void value.list.push(1);
  const expected = '{\n  "list": [\n    1\n  ]\n}\n';
  await updateJson(t.path("new/a.json"), add, { initial });
  assert.equal(readFileSync(t.path("new/a.json"), "utf8"), expected);
  assert.equal(await edited(t, "", add, { initial }), expected);
  assert.equal(await edited(t, '{"list":[0]}', add, { initial }), '{"list":[0,1]}');
  assert.deepEqual(initial, { list: [] });
  await rejects(edited(t, "{", add, { initial }), "ERR_PARSE");
});

test("without initial, a missing file is an error and no folder is made", async (t) => {
  const path = t.path("no/a.json");
  await rejects(
    updateJson(path, () => {}),
    "ENOENT",
    { path },
  );
  assert.ok(!existsSync(t.path("no")));
});

test("nesting that would overflow the stack is a limit, not a crash", async (t) => {
  const nested = (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
  assert.equal(await edited(t, nested(500), () => {}), nested(500));
  await refused(t, nested(501), () => {}, "ERR_LIMIT", { limit: 500 });
});
