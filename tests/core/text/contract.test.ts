import {
  decode,
  decodeBase64,
  encode,
  encodeBase64,
  formatCsv,
  formatNdjson,
  joinLines,
  lines,
  parseCsv,
  parseNdjson,
  replace,
} from "@headrace/core";
import { stageContract } from "../../support/contract.ts";
import { bytesOf, utf8 } from "../../support/cuts.ts";

stageContract("decode", {
  make: () => decode(),
  input: "\uFEFFcafé 😀",
  expected: "café 😀",
  bad: { input: bytesOf("caf\xe9 noir"), good: "caf", error: "ERR_ENCODING" },
});

stageContract("encode", { make: encode, input: "café 😀", expected: utf8("café 😀") });

stageContract("lines", {
  make: () => lines({ maxLength: 10 }),
  input: "é\r\n\n😀\rlast",
  expected: ["é", "", "😀", "last"],
  beforeError: ["é", "", "😀"],
  bad: { input: "a\nb\nfar too long\n", good: ["a", "b"], error: "ERR_LIMIT" },
});

stageContract("joinLines", {
  make: () => joinLines(),
  input: ["a", utf8("é"), ""],
  expected: "a\né\n\n",
  bad: { input: ["a", null], good: "a\n", error: TypeError },
});

stageContract("replace with a string", {
  make: () => replace("né", "N"),
  input: "né, né, n",
  expected: "N, N, n",
  beforeError: "N, N, ",
});

stageContract("replace with a RegExp", {
  make: () => replace(/b+/, "B", { maxMatchLength: 2 }),
  input: "abba abba aba",
  expected: "aBa aBa aBa",
  beforeError: "aBa aB",
  bad: { input: "abba abbba", good: "aBa a", error: "ERR_LIMIT" },
});

stageContract("encodeBase64", {
  make: () => encodeBase64(),
  input: "hello",
  expected: "aGVsbG8=",
  beforeError: "aGVs",
});

stageContract("decodeBase64", {
  make: decodeBase64,
  input: "aGVs\nbG8=\n",
  expected: "hello",
  bad: { input: "aGVs*", good: "hel", error: "ERR_PARSE" },
});

stageContract("parseCsv", {
  make: () => parseCsv(),
  input: 'a;b\r\né;"x\r\ny"\r\n1;2\r\n',
  expected: [
    { a: "é", b: "x\r\ny" },
    { a: "1", b: "2" },
  ],
  bad: { input: "a,b\n1,2\n3\n4,5\n", good: [{ a: "1", b: "2" }], error: "ERR_PARSE" },
});

stageContract("formatCsv", {
  make: () => formatCsv(),
  input: [{ a: 1, b: "x,y" }, { b: "é" }],
  expected: 'a,b\n1,"x,y"\n,é\n',
  bad: { input: [{ a: 1 }, { b: 2 }], good: "a\n1\n", error: TypeError },
});

stageContract("parseNdjson", {
  make: () => parseNdjson({ onError: async () => {} }),
  input: '{"a":"é"}\nskipped\n[1]\n',
  expected: [{ a: "é" }, [1]],
  bad: { input: bytesOf("1\nskipped\n\xff\n"), good: [1], error: "ERR_ENCODING" },
});

stageContract("formatNdjson", {
  make: formatNdjson,
  input: [{ a: "é" }, null],
  expected: '{"a":"é"}\nnull\n',
  bad: { input: [1, undefined], good: "1\n", error: TypeError },
});
