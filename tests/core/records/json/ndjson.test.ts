import { formatNdjson, from, parseNdjson } from "@headrace/core";
import { bytesOf, cutAt, failsAfter, gives, outcome, utf8, utf16 } from "../../../support/cuts.ts";
import {
  assert,
  contains,
  fc,
  gate,
  property,
  rejects,
  test,
  throws,
  tick,
} from "../../../support/index.ts";

test("parseNdjson reads one value a line, however the file was saved", async () => {
  const text = '\uFEFF{"a":"é😀\u2028"} \r\n\r\n \t\n[1]\rnull\n  0\n\uFEFF""';
  for (const input of [text, utf8(text), utf16(text)]) {
    await gives(input, parseNdjson, [{ a: "é😀\u2028" }, [1], null, 0, ""]);
  }
});

test("a bad line fails the flow with its number, after the values before it", async () => {
  const failure = failsAfter('1\n\n{"a":\n2\n', parseNdjson, [1]);
  const error = await rejects(failure, "ERR_PARSE", { line: 3, raw: '{"a":' }, /Line 3.*onError/);
  assert.ok(error.cause instanceof SyntaxError);
});

test("a JSON document over many lines is named as such", async () => {
  for (const text of ['[\n  {"a": 1}\n]', '{\n  "a": 1\n}', '[{"a":1},\n{"a":2}]']) {
    await rejects(failsAfter(text, parseNdjson, []), "ERR_PARSE", /json\(\)/);
  }
});

test("json() on NDJSON and parseNdjson on an array each name the other's reader", async () => {
  await rejects(from('{"a":1}\n{"a":2}\n').json(), "ERR_PARSE", /parseNdjson\(\)/);
  for (const text of ["[\n1\n]", '[{"a":1}\n,{"a":2}]', "[1,\n2]"]) {
    await rejects(failsAfter(text, parseNdjson, []), "ERR_PARSE", /parseJsonArray\(\).*json\(\)/);
  }
  const limited = () => parseNdjson({ maxLength: 4 });
  await rejects(failsAfter("[1,2,3]", limited, []), "ERR_LIMIT", { limit: 4 }, /parseJsonArray/);
  await rejects(failsAfter('{\n"a":1\n}\n{}', parseNdjson, []), "ERR_PARSE", /multiline: true/);
});

test("onError gets each bad line, which is skipped", async () => {
  const seen = [];
  const onError = ({ line, raw }) => seen.push([line, raw]);
  assert.deepEqual(
    await from("1\nno\n2\n{").pipeThrough(parseNdjson({ onError })).toArray(),
    [1, 2],
  );
  assert.deepEqual(seen, [
    [2, "no"],
    [4, "{"],
  ]);
});

test("an error from onError fails the flow untouched", async () => {
  const error = new Error("enough");
  const fail = () => {
    throw error;
  };
  await rejects(
    failsAfter("1\nno\n2\n", () => parseNdjson({ onError: fail }), [1]),
    error,
  );
  for (const chunks of [["1\nno"], ["no\n", "1\n"]]) {
    assert.equal(
      (await outcome(chunks, parseNdjson({ onError: async () => fail() }))).error,
      error,
    );
  }
});

test("the flow neither reads on nor ends while an async onError is at work", async () => {
  const calls = [gate(), gate()];
  const called = [gate(), gate()];
  const onError = ({ line }) => {
    called[line - 1].open();
    return calls[line - 1];
  };
  let done = false;
  const run = from([utf8("no\n"), utf8("nor")])
    .pipeThrough(parseNdjson({ onError }))
    .toArray()
    .then(() => {
      done = true;
    });
  await called[0];
  await tick(5);
  assert.ok(!called[1].isOpen);
  calls[0].open();
  await called[1];
  await tick(5);
  assert.ok(!done);
  calls[1].open();
  await run;
});

test("an early exit waits for an async onError", async () => {
  let finished = false;
  const onError = async () => {
    await tick(5);
    finished = true;
  };
  assert.equal(await from("no\n1\n2\n").pipeThrough(parseNdjson({ onError })).first(), 1);
  assert.ok(finished);
});

test("a line past maxLength and a bad byte are not skipped, and name their line", async () => {
  const lenient = () => parseNdjson({ maxLength: 4, onError() {} });
  await rejects(failsAfter("1\n123456\n2", lenient, [1]), "ERR_LIMIT", { line: 2 });
  await rejects(failsAfter(bytesOf('1\n"\xe9"\n'), lenient, [1]), "ERR_ENCODING", { line: 2 });
  await gives(bytesOf('"\xe9"\n'), () => parseNdjson({ encoding: "latin1" }), ["é"]);
});

test("any JSON values come back from formatNdjson", () =>
  property(
    [fc.array(fc.jsonValue({ stringUnit: "binary" })), fc.array(fc.nat())],
    async (values, places) => {
      const text = await from(values).pipeThrough(formatNdjson()).text();
      const { items, error } = await outcome(cutAt(utf8(text), places), parseNdjson());
      assert.deepEqual([JSON.stringify(items), error], [JSON.stringify(values), undefined]);
    },
  ));

test("formatNdjson refuses an item that has no JSON, after the lines before it", async () => {
  const { items, error } = await outcome([{ a: "x\ny" }, undefined], formatNdjson());
  assert.deepEqual(items, ['{"a":"x\\ny"}\n']);
  assert.ok(error instanceof TypeError);
  contains(error.message, "line 2");
});

test("bad NDJSON options are refused at the call", () => {
  throws(() => parseNdjson({ onError: true }), TypeError, /onError/);
  throws(() => parseNdjson({ maxLength: 1.5 }), RangeError, /maxLength/);
});
