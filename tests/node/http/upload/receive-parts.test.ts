import { readdirSync, readFileSync, rmSync } from "node:fs";
import { from } from "@headrace/core";
import { receive } from "@headrace/node";
import { bytesOf, inPieces } from "../../../support/cuts.ts";
import { FORM_TYPE, postOf } from "../../../support/forms.ts";
import { assert, rejects, test } from "../../../support/index.ts";

/** A part, as text with one character for each byte. `head` follows `form-data; `. */
const part = (head, data = "data") =>
  `--cut-here\r\nContent-Disposition: form-data; ${head}\r\n\r\n${data}\r\n`;
const END = "--cut-here--\r\n";
const typed = (charset, data) => part(`name="v"\r\nContent-Type: text/plain; ${charset}`, data);

async function read(t, text, size, type) {
  const request = postOf(from(inPieces(bytesOf(text), size)), { "content-type": type });
  const { fields, files } = await receive(request, t.dir);
  const saved = files.map(({ field, filename, path }) => [
    field,
    filename,
    readFileSync(path, "latin1"),
  ]);
  for (const { path } of files) rmSync(path);
  return [...fields, ...saved];
}

/** Fields as `[name, value]`, then files as `[field, filename, content]`, however the body is cut. */
async function gives(t, text, expected, type = FORM_TYPE) {
  for (const size of [1, 3, 100_000]) assert.deepEqual(await read(t, text, size, type), expected);
}

async function refuses(t, text, ...expected) {
  for (const size of [1, 3, 100_000]) {
    await rejects(read(t, text, size, FORM_TYPE), { status: 400 }, ...expected);
    assert.deepEqual(readdirSync(t.dir), []);
  }
}

test("a field is read in the charset that it declares", async (t) => {
  for (const [charset, data, value] of [
    ["charset=windows-1252", "\x80 caf\xe9 \x93", "€ café “"],
    ['Charset="ISO-8859-2"', "\xa3\xf3d\xbc", "Łódź"],
    ["charset=Shift_JIS", "\x93\xfa\x96\x7b", "日本"],
    ["charset=UTF-16", "\xfe\xff\0a\x6f\x22", "a漢"],
    ["format=flowed; charset=UTF-8", "caf\xc3\xa9", "café"],
    ["charset=utf8mb4", "caf\xc3\xa9", "café"],
    ["charset=base64", "text", "text"],
  ]) {
    await gives(t, typed(charset, data) + END, [["v", value]]);
  }
});

test("a field that is not in its declared charset, or in an unknown one, is refused", async (t) => {
  await refuses(t, typed("charset=Shift_JIS", "\x93") + END, "ERR_ENCODING", /"v".*shift_jis/);
  await refuses(t, typed("charset=cp850", "caf\x82") + END, "ERR_ENCODING", /"v".*cp850/);
});

test("text that is declared as UTF-8 and is not is refused, wherever that is declared", async (t) => {
  const charset = part('name="_charset_"', "UTF-8");
  const field = part('name="v"', "caf\xe9");
  for (const form of [
    typed("charset=utf-8", "caf\xe9"),
    typed("charset=utf8", "caf\xc3"),
    part(`name="f"; filename*=UTF-8''caf%E9.txt`),
    charset + field,
    charset + part('name="f"; filename="caf\xe9.txt"'),
  ]) {
    await refuses(t, form + END, "ERR_ENCODING", /not valid utf-8/);
  }
  await refuses(t, field + charset + END, "ERR_ENCODING", /first field/);
  await rejects(read(t, field + END, 3, `${FORM_TYPE}; charset=utf-8`), "ERR_ENCODING");
});

test("bad bytes become U+FFFD only where no charset is declared", async (t) => {
  await gives(t, part('name="v"', "caf\xe9") + END, [["v", "caf\ufffd"]]);
  await gives(t, typed("charset=utf-8", "\xef\xbf\xbd") + END, [["v", "\ufffd"]]);
});

test("a file keeps its bytes, whatever charset it declares", (t) =>
  gives(t, part('name="f"; filename="a"\r\nContent-Type: text/csv; charset=cp850', "\x82") + END, [
    ["f", "a", "\x82"],
  ]));

test("_charset_ names the charset of the fields and names after it", async (t) => {
  const charset = part('name="_charset_"', "windows-1252");
  const field = part('name="caf\xe9"', "\x80");
  await gives(t, charset + field + part('name="f"; filename="\xe9.txt"') + END, [
    ["_charset_", "windows-1252"],
    ["café", "€"],
    ["f", "é.txt", "data"],
  ]);
  await refuses(t, field + charset + END, "ERR_ENCODING", /first field/);
});

test("the request's charset counts only for text that is not UTF-8", (t) =>
  gives(
    t,
    part('name="a"', "\xe9") + part('name="b"', "\xc3\xa9") + END,
    [
      ["a", "é"],
      ["b", "é"],
    ],
    'multipart/form-data; charset=ISO-8859-1; Boundary="cut-here"',
  ));

test("filename* wins over filename, in any order and charset", async (t) => {
  for (const names of [
    `filename="EUR.txt"; filename*=UTF-8''%E2%82%AC.txt`,
    `filename*=UTF-8''%E2%82%AC.txt; filename="EUR.txt"`,
    `filename="=?utf-8?B?4oKsLnR4dA==?="; filename*="utf-8'en'%e2%82%ac.txt"`,
    "filename=EUR.txt; filename*=windows-1252''%80.txt",
    `filename*0*=utf-8''%E2%82;\r\n filename*1*=%AC; filename*2=".txt"`,
  ]) {
    await gives(t, part(`name="f"; ${names}`) + END, [["f", "€.txt", "data"]]);
  }
});

test("names are read as browsers write them, and as clients that escape them do", async (t) => {
  for (const [head, field, filename] of [
    [String.raw`name="a\"; filename="b.txt"`, "a\\", "b.txt"],
    [String.raw`filename="b.txt"; name="a\"`, "a\\", "b.txt"],
    [String.raw`name="a\\"; filename="say \"hi\".txt"`, "a\\", 'say "hi".txt'],
    [String.raw`name="a"; filename="C:\dir\b.txt"`, "a", "b.txt"],
    ['name="a"; filename="5" disk.txt"', "a", '5" disk.txt'],
    ['name="a; filename=no"; filename="b;c="', "a; filename=no", "b;c="],
    ["name=a; filename=voil\xc3\xa0 voil\xc3\xa0", "a", "voilà voilà"],
    ['NAME = "a" ;FileName="b";', "a", "b"],
  ]) {
    await gives(t, part(head) + END, [[field, filename, "data"]]);
  }
  await gives(t, part(String.raw`name="a\"`) + END, [["a\\", "data"]]);
});

test("a head that could turn a file into a field, or hide content, is refused", async (t) => {
  for (const head of [
    'name="a" filename="b"',
    'name="a", filename="b"',
    'name="a; filename="b"',
    'name="a"; name="b"',
    'name="a"\r\nContent-Disposition: form-data; name="a"; filename="b"',
    'name="a"\r\ncontent with no blank line above it',
  ]) {
    await refuses(t, part(head) + END, "ERR_PARSE", /Content-Disposition/);
  }
});

test("an encoded part is refused, however its header is spelled", async (t) => {
  const encoded = (value) => part(`name="f"; filename="a"\r\nContent-Transfer-Encoding${value}`);
  for (const value of [
    ": base64 ",
    ":\t BASE64\t",
    ': "base64"',
    ": base64 (as in mail)",
    ":\r\n base64",
    " : base64",
    ": 7bit\r\nContent-Transfer-Encoding: base64",
    ": Quoted-Printable ",
    ": x-uuencode",
  ]) {
    await refuses(t, encoded(value) + END, "ERR_PARSE", /"f" is encoded as/);
  }
  await gives(t, encoded(": binary ") + END, [["f", "a", "data"]]);
});

test("a closing boundary inside a file does not end the form unseen", async (t) => {
  const file = (data) => part('name="f"; filename="a"', data);
  await refuses(t, file(`half\r\n${END}the rest`) + END, "ERR_PARSE", /boundary/);
  await refuses(t, file("half\r\n--cut-here--the rest") + END, "ERR_PARSE", /boundary/);
  await refuses(t, file("whole") + END + file("more") + END, "ERR_PARSE", /boundary/);
  await gives(t, file("whole") + END + END, [["f", "a", "whole"]]);
});

test("padding after a boundary, a part without content and an empty form are read", async (t) => {
  const bare = '--cut-here \t\r\nContent-Disposition: form-data; name="v"\r\n\r\n';
  await gives(t, `${bare}--cut-here--`, [["v", ""]]);
  await gives(t, END, []);
  await gives(t, `--cut-here\r\n\r\n${END}`, []);
});
