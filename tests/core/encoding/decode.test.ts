import { decode, encode, from } from "@headrace/core";
import { Decoder } from "../../../packages/core/src/encoding/decoder.ts";
import {
  asText,
  bytesOf,
  cutAt,
  failsAfter,
  gives,
  outcome,
  thenStall,
  utf8,
  utf16,
} from "../../support/cuts.ts";
import { assert, contains, fc, property, rejects, test, throws } from "../../support/index.ts";

const TEXT = "café 漢 😀\r\n\uFEFF\uFFFD";
const reads = (input, options, text) => gives(input, () => decode(options), text, asText);
const stops = (input, options, text) => failsAfter(input, () => decode(options), text, asText);

test("decode gives the same text at every split point", () => reads(utf8(TEXT), {}, TEXT));

test("a byte-order mark names the encoding and is dropped, once", async () => {
  for (const save of [utf8, utf16, (text) => utf16(text, "be"), String]) {
    await reads(save(`\uFEFF${TEXT}`), {}, TEXT);
    await reads(save("\uFEFF\uFEFFa"), {}, "\uFEFFa");
    await reads(save("\uFEFF"), {}, "");
  }
});

test("a byte-order mark overrules a declared code page", async () => {
  await reads(utf8("\uFEFFé"), { encoding: "windows-1252" }, "é");
  await reads(utf16("\uFEFFé"), { fallbackEncoding: "windows-1252" }, "é");
});

test("bytes that only begin like a byte-order mark are text", async () => {
  await reads(bytesOf("\xef\xbb"), { encoding: "latin1" }, "ï»");
  await reads(bytesOf("\xffa"), { encoding: "latin1" }, "ÿa");
  await reads(bytesOf("\0\0"), {}, "\0\0");
});

test("encoding reads code pages, with one byte or several to a character", async () => {
  await reads(bytesOf("\x80 caf\xe9 \x93a\x94"), { encoding: "windows-1252" }, "€ café “a”");
  await reads(bytesOf("\xe8\xf8"), { encoding: "windows-1250" }, "čř");
  await reads(bytesOf("a\x95\x5c\x8a\xbf"), { encoding: "shift_jis" }, "a表漢");
  await reads(utf16(TEXT), { encoding: "utf16le" }, TEXT);
});

test("a code page is not guessed: the error has the offset, the cause and the options", async () => {
  const failure = stops(bytesOf("ok\ncaf\xe9 noir"), {}, "ok\ncaf");
  const { message } = await rejects(failure, "ERR_ENCODING", { offset: 6 });
  for (const part of ["byte 6", "Excel", 'encoding: "windows-1252"', "fallbackEncoding", "lossy"]) {
    contains(message, part);
  }
});

test("every kind of bad UTF-8 is reported at its first byte, after the good text", async () => {
  const kinds = [
    "\x80",
    "\xc0\xaf",
    "\xe0\x80\x80",
    "\xed\xa0\x80",
    "\xf4\x90\x80\x80",
    "\xf8",
    "\xe2\x82\xe2\x82\xac",
  ];
  for (const bad of kinds) {
    await rejects(stops(bytesOf(`\xc3\xa9a${bad}z`), {}, "éa"), "ERR_ENCODING", { offset: 3 });
  }
});

test("input that stops inside a character is an error", async () => {
  await rejects(
    stops(bytesOf("a\xf0\x9f\x98"), {}, "a"),
    "ERR_ENCODING",
    { offset: 1 },
    /cut short/,
  );
  await rejects(stops(bytesOf("\xff\xfea\0b"), {}, "a"), "ERR_ENCODING", { offset: 4 });
  await rejects(stops(bytesOf("a\x95"), { encoding: "shift_jis" }, "a"), { offset: 1 });
});

test("the offset counts the byte-order mark, and is exact in other encodings too", async () => {
  await rejects(stops(bytesOf("\xef\xbb\xbfa\xffb"), {}, "a"), { offset: 4 }, /damaged/);
  await rejects(stops(utf16("\uFEFFab😀\ud83dz"), {}, "ab😀"), { offset: 10 }, /UTF-16LE/);
  await rejects(stops(utf16("\uFEFFab\ude00z", "be"), {}, "ab"), { offset: 6 });
  await rejects(
    stops(bytesOf("abcd\x8a\xbf\x95 z"), { encoding: "shift_jis" }, "abcd漢"),
    { offset: 6 },
    /saved in/,
  );
});

test("a bad byte fails the flow without waiting for more input", async () => {
  await rejects(
    from(thenStall(bytesOf("a\xffb")))
      .pipeThrough(decode())
      .toArray(),
    "ERR_ENCODING",
  );
});

test("lossy puts U+FFFD in place of bad bytes", async () => {
  await reads(bytesOf("a\xffb\xc3\xa9\xe2\x82"), { lossy: true }, "a\uFFFDbé\uFFFD");
  await reads(utf16("\uFEFFa\ude00b"), { lossy: true }, "a\uFFFDb");
});

test("lossy goes on past a broken character of three or four bytes, wherever it is cut", async () => {
  const broken = [
    ["gb18030", [0x41, 0x81, 0x30, 0xe0, 0x0a], /^A\uFFFD.*\n$/],
    ["euc-jp", [0x41, 0x8f, 0xe0, 0x0a], /^A\uFFFD.*\n$/],
  ] as const;
  for (const [encoding, bytes, expected] of broken) {
    for (const tail of ["", "B", "BC", "BCD"]) {
      const input = Uint8Array.of(...bytes, ...utf8(tail));
      const whole = new TextDecoder(encoding).decode(input);
      assert.match(whole.slice(0, whole.length - tail.length), expected);
      await reads(input, { encoding, lossy: true }, whole);
    }
  }
});

test("any bytes, cut anywhere, decode as they do in one piece", () => {
  const byte = fc.constantFrom(0x61, 0x80, 0x9f, 0xa0, 0xbf, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4);
  return property(
    [fc.array(byte, { maxLength: 24 }), fc.array(fc.nat())],
    async (codes, places) => {
      const bytes = Uint8Array.from(codes);
      const expected = new TextDecoder().decode(bytes);
      const lossy = await outcome(cutAt(bytes, places), decode({ lossy: true }));
      assert.equal(asText(lossy.items), expected);
      const [good] = expected.split("\uFFFD");
      const strict = await outcome(cutAt(bytes, places), decode());
      assert.equal(asText(strict.items), good);
      assert.equal(strict.error?.offset, good === expected ? undefined : utf8(good).length);
    },
    { numRuns: 400 },
  );
});

test("fallbackEncoding reads a file that may be UTF-8 or a code page", async () => {
  const options = { fallbackEncoding: "windows-1252" };
  await reads(utf8("plain café 😀"), options, "plain café 😀");
  await reads(bytesOf("plain caf\xe9 \xc3\xa9"), options, "plain café Ã©");
  await reads(bytesOf("caf\xe9"), options, "café");
  await reads(utf8("plain"), options, "plain");
});

test("a file that begins as UTF-8 does not switch to the fallback halfway", async () => {
  const mixed = stops(bytesOf("a\xc3\xa9 \xe9 "), { fallbackEncoding: "latin1" }, "aé ");
  await rejects(mixed, "ERR_ENCODING", { offset: 4 }, /mix/);
});

test("UTF-16 without a byte-order mark is an error that names the encoding", async () => {
  for (const order of ["le", "be"]) {
    for (const text of ["id,name\n", "Имя\n", "名前\n名前\n"]) {
      for (const options of [{}, { lossy: true }, { fallbackEncoding: "latin1" }]) {
        const { error } = await outcome(cutAt(utf16(text, order), [1, 3]), decode(options));
        assert.equal(error.code, "ERR_ENCODING");
        contains(error.message, `encoding: "utf-16${order}"`);
      }
    }
  }
});

test("other NUL bytes are text", async () => {
  await reads(utf8("./a\0./bc\0"), {}, "./a\0./bc\0");
  for (const text of ["one\0\0\0\0\ntwo", "four\n\0two\n", "four\0\ntwo\n"])
    await reads(utf8(text), {}, text);
  await reads(utf8("a\0b\0"), { encoding: "utf-8" }, "a\0b\0");
});

test("UTF-32, gzip and ZIP are named for what they are", async () => {
  await rejects(stops(bytesOf("\xff\xfe\0\0a\0\0\0"), {}, ""), "ERR_ENCODING", /UTF-32/);
  await rejects(stops(bytesOf("\x1f\x8b\x08\0"), {}, "\x1f"), /gunzip/);
  await rejects(stops(bytesOf("PK\x03\x04\n\0\xff"), {}, "PK\x03\x04\n\0"), /xlsx/);
});

test("a binary file is named for what it is under a code page and lossy too", async () => {
  for (const [bytes, advice] of [
    ["\x1f\x8b\x08\0", /gunzip/],
    ["PK\x03\x04\n\0\xff", /xlsx/],
    ["(\xb5/\xfd\x04", /zstd/],
    ["\xfd7zXZ\0\0", /xz/],
    ["\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0", /\.xls /],
  ]) {
    for (const options of [
      { fallbackEncoding: "windows-1252" },
      { fallbackEncoding: "shift_jis", lossy: true },
      { encoding: "windows-1252" },
      { lossy: true },
    ]) {
      await rejects(stops(bytesOf(bytes), options, ""), "ERR_ENCODING", { offset: 0 }, advice);
    }
  }
  await reads(bytesOf("\x1f\x8b!"), { encoding: "windows-1252", lossy: true }, "\x1f‹!");
});

test("text that only begins as a binary file does is read", async () => {
  for (const text of ["P", "PK", "PK,name\n", "(", "(\xb5m)", "\xfd7"]) {
    await reads(bytesOf(text), { fallbackEncoding: "windows-1252" }, text);
  }
});

test("strings and bytes may alternate, but a string cannot finish a character", async () => {
  assert.equal(asText((await outcome(["a", utf8("é"), "b", utf8("漢")], decode())).items), "aéb漢");
  const { items, error } = await outcome([bytesOf("a\xc3"), "b"], decode());
  assert.deepEqual([items, error.offset], [["a"], 1]);
});

test("a source may refill its buffer while half a character is held", async () => {
  function* refill() {
    const buffer = new Uint8Array(1);
    for (const byte of utf8("\uFEFFé😀")) yield buffer.fill(byte);
  }
  assert.equal(await from(refill()).pipeThrough(decode()).text(), "é😀");
});

test("the decoder tells which encoding it found and whether there was a mark", () => {
  const found = (bytes, options?) => {
    const decoder = new Decoder(options);
    decoder.push(bytes);
    decoder.end();
    return [decoder.encoding, decoder.bom];
  };
  assert.deepEqual(found(utf8("")), ["utf-8", false]);
  assert.deepEqual(found(utf8("\uFEFFa")), ["utf-8", true]);
  assert.deepEqual(found(utf16("\uFEFFa", "be")), ["utf-16be", true]);
  assert.deepEqual(found(bytesOf("\xe9"), { fallbackEncoding: "latin1" }), ["windows-1252", false]);
});

test("bad decoding options are refused at the call", () => {
  throws(() => decode({ encoding: "klingon" }), RangeError, /encoding.*klingon/);
  throws(() => decode({ encoding: 8 }), TypeError, /encoding/);
  throws(() => decode({ fallbackEncoding: "utf-16le" }), RangeError, /fallbackEncoding/);
  throws(
    () => decode({ encoding: "latin2", fallbackEncoding: "latin1" }),
    TypeError,
    /fallbackEncoding/,
  );
  throws(() => decode({ lossy: "yes" }), TypeError, /lossy/);
  throws(() => decode("latin1"), TypeError, /options/);
});

const asBytes = (items) => items.flatMap((bytes) => [...bytes]);

test("encode keeps an emoji whole across chunks", () =>
  gives("a😀é😀", encode, [...utf8("a😀é😀")], asBytes));

test("encode writes half a surrogate pair as U+FFFD, in its place", async () => {
  const { items } = await outcome(["a\ud83d", new Uint8Array(0), utf8("b"), "\ud83d"], encode());
  assert.deepEqual(asBytes(items), [...utf8("a\uFFFDb\uFFFD")]);
});

test("encode copies bytes that pass through it", async () => {
  const bytes = utf8("ab");
  const [copy] = await from([bytes]).pipeThrough(encode()).toArray();
  bytes.fill(0);
  assert.deepEqual(copy, utf8("ab"));
});

test("compressed data that is read as text gets the advice for its format", async () => {
  const starts = [
    [[0x28, 0xb5, 0x2f, 0xfd, 0x24, 0], /decompress\(\)/],
    [[0xfd, 0x37, 0x7a, 0x58, 0x5a, 0], /"xz"/],
  ];
  for (const [bytes, advice] of starts) {
    await rejects(from(Uint8Array.from(bytes)).text(), "ERR_ENCODING", advice);
  }
});
