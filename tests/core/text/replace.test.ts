import { from, replace } from "@headrace/core";
import {
  asText,
  atEveryCut,
  cutAt,
  failsAfter,
  gives,
  inPieces,
  outcome,
  thenStall,
  utf8,
} from "../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../support/index.ts";

const turns = (input, args, text) => gives(input, () => replace(...args), text, asText);

test("a string is replaced across chunk borders", async () => {
  assert.equal(await from(["a", "ba", "ba", "b"]).pipeThrough(replace("ab", "Z")).text(), "ZZZ");
  await turns("aaabaa", ["aab", "-"], "a-aa");
  await turns(utf8("é😀é.*"), ["😀é.*", ""], "é");
});

test("a repeated pattern across a border is one match", async () => {
  assert.equal(await from(["ab", "bb", "ba"]).pipeThrough(replace(/b+/, "Z")).text(), "aZa");
  await turns("abbbba".repeat(8), [/b+/, "Z", { maxMatchLength: 4 }], "aZa".repeat(8));
});

test("anchors, look-behind and look-ahead do not see chunk borders", async () => {
  const text = "aab aab\naab baa\n😀aab aab aab\naa";
  for (const pattern of [
    /^a/g,
    /^a/gm,
    /a$/g,
    /b$/gm,
    /\ba/g,
    /(?<=aa)b/g,
    /(?<!^a)a/g,
    /a(?=ab)/g,
  ]) {
    await turns(text, [pattern, "_", { maxMatchLength: 2 }], text.replace(pattern, "_"));
  }
});

test("any text, cut anywhere, is replaced as String.replaceAll does it", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", " ", "\n", "😀"),
    maxLength: 60,
    size: "max",
  });
  const search = fc.constantFrom(
    "a",
    "ab",
    "aba",
    "😀a",
    /b{0,3}/g,
    /(?:)/gu,
    /(?:)/g,
    /./gu,
    /a|ab/g,
    /^|$/gm,
    /\B./gu,
    /(?<=😀)a?/gu,
  );
  const limit = fc.integer({ min: 3, max: 6 });
  return property(
    [text, search, limit, fc.array(fc.nat())],
    async (input, found, maxMatchLength, places) => {
      const mark = (match) => `[${match}]`;
      const { items, error } = await outcome(
        cutAt(input, places),
        replace(found, mark, { maxMatchLength }),
      );
      assert.deepEqual([asText(items), error], [input.replaceAll(found, mark), undefined]);
    },
    { numRuns: 600 },
  );
});

test("a replacement string is literal, and a function gets the match and its groups", async () => {
  await turns("a-b", [/(\w)-(\w)/, "$2$&"], "$2$&");
  await turns("a-b", ["-", "$$"], "a$$b");
  await turns("a-b c-d", [/(\w)-(\w)/, (all, left, right) => right + left + all], "baa-b dcc-d");
  await turns("4 21", [/\d+/, (digits) => digits * 2], "8 42");
});

test("the caller's RegExp is left as it is", async () => {
  const pattern = /a/gi;
  pattern.lastIndex = 1;
  await turns("aA", [pattern, "b"], "bb");
  assert.equal(pattern.lastIndex, 1);
});

test("a match past maxMatchLength is ERR_LIMIT, after the text before it", async () => {
  const text = `${"ab".repeat(10)}a${"b".repeat(30)}`;
  const failure = failsAfter(
    text,
    () => replace(/b+/, "Z", { maxMatchLength: 3 }),
    `${"aZ".repeat(10)}a`,
    asText,
  );
  await rejects(failure, "ERR_LIMIT", { limit: 3, offset: 21 }, /maxMatchLength/);
  await turns(text, [/b+/, "Z", { maxMatchLength: Infinity }], "aZ".repeat(11));
});

test("a pattern that reaches past the limit still gives one result at every cut", async () => {
  const far = () => replace(/<[^>]*>/, "", { maxMatchLength: 3 });
  const { items } = await atEveryCut(`<a><${"x".repeat(30)}><b>`, far, asText);
  assert.equal(items, `<${"x".repeat(30)}>`);
});

test("a long input is replaced with the default limit, and streams", async () => {
  const text = "one two three ".repeat(60_000);
  const { items } = await outcome(inPieces(text, 5000), replace(/t\w+/, "_"));
  assert.ok(items.length > 3 && asText(items) === text.replace(/t\w+/g, "_"));
});

test("a search for a string holds back only a possible match", async () => {
  assert.equal(
    await from(thenStall("a secret, a sec")).pipeThrough(replace("secret", "*")).first(),
    "a *, a ",
  );
});

test("a replacement's error passes through, after the text before its match", async () => {
  const error = new Error("no");
  const fail = () => {
    throw error;
  };
  for (const search of ["b", /b/]) {
    await rejects(
      failsAfter("aab", () => replace(search, fail), "aa", asText),
      error,
    );
    await rejects(
      failsAfter("aab", () => replace(search, async () => ""), "aa", asText),
      TypeError,
      /Promise/,
    );
  }
});

test("bad arguments of replace are refused at the call", () => {
  throws(() => replace("", "a"), RangeError, /search/);
  throws(() => replace(1, "a"), TypeError, /search/);
  throws(() => replace(/a/y, "a"), TypeError, /y flag/);
  throws(() => replace("a"), TypeError, /replacement/);
  throws(() => replace(/a/, "b", { maxMatchLength: 0 }), RangeError, /maxMatchLength/);
});
