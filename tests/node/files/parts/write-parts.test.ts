import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import zlib from "node:zlib";
import { formatCsv, from } from "@headrace/core";
import { decompress, read, writeParts } from "@headrace/node";
import { probe, sinkContract } from "../../../support/contract.ts";
import { assert, fc, openDescriptors, property, rejects, test } from "../../../support/index.ts";
import { firstCharacter, manyLines, treeOf } from "./tree.ts";

const orders = [
  { id: 1, country: "DE" },
  { id: 2, country: "FR" },
  { id: 3, country: "DE" },
  { id: 4, country: "DE" },
];
const key = (order) => order.country;
const sha256 = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");

for (const [name, input, compress] of [
  ["writeParts", Buffer.from("Größe: 12 €\n".repeat(200))],
  ["writeParts of text", "Größe 🌊\n".repeat(200)],
  ["writeParts with compress", Buffer.from("Größe: 12 €\n".repeat(200)), "gzip"],
] as const) {
  let runs = 0;
  sinkContract(name, {
    input,
    async run(flow, options, t) {
      const pattern = t.path(`run-${runs++}/{key}/data`);
      const [part] = await writeParts(pattern, flow, { ...options, key: () => "all", compress });
      const bytes = compress ? zlib.gunzipSync(readFileSync(part.path)) : readFileSync(part.path);
      return typeof input === "string" ? bytes.toString() : bytes;
    },
    held: (t) => openDescriptors(t.dir),
    afterFailure: (t) => assert.deepEqual(readdirSync(t.dir), []),
    failing: {
      run: (flow, options, t) =>
        writeParts(t.path("out/{part}"), flow, { ...options, maxItems: 1, maxParts: 3, compress }),
      error: { code: "ERR_LIMIT", limit: 3, message: /Item 4 .* raise maxParts/ },
    },
  });
}

test("writeParts splits by key and by count, with a header in every part", async (t) => {
  const options = { key, maxItems: 2, format: "csv" } as const;
  const parts = await writeParts(t.path("{key}/part-{part}.csv"), orders, options);
  assert.deepEqual(treeOf(t.dir), {
    "DE/part-00000.csv": "id,country\n1,DE\n3,DE\n",
    "DE/part-00001.csv": "id,country\n4,DE\n",
    "FR/part-00000.csv": "id,country\n2,FR\n",
  });
  assert.deepEqual(parts, [
    { path: t.path("DE/part-00000.csv"), bytes: 21, key: "DE", part: 0, items: 2 },
    { path: t.path("FR/part-00000.csv"), bytes: 16, key: "FR", part: 0, items: 1 },
    { path: t.path("DE/part-00001.csv"), bytes: 16, key: "DE", part: 1, items: 1 },
  ]);
});

test("writeParts without key gives parts that have none, also for a file: URL", async (t) => {
  const pattern = new URL("{part}.ndjson", pathToFileURL(`${t.dir}/`));
  assert.deepEqual(await writeParts(pattern, [1, 2, 3, 4], { maxItems: 2, format: "ndjson" }), [
    { path: t.path("00000.ndjson"), bytes: 4, part: 0, items: 2 },
    { path: t.path("00001.ndjson"), bytes: 4, part: 1, items: 2 },
  ]);
  assert.deepEqual(treeOf(t.dir), { "00000.ndjson": "1\n2\n", "00001.ndjson": "3\n4\n" });
});

test("every CSV part has the first row's columns, and the byte-order mark", async (t) => {
  const rows = [{ a: 1, b: 2 }, { b: 4, a: 3 }, { b: 6 }];
  const format = { csv: { bom: true, delimiter: ";" } };
  await writeParts(t.path("{key}"), rows, { key: (_, index) => index > 0, format });
  assert.deepEqual(treeOf(t.dir), { false: "\uFEFFa;b\n1;2\n", true: "\uFEFFa;b\n3;4\n;6\n" });
});

test("an item that cannot be formatted is named by its place in the source", async (t) => {
  const rows = [...orders, { country: "IT", vat: 22 }];
  await rejects(writeParts(t.path("{key}"), rows, { key, format: "csv" }), /Row 5 .* "vat"/);
  await rejects(
    writeParts(t.path("{key}"), rows, { key }),
    TypeError,
    /Item 1 is an object, and not text or bytes/,
  );
  assert.deepEqual(treeOf(t.dir), {});
});

test("a bad item for a part that has begun is named by its place too", async (t) => {
  const options = { key: () => "DE", format: "csv" } as const;
  for (const [item, message] of [
    [{ id: 5, vat: 19 }, /Row 5 .* "vat"/],
    [{ id: Symbol.iterator }, /Row 5 .* column "id"/],
    [orders.slice(0, 2), /Item 5 is an array of objects/],
    [null, /Row 5 must be a plain object/],
  ]) {
    await rejects(writeParts(t.path("{key}"), [...orders, item], options), TypeError, message);
  }
});

test("a CSV option beside format is refused, unless format has it too", async (t) => {
  const path = t.path("{part}.csv");
  const csv = {
    header: ["a"],
    delimiter: ";",
    eol: "\r",
    bom: true,
    nullValue: "",
    escapeFormulas: false,
  };
  for (const [name, value] of Object.entries(csv)) {
    const parts = writeParts(path, [{ a: 1 }], { maxItems: 1, format: "csv", [name]: value });
    await rejects(parts, TypeError, new RegExp(`^${name} belongs inside format`));
  }
  assert.deepEqual(treeOf(t.dir), {});
  const [part] = await writeParts(path, [{ a: 1 }], { ...csv, maxItems: 1, format: { csv } });
  assert.equal(readFileSync(part.path, "utf8"), "\uFEFFa\r1\r");
});

test("short and long CSV rows keep their order over many fillings of the buffer", async (t) => {
  const note = (id) => (id % 701 === 0 ? "long ".repeat(id % 9000) : `=Zoë, "${id}" 🌊`);
  const rows = Array.from({ length: 90_000 }, (_, id) => ({ k: `k${id % 3}`, id, note: note(id) }));
  const options = { key: ({ k }) => k, format: "csv" } as const;
  for (const { path, key } of await writeParts(t.path("{key}"), rows, options)) {
    const own = from(rows.filter(({ k }) => k === key)).pipeThrough(formatCsv());
    assert.ok(readFileSync(path, "utf8") === (await own.toArray()).join(""));
  }
  assert.deepEqual(readdirSync(t.dir).sort(), ["k0", "k1", "k2"]);
});

test("a record larger than maxPartBytes gets a part of its own", async (t) => {
  const rows = ["a", "b", "x".repeat(20), "é", "c", "d"].map((v) => ({ v }));
  await writeParts(t.path("{part}"), rows, { maxPartBytes: 7, format: "csv" });
  assert.deepEqual(treeOf(t.dir), {
    "00000": "v\na\nb\n",
    "00001": `v\n${"x".repeat(20)}\n`,
    "00002": "v\né\nc\n",
    "00003": "v\nd\n",
  });
});

test("no items make no files and no folders, but an empty item makes a file", async (t) => {
  const format = { csv: { header: ["id"] } };
  assert.deepEqual(await writeParts(t.path("a/b/{key}/x.csv"), [], { key, format }), []);
  assert.deepEqual(treeOf(t.dir), {});
  await writeParts(t.path("{part}"), ["", new Uint8Array(0)], { maxItems: 1 });
  assert.deepEqual(treeOf(t.dir), { "00000": "", "00001": "" });
});

test("each part is the longest run of its key's rows that formatCsv fits in the limits", (t) => {
  let runs = 0;
  const row = fc.record({
    k: fc.constantFrom("a", "b", "c"),
    v: fc.string({ unit: "binary", maxLength: 8 }),
  });
  const csv = async (rows) => Buffer.from(await from(rows).pipeThrough(formatCsv()).bytes());
  return property(
    [
      fc.array(row, { size: "medium" }),
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 200 }),
    ],
    async (rows, maxItems, maxPartBytes) => {
      const options = { key: ({ k }) => k, maxItems, maxPartBytes, format: "csv" } as const;
      const parts = await writeParts(t.path(`${runs++}/{key}{part}`), rows, options);
      const left = { a: [], b: [], c: [] };
      for (const one of rows) left[one.k].push(one);
      for (const { path, key, items, bytes } of parts) {
        const own = left[key].splice(0, items);
        assert.deepEqual(readFileSync(path), await csv(own));
        assert.ok(items <= maxItems && (bytes <= maxPartBytes || items === 1));
        if (items === maxItems || left[key].length === 0) continue;
        assert.ok((await csv([...own, left[key][0]])).length > maxPartBytes);
      }
      assert.deepEqual(left, { a: [], b: [], c: [] });
    },
    { numRuns: 25 },
  );
});

test("text and bytes keep their order, and a surrogate pair may span two items", async (t) => {
  const items = ["a\ud83c", "\udf0a", Buffer.from("b"), "\ud83c", Buffer.from("c"), "d\ud83c"];
  for (const source of [items, probe(items, { pace: "slow" })]) {
    await writeParts(t.path("{part}"), source, { maxPartBytes: 14 });
    assert.deepEqual(treeOf(t.dir), { "00000": "a🌊b\ufffdcd\ufffd" });
  }
});

for (const compress of [undefined, "gzip", "zstd", "brotli"] as const) {
  test(`large parts are whole, hashed and the same at any pace: ${compress ?? "plain"}`, async (t) => {
    const options = { key: firstCharacter, maxPartBytes: 1500 * 1024, hash: "sha256", compress };
    if (compress === "zstd" && !("createZstdCompress" in zlib)) {
      await rejects(writeParts(t.path("{key}-{part}"), [], options), "ERR_UNSUPPORTED");
      return;
    }
    const parts = await writeParts(t.path("a/{key}-{part}"), manyLines(), options);
    assert.deepEqual(
      parts.map(({ items }) => items),
      [1500, 1500, 1500, 500, 500, 500],
    );
    assert.equal(readdirSync(t.path("a")).length, 6);
    for (const { path, key, part, bytes, hash } of parts) {
      const own = [...manyLines()].filter((line) => line[0] === key);
      const expected = own.slice(part * 1500, (part + 1) * 1500).join("");
      assert.deepEqual([bytes, hash], [readFileSync(path).length, sha256(path)]);
      assert.ok(
        (await read(path)
          .pipeThrough(decompress({ format: compress }))
          .text()) === expected,
      );
      if (!compress) continue;
      const input = readFileSync(path);
      const unpacked = execFileSync(t.needs(compress), ["-dc"], { input, maxBuffer: 2 ** 24 });
      assert.ok(unpacked.toString() === expected);
    }
    const oneByOne = probe(manyLines(), { pace: "async" });
    const again = await writeParts(t.path("b/{key}-{part}"), oneByOne, options);
    assert.deepEqual(
      again.map(({ hash }) => hash),
      parts.map(({ hash }) => hash),
    );
  });
}

test("a bad pattern or option fails before the source is touched", async (t) => {
  const cases = [
    ["out.csv", { key }, /needs \{key\}/],
    ["{key}.csv", { key, maxItems: 5 }, /needs \{part\}/],
    ["{key}.csv", { key, maxPartBytes: 5 }, /needs \{part\}/],
    ["{key}-{part}.csv", { maxItems: 5 }, /no key option/],
    ["out.csv", {}, /has no placeholder/],
    ["{key}-{date}.csv", { key }, /has \{date\}/],
    ["{key}/", { key }, /end in a file name/],
    ["{key}/../all.csv", { key }, /not leave its folder/],
    ["{key}", { key: "country" }, /key must be a function/],
    ["{part}", { maxItems: 0 }, /maxItems must be/],
    ["{part}", { maxPartBytes: 1.5 }, /maxPartBytes must be/],
    ["{key}", { key, exists: "number" }, /exists must be one of "replace", "fail"/],
    ["{key}", { key, compress: true }, /compress must be/],
    ["{key}", { key, format: "xml" }, /format must be/],
    ["{key}", { key, maxBytes: 5 }, /maxBytes is not an option/],
  ];
  const source = from(orders);
  for (const [pattern, options, message] of cases) {
    await rejects(writeParts(`${t.dir}/out/${pattern}`, source, options), message);
  }
  assert.deepEqual(treeOf(t.dir), {});
  const unlimited = { key, maxItems: Infinity, format: "csv" } as const;
  assert.equal((await writeParts(t.path("{key}-{part}"), source, unlimited)).length, 2);
});

test("with no limit on its size, each key has one part with the number 0", async (t) => {
  const parts = await writeParts(t.path("{key}-{part}"), ["a", "b", "a"], { key: (item) => item });
  assert.deepEqual(
    parts.map(({ path, items }) => [path, items]),
    [
      [t.path("a-00000"), 2],
      [t.path("b-00000"), 1],
    ],
  );
});
