// Seeded damage to a valid archive. A plain tar has checksums only on its header blocks, so there
// the content may come out changed. Under gzip, the result is exactly right or an error.
import { Buffer } from "node:buffer";
import { existsSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { extractTar } from "@headrace/node/tar";
import { cut } from "../../support/contract/content.ts";
import { tree } from "../../support/extracted.ts";
import { assert, fc, property, test } from "../../support/index.ts";
import { buildTar, contents, file, hardlink, pax, symlink } from "./build-tar.ts";

const GNU = "ustar  \0";
const ENTRIES = [
  pax({ mtime: 5 }, "g"),
  { name: "d/", type: "5", mode: 0o755 },
  pax({ path: "d/é", size: 4, mtime: "1.5" }),
  file("_", "text"),
  { name: "_", type: "L", data: "d/long\0", magic: GNU },
  file("_", "x".repeat(600)),
  symlink("d/up", "../h"),
  hardlink("h", "d/long"),
  { name: "old", type: "S", data: "ab", magic: GNU, raw: { 386: 3, 398: 2, 483: 9 } },
  pax({ "GNU.sparse.major": 1, "GNU.sparse.name": "new", "GNU.sparse.realsize": 5 }),
  file("_", `${"1\n2\n1\n".padEnd(512, "\0")}c`),
];
const ARCHIVE = buildTar(ENTRIES);
const LIMITS = { maxBytes: 100_000 };

// A name can be valid in an archive and too long for the file system, which is for that to say.
const orOurError = (work) =>
  work.catch(({ name, code, stack }) =>
    assert.ok(name === "HeadraceError" || code === "ENAMETOOLONG", stack),
  );

const changesOf = ({ length }) =>
  fc.array(fc.tuple(fc.nat(length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });

function changed(bytes, changes) {
  const copy = Buffer.from(bytes);
  for (const [at, value] of changes) copy[at] = value;
  return copy;
}

test("changed bytes in a gzipped archive give the right content or an error of ours", async () => {
  const packed = gzipSync(ARCHIVE);
  const right = await contents(packed);
  assert.deepEqual([right.old, right.new], ["\0\0\0ab\0\0\0\0", "\0\0c\0\0"]);
  await property([changesOf(packed)], async (changes) => {
    assert.deepEqual((await orOurError(contents(changed(packed, changes)))) ?? right, right);
  });
});

test("a damaged plain archive loses no entry silently, and reads alike however it is cut", () => {
  const outcome = (source) =>
    contents(source, LIMITS).catch((error) =>
      orOurError(Promise.reject(error)).then(() => error.message),
    );
  const lengths = fc.oneof(fc.constant(ARCHIVE.length), fc.nat(ARCHIVE.length));
  return property(
    [changesOf(ARCHIVE), lengths, fc.integer({ min: 2, max: 50 })],
    async (changes, length, count) => {
      const bytes = changed(ARCHIVE, changes).subarray(0, length);
      const found = await outcome(bytes);
      assert.deepEqual(await outcome(from(cut(bytes, count))), found);
      if (typeof found !== "string") assert.equal(Object.keys(found).length, 7);
    },
    { numRuns: 300 },
  );
});

test("headers that lie, with right checksums, never put or point anything outside", (t) => {
  const path = fc
    .array(fc.constantFrom("d", "d", "up", "h", "..", ".", "", "\\"), {
      minLength: 1,
      maxLength: 3,
    })
    .map((segments) => segments.join("/"));
  const number = fc.oneof(fc.nat(2000), fc.uint8Array({ minLength: 12, maxLength: 12 }));
  const records = fc.dictionary(
    fc.constantFrom("path", "linkpath", "size", "mtime", "GNU.sparse.map", "GNU.sparse.size"),
    fc.oneof(path, fc.integer(), fc.constant("0,1,1")),
  );
  const lie = fc.oneof(
    fc.record({ name: path }),
    fc.record({ target: path, type: fc.constantFrom("1", "2") }),
    fc.record({ type: fc.constantFrom(..."01256xgLKSVD") }),
    fc.record({ size: number }),
    fc.record({ mtime: number }),
    records.map((some) => pax(some)),
  );
  const lies = fc.array(fc.tuple(fc.nat(ENTRIES.length - 1), lie), { minLength: 1, maxLength: 2 });
  return property([lies], async (changes) => {
    const entries = ENTRIES.map((one) => ({ ...one, mode: 0o755 }));
    for (const [index, fields] of changes) Object.assign(entries[index], fields);
    const out = t.path("above/out");
    const written = await orOurError(extractTar(buildTar(entries), out, LIMITS));
    assert.deepEqual(readdirSync(t.dir), written ? ["above"] : []);
    if (!written) return;
    assert.deepEqual(readdirSync(t.path("above")), ["out"]);
    for (const name of Object.keys(tree(out)).filter((one) => existsSync(`${out}/${one}`))) {
      assert.ok(realpathSync(`${out}/${name}`).startsWith(out), name);
    }
    rmSync(t.path("above"), { recursive: true });
  });
});
