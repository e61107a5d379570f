import { parseNdjson } from "@headrace/core";
import { stageContract } from "../../../support/contract.ts";
import { failsAfter, gives, utf8 } from "../../../support/cuts.ts";
import { rejects, test, throws } from "../../../support/index.ts";

const multiline = (more?) => parseNdjson({ multiline: true, ...more });

stageContract("parseNdjson with multiline", {
  make: () => multiline(),
  input: utf8('{\n  "a": "é😀"\n}\n[1,\n2] 3\n'),
  expected: [{ a: "é😀" }, [1, 2], 3],
  bad: { input: "{\n}\n[1 2]\n", good: [{}], error: "ERR_PARSE" },
});

test("multiline reads values over many lines, on one line, and with nothing between them", async () => {
  await gives('{\r\n "a": 1\r\n}{"b":2}[3]"x"null 4[5] 6', multiline, [
    { a: 1 },
    { b: 2 },
    [3],
    "x",
    null,
    4,
    [5],
    6,
  ]);
  for (const empty of ["", " \n"]) await gives(empty, multiline, []);
});

test("multiline reads joined files with byte-order marks, and the output of jq --seq", async () => {
  await gives(utf8("\uFEFF{}\n\uFEFF1\uFEFF2"), multiline, [{}, 1, 2]);
  await gives("\x1e{}\n\x1e1\n", multiline, [{}, 1]);
  await rejects(failsAfter("[\uFEFF1]", multiline, []), "ERR_PARSE");
});

test("multiline fails at a bad or unfinished value, after those before it", async () => {
  for (const [text, line, offset] of [
    ['1\n{\n"a":', 3, 8],
    ["1\n-", 2, 3],
    ["1\n2-3", 2, 3],
    ["1,2", 1, 1],
    ['1 "a', 1, 4],
  ]) {
    await rejects(failsAfter(text, multiline, [1]), "ERR_PARSE", { line, offset });
  }
});

test("with multiline, maxLength limits a value and not a line", async () => {
  const limited = () => multiline({ maxLength: 4 });
  await gives("1 2 3 4 5", limited, [1, 2, 3, 4, 5]);
  await rejects(failsAfter("1\n[\n1,\n2]", limited, [1]), "ERR_LIMIT", { line: 2, limit: 4 });
});

test("multiline refuses onError, which it could not honour", () => {
  throws(() => multiline({ onError() {} }), TypeError, /onError cannot go with multiline/);
  throws(() => parseNdjson({ multiline: "yes" }), TypeError, /^multiline/);
});
