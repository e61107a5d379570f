import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { updateLines } from "@headrace/node";
import { LineEditor } from "../../../../packages/node/src/files/edit/line-editor.ts";
import {
  assert,
  fc,
  openDescriptors,
  property,
  rejects,
  test,
  tick,
} from "../../../support/index.ts";

/** Contents go in and come out as Latin-1, which is one character a byte. */
async function edited(t, bytes, change, options = {}) {
  writeFileSync(t.path("a.txt"), bytes, "latin1");
  await updateLines(t.path("a.txt"), change, { durable: false, ...options });
  return readFileSync(t.path("a.txt"), "latin1");
}

async function refused(t, bytes, change, options, ...expected) {
  await rejects(edited(t, bytes, change, options), ...expected);
  assert.equal(readFileSync(t.path("a.txt"), "latin1"), bytes);
  assert.deepEqual(readdirSync(t.dir), ["a.txt"]);
  assert.equal(openDescriptors(t.dir), 0);
}

const upper = (line) => line.toUpperCase();
const set = (at, text) => (line, index) => (index === at ? text : line);
const ENCODE = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
};

test("updateLines keeps each line's ending and a missing final newline", async (t) => {
  assert.equal(await edited(t, "a\r\nb\nc\r\rd", upper), "A\r\nB\nC\r\rD");
  assert.equal(await edited(t, "a\r", upper), "A\r");
  assert.equal(await edited(t, "", upper), "");
});

test("null deletes a line with its ending, and an empty string only empties it", async (t) => {
  assert.equal(await edited(t, "a\r\nb\r\nc", set(1, null)), "a\r\nc");
  assert.equal(await edited(t, "a\r\nb\r\nc", set(1, "")), "a\r\n\r\nc");
  assert.equal(await edited(t, "a\nb", set(1, null)), "a\n");
});

test("a line break in the result takes the ending that the file uses there", async (t) => {
  assert.equal(await edited(t, "a\r\nb", (line) => `${line}\n-`), "a\r\n-\r\nb\r\n-");
  assert.equal(await edited(t, "a\r\n", () => "x\r\ny"), "x\r\ny\r\n");
});

test("the byte-order mark stays, even when the first line goes", async (t) => {
  for (const encode of Object.values(ENCODE)) {
    const bytes = (text) => encode(`\ufeff${text}`).toString("latin1");
    assert.equal(await edited(t, bytes("é\nਊ😀\r\n"), set(0, null)), bytes("ਊ😀\r\n"));
    assert.equal(await edited(t, bytes("é\nb"), upper), bytes("É\nB"));
    assert.equal(await edited(t, bytes(""), upper), bytes(""));
  }
});

test("changed lines are written in the file's code page", async (t) => {
  const cases = [
    ["windows-1252", "€é", "\x80\xe9"],
    ["windows-1250", "č", "\xe8"],
    ["koi8-r", "я", "\xd1"],
    ["shift_jis", "表a", "\x95\x5ca"],
    ["euc-jp", "日", "\xc6\xfc"],
    ["gbk", "中", "\xd6\xd0"],
    ["big5", "中", "\xa4\xa4"],
    ["euc-kr", "한", "\xc7\xd1"],
  ];
  for (const [encoding, text, bytes] of cases) {
    const result = await edited(t, `${bytes}\r\n`, (line) => `${line}=${text}`, { encoding });
    assert.equal(result, `${bytes}=${bytes}\r\n`, encoding);
  }
});

test("an untouched line keeps bytes that decoding would forget", async (t) => {
  // Shift_JIS has two spellings of U+2252.
  const twins = "\x81\xe0\x87\x90\n";
  assert.equal(await edited(t, `${twins}a`, set(1, "b"), { encoding: "shift_jis" }), `${twins}b`);
  assert.equal(
    await edited(t, "\xff\xc3\na\n\xe2", set(1, "b"), { lossy: true }),
    "\xff\xc3\nb\n\xe2",
  );
});

test("fallbackEncoding settles the encoding before the first line is written", async (t) => {
  const options = { fallbackEncoding: "windows-1252" };
  const ascii = "plain\n".repeat(60_000);
  assert.equal(await edited(t, `a\n${ascii}\xe9`, set(0, "ü"), options), `\xfc\n${ascii}\xe9`);
  assert.equal(await edited(t, "a\n\xc3\xa9", set(0, "ü"), options), "\xc3\xbc\n\xc3\xa9");
  assert.equal(await edited(t, "a\n", set(0, "ü"), options), "\xc3\xbc\n");
});

test("chunk borders change nothing, in any Unicode encoding", async () => {
  const line = fc.tuple(
    fc.string({ unit: fc.constantFrom("a", "é", "😀", "ਊ", "\u0a00", "\u0d00"), minLength: 1 }),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.constantFrom(undefined, undefined, null, "", "ñ"),
  );
  const encoding = fc.constantFrom(...Object.values(ENCODE));
  await property(
    [fc.array(line), encoding, fc.integer({ min: 1, max: 9 }), fc.boolean()],
    async (rows, encode, size, bare) => {
      if (bare && rows.length > 0) rows.at(-1)[1] = "";
      const input = encode(`\ufeff${rows.map(([text, end]) => text + end).join("")}`);
      const kept = rows.map(([text, end, to = text]) => (to === null ? "" : to + end));
      const change = (text, index) => (rows[index][2] === undefined ? text : rows[index][2]);
      const editor = new LineEditor("a.txt", change, {});
      const { signal } = new AbortController();
      const output = [];
      for (let at = 0; at < input.length; at += size) {
        output.push(Buffer.from(await editor.push(input.subarray(at, at + size), signal)));
      }
      output.push(await editor.push(undefined, signal));
      assert.ok(Buffer.concat(output).equals(encode(`\ufeff${kept.join("")}`)));
    },
    { numRuns: 300 },
  );
});

test("with lossy, any bytes at all come through around a changed line", async (t) => {
  const encoding = fc.constantFrom("utf-8", "shift_jis", "gb18030", "euc-jp", "big5", "euc-kr");
  const byte = fc.constantFrom(..."\n\r0a\x81\x8e\x8f\xa1\xe0\xf0\xff");
  await property([fc.string({ unit: byte }), encoding], async (noise, encoding) => {
    const options = { encoding, lossy: true };
    const change = (line) => (line === "mark" ? "done" : line);
    const result = await edited(t, `x${noise}\nmark\n${noise}`, change, options);
    assert.equal(result, `x${noise}\ndone\n${noise}`);
  });
});

test("updateLines streams a file of many chunks, and waits for an async callback", async (t) => {
  const rows = Array.from({ length: 100_000 }, (_, i) => `row ${i}\r\n`);
  const change = (line, index) => {
    if (index % 25_000 === 0) return tick().then(() => null);
    return line;
  };
  const expected = rows.filter((_, index) => index % 25_000 !== 0).join("");
  assert.ok((await edited(t, rows.join(""), change)) === expected);
});

test("a callback that returns undefined is a TypeError, and the file stays", async (t) => {
  await refused(t, "a\nb\n", set(1, undefined), {}, TypeError, /undefined for line 2/);
  await refused(t, "a\n", async () => false, {}, TypeError, /false for line 1/);
});

test("text that cannot be read or written leaves the file as it was", async (t) => {
  await refused(t, "a\ncaf\xe9\n", upper, {}, "ERR_ENCODING", { line: 2 }, /windows-1252/);
  await refused(t, "a\n", set(0, "č"), { encoding: "latin1" }, "ERR_ENCODING", /"č"/);
  await refused(t, "a\n", upper, { encoding: "iso-2022-jp" }, RangeError, /not written/);
  await refused(t, "abcdef\n", upper, { maxLength: 3 }, "ERR_LIMIT");
});

test("an abort stops a slow synchronous callback between lines", async (t) => {
  const controller = new AbortController();
  const reason = new Error("stop");
  let calls = 0;
  const slow = (line) => {
    if (calls++ === 0) setTimeout(() => controller.abort(reason));
    for (const end = performance.now() + 1; performance.now() < end; );
    return line;
  };
  await refused(t, "a\n".repeat(5000), slow, { signal: controller.signal }, reason);
  assert.ok(calls < 5000);
});
