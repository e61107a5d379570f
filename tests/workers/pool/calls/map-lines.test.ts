import { Buffer } from "node:buffer";
import { readFileSync, renameSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { from, lines } from "@headrace/core";
import { pool } from "@headrace/workers";
import { readLines } from "../../../../packages/workers/src/worker/user/read-lines.ts";
import { readUntilError } from "../../../support/contract/content.ts";
import { sourceContract } from "../../../support/contract.ts";
import {
  assert,
  fc,
  openDescriptors,
  property,
  rejects,
  test,
  throws,
} from "../../../support/index.ts";
import { fifoOf, ownPool, range, sharedFlags, tasks } from "../../support.ts";

const numbers = (count) => range(count).map(String);

function saved(t, content) {
  writeFileSync(t.path("a.txt"), content);
  return t.path("a.txt");
}

const numbered = (t, count = 5000) => saved(t, numbers(count).join("\n"));

sourceContract("pool.mapLines", {
  open: (t, options) => pool.mapLines(numbered(t), tasks, options),
  expected: numbers(5000),
  takesSignal: true,
  held: (t) => openDescriptors(t.dir),
  stalled: (t) =>
    pool.mapLines(numbered(t), tasks, {
      export: "hold",
      context: { at: "0", flags: sharedFlags() },
    }),
  failing: {
    open: (t) =>
      pool.mapLines(numbered(t), tasks, { export: "fail", context: { at: "4000", how: "throw" } }),
    good: numbers(4000),
    error: "E_PRICE",
  },
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const encoders = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": utf16,
  "utf-16be": (text) => utf16(text).swap16(),
};

// U+0A0D and U+0D0A are made of the bytes of line ends in UTF-16.
const pieces = ["a", "é", "😀", "\n", "\r", "\r\n", "\ufeff", "\u2028", "\u0a0d", "\u0d0a"];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 16 }).map((all) => all.join(""));

/** Checks that the lines and the error, if any, are those of `lines()`. Returns that error. */
async function assertSameAsLines(t, bytes, options = {}) {
  const expected = await readUntilError(from(bytes).pipeThrough(lines(options)));
  const actual = await readUntilError(pool.mapLines(saved(t, bytes), tasks, options));
  const facts = ({ code, message, line, offset }) => ({ code, message, line, offset });
  const error = await expected.failure.catch(facts);
  assert.deepEqual(await actual.failure.catch(facts), error);
  assert.equal(JSON.stringify(actual.items), JSON.stringify(expected.items));
  assert.equal(openDescriptors(t.dir), 0);
  return error;
}

test("ranges of any size give each line once", async (t) => {
  await property(
    [texts, fc.constantFrom(...Object.keys(encoders)), fc.boolean()],
    async (text, encoding, keepEnds) => {
      const bytes = encoders[encoding](text);
      const path = saved(t, bytes);
      const expected = await from(bytes).pipeThrough(lines({ encoding, keepEnds })).toArray();
      const { size, ino: inode } = statSync(path);
      const file = { path, size, inode, encoding, keepEnds, lossy: false, maxLength: Infinity };
      for (const step of [2, 4, 6, 14]) {
        const found = range(Math.ceil(size / step)).flatMap(
          (n) => readLines({ file, start: n * step, end: Math.min((n + 1) * step, size) }).items,
        );
        assert.deepEqual(found, expected);
      }
    },
  );
});

test("mapLines sees the lines of lines(), for any line ends and byte-order mark", async (t) => {
  await property(
    [texts, fc.constantFrom(...Object.keys(encoders)), fc.boolean(), fc.constantFrom(1, 1500)],
    async (text, encoding, keepEnds, times) => {
      const bytes = encoders[encoding](`\ufeff${text.repeat(times)}`);
      assert.equal(await assertSameAsLines(t, bytes, { keepEnds }), undefined);
    },
    { numRuns: 40 },
  );
});

test("mapLines sees the lines of lines() in code pages, guessed or not", async (t) => {
  const latin1 = (text) => Buffer.from(text, "latin1");
  const cases = [
    [latin1("caf\xe9 \x80\r\n".repeat(3000)), { encoding: "windows-1252" }],
    [latin1("\x93\xfa\x96\x7b\n".repeat(3000)), { encoding: "shift_jis" }],
    [latin1("\x1b$BF|K\\\x1b(B\n".repeat(3000)), { encoding: "iso-2022-jp" }],
    [
      latin1(`${"a\n".repeat(5000)}\xe9\n${"\xc3\xa9\n".repeat(5000)}`),
      { fallbackEncoding: "latin1" },
    ],
    [latin1("\xe9\n\xc3\xa9\n".repeat(3000)), { fallbackEncoding: "latin1" }],
    [latin1("a\xc3\n\xff\r".repeat(3000)), { lossy: true }],
    [utf16("one\r\n".repeat(3000)), { encoding: "utf-16le" }],
  ];
  for (const [bytes, options] of cases) {
    assert.equal(await assertSameAsLines(t, bytes, options), undefined);
  }
});

test("mapLines fails where and as lines() does, after the same lines", async (t) => {
  const good = "line é\r".repeat(4000);
  const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const cases = [
    [join(good, [0xff], good), { keepEnds: true }, "ERR_ENCODING"],
    [join(good, "ab", [0xc3]), {}, "ERR_ENCODING"],
    [join([0xe9], good), {}, "ERR_ENCODING"],
    [utf16(good), {}, "ERR_ENCODING"],
    [join(utf16(`\ufeff${good}`), [0x61]), {}, "ERR_ENCODING"],
    [join(good, "x".repeat(101), "\n", good), { maxLength: 100 }, "ERR_LIMIT"],
    [join(good, "😀".repeat(200_000), "\n", good), { maxLength: 100 }, "ERR_LIMIT"],
  ];
  for (const [bytes, options, code] of cases) {
    assert.equal((await assertSameAsLines(t, bytes, options)).code, code);
  }
});

test("mapLines reads a line that is longer than many ranges, and an empty file", async (t) => {
  assert.equal(await assertSameAsLines(t, Buffer.from(`a\n${"é".repeat(1e6)}\r\nb`)), undefined);
  assert.deepEqual(await pool.mapLines(saved(t, ""), tasks).toArray(), []);
});

test("mapLines drops undefined results, in small files and large ones", async (t) => {
  for (const count of [1010, 9000]) {
    const results = pool.mapLines(numbered(t, count), tasks, { export: "ifLong" });
    assert.deepEqual(await results.toArray(), numbers(count).slice(1000));
  }
});

test("mapLines gives every line once when some turn slow, ordered or not", async (t) => {
  const context = ["7", "3000", "3001", "8000"];
  for (const ordered of [true, false]) {
    const options = { export: "slowAt", context, ordered };
    const results = await pool.mapLines(numbered(t, 9000), tasks, options).toArray();
    assert.deepEqual(ordered ? results : results.sort((a, b) => a - b), numbers(9000));
  }
});

test("take after mapLines works on no line beyond the last that it needs", async (t) => {
  const cases = [
    ["count", 1, 1],
    ["count", 3, 3],
    ["count", 7000, 7000],
    ["countHundreds", 30, 2901],
  ];
  for (const size of [500, 9000]) {
    for (const [name, wanted, calls] of cases) {
      const context = sharedFlags();
      const results = pool.mapLines(numbered(t, size), tasks, { export: name, context });
      const kept = numbers(size).filter((n) => name === "count" || n % 100 === 0);
      assert.deepEqual(await results.take(wanted).toArray(), kept.slice(0, wanted));
      assert.equal(context[0], Math.min(calls, size));
    }
  }
});

test("mapLines gives the results before the line at which a thread exits", async (t) => {
  const options = { export: "fail", context: { at: "4000", how: "exit" } };
  const { items, failure } = await readUntilError(pool.mapLines(numbered(t), tasks, options));
  await rejects(failure, "ERR_WORKER", /stopped in the middle/);
  assert.deepEqual(items, numbers(4000));
});

test("mapLines works only so far ahead of a stalled consumer", async (t) => {
  const context = sharedFlags();
  const options = { export: "count", context };
  const reader = ownPool(t, 2).mapLines(numbered(t, 300_000), tasks, options).getReader();
  await reader.read();
  await new Promise((resolve) => setTimeout(resolve, 300));
  await reader.cancel();
  assert.ok(context[0] < 50_000, `It worked on ${context[0]} lines`);
});

test("mapLines reads a FIFO and a /proc file", async (t) => {
  const pipe = fifoOf(t, numbers(5000).join("\n"));
  assert.deepEqual(await pool.mapLines(pipe, tasks).toArray(), numbers(5000));
  const version = readFileSync("/proc/version", "utf8").trimEnd();
  assert.deepEqual(await pool.mapLines("/proc/version", tasks).toArray(), [version]);
});

test("mapLines fails if the file is replaced or cut short under it", async (t) => {
  const replace = (path) => {
    writeFileSync(t.path("other"), readFileSync(path));
    renameSync(t.path("other"), path);
  };
  for (const change of [replace, (path) => truncateSync(path, 10)]) {
    const path = numbered(t, 300_000);
    const results = ownPool(t, 1).mapLines(path, tasks);
    const changing = results.forEach((_line, index) => {
      if (index === 0) change(path);
    });
    await rejects(changing, { code: "ERR_SOURCE_CHANGED", path });
  }
});

test("mapLines names a missing file, a folder and a bad option", async (t) => {
  const missing = t.path("none");
  await rejects(pool.mapLines(missing, tasks).toArray(), { code: "ENOENT", path: missing });
  await rejects(pool.mapLines(t.dir, tasks).toArray(), { code: "EISDIR", path: t.dir });
  throws(() => pool.mapLines(missing, tasks, { encoding: "klingon" }), RangeError, /^encoding/);
  throws(() => pool.mapLines(missing, tasks, { maxLength: -1 }), RangeError, /^maxLength/);
  throws(() => pool.mapLines(7, tasks), TypeError, /^path/);
});
