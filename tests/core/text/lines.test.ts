import { from, joinLines, lines } from "@headrace/core";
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
} from "../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../support/index.ts";

test("an ending closes a line and opens none", async () => {
  await gives("a\n", lines, ["a"]);
  await gives("a\n\n", lines, ["a", ""]);
  await gives("a", lines, ["a"]);
  await gives("\n", lines, [""]);
  await gives("", lines, []);
});

test("lines end at LF, CRLF and CR, wherever the bytes are cut", async () => {
  const text = "\uFEFFé\r\n😀\r\r\n\n\rz\r";
  for (const input of [text, utf8(text), utf16(text)]) {
    await gives(input, lines, ["é", "😀", "", "", "", "z"]);
    await gives(input, () => lines({ keepEnds: true }), [
      "é\r\n",
      "😀\r",
      "\r\n",
      "\n",
      "\r",
      "z\r",
    ]);
  }
});

test("U+2028 and other separators are no line ends", () =>
  gives("a\u2028b\u2029c\x85d\ve\f", lines, ["a\u2028b\u2029c\x85d\ve\f"]));

test("any text, cut anywhere, gives the lines of the whole", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "é", "😀", "\r", "\n", "\r\n"),
    maxLength: 30,
  });
  return property([text, fc.array(fc.nat()), fc.boolean()], async (input, places, keepEnds) => {
    const whole = input.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [];
    const { items } = await outcome(cutAt(utf8(input), places), lines({ keepEnds }));
    assert.deepEqual(items, keepEnds ? [...whole] : whole.map((line) => line.trimEnd()));
  });
});

test("a line is delivered as soon as its ending arrives", async () => {
  for (const chunk of ["a\n", "a\r", utf8("a\n")]) {
    assert.equal(await from(thenStall(chunk)).pipeThrough(lines()).first(), "a");
  }
});

// Scanning the line again for every chunk would take minutes.
test("an 8 MiB line in 1 KiB chunks takes linear time", async () => {
  const line = "x".repeat(8 * 2 ** 20);
  const { items } = await outcome(inPieces(utf8(`${line}\nend`), 1024), lines());
  assert.ok(items.length === 2 && items[0] === line && items[1] === "end");
});

test("a line past maxLength is ERR_LIMIT, after the lines before it", async () => {
  for (const keepEnds of [false, true]) {
    const limited = () => lines({ maxLength: 3, keepEnds });
    const good = keepEnds ? ["abc\r\n", "def\r"] : ["abc", "def"];
    await gives("abc\r\ndef\r", limited, good);
    await rejects(
      failsAfter("abc\r\ndef\rghij\nk", limited, good),
      "ERR_LIMIT",
      { line: 3, limit: 3 },
      /maxLength/,
    );
  }
});

test("an endless line stops at the default limit of 64 Mi characters", async () => {
  const piece = "x".repeat(2 ** 16);
  let sent = 0;
  function* endless() {
    for (; ; sent += piece.length) yield piece;
  }
  await rejects(from(endless()).pipeThrough(lines()).toArray(), "ERR_LIMIT", { limit: 2 ** 26 });
  assert.ok(sent < 2 ** 26 + 2 ** 22);
});

test("a bad byte is reported with its line, after the whole lines before it", async () => {
  const input = bytesOf("a\r\nb\r\xe9 c\n");
  await rejects(
    failsAfter(input, lines, ["a", "b"]),
    "ERR_ENCODING",
    { line: 3, offset: 5 },
    /line 3/,
  );
  await rejects(
    failsAfter(input, () => lines({ keepEnds: true }), ["a\r\n", "b\r"]),
    { line: 3 },
  );
  await gives(input, () => lines({ encoding: "windows-1252" }), ["a", "b", "é c"]);
});

test("lines works on a native stream", async () => {
  const found = [];
  for await (const line of new Response("a\nb").body.pipeThrough(lines())) found.push(line);
  assert.deepEqual(found, ["a", "b"]);
});

test("joinLines puts an ending after each line", async () => {
  assert.deepEqual((await outcome(["a", "", utf8("é")], joinLines())).items, ["a\n", "\n", "é\n"]);
  assert.deepEqual((await outcome(["a"], joinLines({ eol: "\r\n" }))).items, ["a\r\n"]);
  assert.deepEqual((await outcome([], joinLines())).items, []);
});

test("joinLines refuses what is not text", async () => {
  await rejects(from([{}]).pipeThrough(joinLines()).toArray(), TypeError, /formatNdjson/);
  await rejects(
    from([bytesOf("\xe9")])
      .pipeThrough(joinLines())
      .toArray(),
    "ERR_ENCODING",
  );
});

test("bad line options are refused at the call", () => {
  throws(() => lines({ maxLength: -1 }), RangeError, /maxLength/);
  throws(() => lines({ keepEnds: 1 }), TypeError, /keepEnds/);
  throws(() => joinLines({ eol: 10 }), TypeError, /eol/);
  throws(() => joinLines("\r\n"), TypeError, /options/);
});
