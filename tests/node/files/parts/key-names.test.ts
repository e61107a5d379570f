import { Buffer } from "node:buffer";
import { basename, relative } from "node:path";
import { writeParts } from "@headrace/node";
import { KeyNames } from "../../../../packages/node/src/files/parts/key-names.ts";
import { Pattern } from "../../../../packages/node/src/files/parts/pattern.ts";
import { assert, fc, property, rejects, test, throws } from "../../../support/index.ts";
import { treeOf } from "./tree.ts";

const byItself = { key: (item) => item, format: "ndjson" } as const;

// biome-ignore format: a table
const NAMES = [
  ["DE", "DE"], ["Acme-1", "Acme-1"], ["v1.2_b", "v1.2_b"], ["ada@example.com", "ada@example.com"],
  ["Zürich", "Zürich"], ["東京", "東京"], ["console", "console"], ["Acme Inc", "Acme%20Inc"],
  ["../x", "%2E.%2Fx"], ["a/b", "a%2Fb"], ["a\\b", "a%5Cb"], ["..", "%2E%2E"], [".", "%2E"],
  ["", "%empty"], ["%empty", "%25empty"], ["a%2Fb", "a%252Fb"], ["a\0b", "a%00b"], ["c:", "c%3A"],
  [".git", "%2Egit"], ["-rf", "%2Drf"], ["end.", "end%2E"], ["PROGRA~1", "PROGRA%7E1"],
  ["$&", "%24%26"], ["{part}", "%7Bpart%7D"], ["nul", "%6E%75%6C"], ["COM1.x", "%43%4F%4D%31%2E%78"],
  ["\ud800", "%ED%A0%80"], ["\udfff", "%ED%BF%BF"], ["\ufffd", "%EF%BF%BD"], ["a\ufe0f", "a%EF%B8%8F"],
  // Each of these is an earlier name to a file system that ignores case or Unicode form.
  ["de", "%64%65"], ["De", "%44%65"], ["Zu\u0308rich", "%5A%75%CC%88%72%69%63%68"],
  ["ß", "ß"], ["ẞ", "%E1%BA%9E"], ["σ", "σ"], ["ς", "%CF%82"],
];

for (const pattern of ["{key}", "{key}/{key}.json"]) {
  test(`each key is one harmless name in ${pattern}`, async (t) => {
    const keys = NAMES.map(([key]) => key);
    const parts = await writeParts(t.path("out", pattern), keys, byItself);
    const files = NAMES.map(([key, name]) => [
      `out/${pattern.replaceAll("{key}", name)}`,
      `${JSON.stringify(key)}\n`,
    ]);
    assert.deepEqual(treeOf(t.dir), Object.fromEntries(files));
    assert.deepEqual(
      parts.map(({ key, path }) => [key, relative(t.dir, path)]),
      keys.map((key, index) => [key, files[index][0]]),
    );
    // A second run must know all of these files for its own.
    assert.deepEqual(await writeParts(t.path("out", pattern), keys, byItself), parts);
  });
}

test("a key is encoded if it makes a device's name together with the pattern", async (t) => {
  await writeParts(t.path("a/com{key}.txt"), [1, 10], byItself);
  await writeParts(t.path("b/{key}-x"), ["AUX"], byItself);
  assert.deepEqual(Object.keys(treeOf(t.dir)).sort(), ["a/com%31.txt", "a/com10.txt", "b/AUX-x"]);
});

test("long keys are cut to fit, and stay apart", async (t) => {
  const starts = ["k".repeat(400), "é".repeat(200), "/".repeat(400), "🌊".repeat(100)];
  const keys = starts.flatMap((start) => ["a", "A", "\ud800", "\ud801"].map((end) => start + end));
  const parts = await writeParts(t.path(`{key}-${"x".repeat(60)}-{key}`), keys, byItself);
  assert.equal(Object.keys(treeOf(t.dir)).length, keys.length);
  assert.match(basename(parts[0].path), /^k{61}~[0-9a-f]{32}-x/);
  assert.match(basename(parts[8].path), /^(%2F){20}~[0-9a-f]{32}-x/);
});

test("a key counts as its text", async (t) => {
  const keys = [1, "1", 1n, true, "true"];
  const parts = await writeParts(t.path("{key}"), ["a", "b", "c", "d", "e"], {
    key: (_, index) => keys[index],
  });
  assert.deepEqual(treeOf(t.dir), { 1: "abc", true: "de" });
  assert.deepEqual(
    parts.map(({ key }) => key),
    ["1", "true"],
  );
});

test("a key that has no text of its own is refused", async (t) => {
  for (const key of [undefined, null, Number.NaN, {}, ["a"], new Date(0), Promise.resolve("a")]) {
    const options = { key: (item) => (item === "a" ? item : key) };
    await rejects(writeParts(t.path("{key}"), ["a", "b"], options), TypeError, /key of item 2/);
  }
  assert.deepEqual(treeOf(t.dir), {});
});

test("a part number cannot grow into the key beside it", () => {
  const options = { key: String, maxItems: 1 };
  for (const text of ["{key}{part}", "{part}0{key}"]) {
    assert.match(new Pattern(text, options).nameOf("a", 99_999), /99999/);
    throws(() => new Pattern(text, options).nameOf("a", 100_000), "ERR_LIMIT", /Put "-" between/);
  }
  assert.equal(new Pattern("{key}-{part}", options).nameOf("a", 100_000), "a-100000");
});

test("the names of any keys differ on every file system, and decode to the keys", () => {
  const unit = fc.constantFrom(..."aAeEsSkK25%./ ~-éÉßẞſ\u212a\u0301\u200d\0");
  return property(
    [fc.uniqueArray(fc.string({ unit, minLength: 1, maxLength: 3 }), { size: "large" })],
    (keys) => {
      const keyNames = new KeyNames(new Pattern("{key}", byItself));
      const names = keys.map((key) => keyNames.add(key));
      assert.deepEqual(names.map(decodeURIComponent), keys);
      for (const fold of ["toLowerCase", "toUpperCase"]) {
        assert.equal(new Set(names.map((name) => name.normalize()[fold]())).size, keys.length);
      }
      for (const name of names) {
        assert.doesNotMatch(name, /^[.-]|[/ \0]|\.$/);
        assert.ok(Buffer.byteLength(name) <= 255);
      }
    },
  );
});
