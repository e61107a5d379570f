import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { HeadraceError } from "@headrace/core";
import { openZip } from "@headrace/node/zip";
import { Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import { buildZip } from "../../support/build-zip.ts";
import { assert, rejects, test } from "../../support/index.ts";
import { fc, property } from "../../support/property.ts";
import { contents, entriesOf, namesOf } from "../../support/read-zip.ts";

const TWO = [
  { name: "a", data: "one" },
  { name: "b", data: "two" },
];
const TWO_CONTENTS = { a: "one", b: "two" };
const STUB = Buffer.from("#!/bin/sh\n".repeat(5));

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const field = (tag, data) => join([tag & 255, tag >> 8, data.length, 0], data);

function uint32(number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(number);
  return bytes;
}

async function ours(bytes, encoding?) {
  const zip = await openZip(bytes, { encoding });
  const entries = await zip.entries().toArray().finally(zip.close);
  return entries.map(({ name, type, size, modified }) => ({ name, type, size, modified }));
}

async function theirs(bytes, encoding?) {
  const options = { filenameValidation: "tolerant", filenameEncoding: encoding };
  const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), options);
  return (await reader.getEntries()).map((entry) => ({
    name: entry.filename,
    type: entry.symlink ? "symlink" : "file",
    size: entry.uncompressedSize,
    modified: entry.lastModDate,
  }));
}

const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const nameByte = fc
  .integer({ min: 1, max: 255 })
  .filter((byte) => !"/\\.:".includes(String.fromCharCode(byte)));
const anyName = fc.oneof(
  fc.array(nameByte, { minLength: 1 }).map((bytes) => join("n", bytes)),
  fc.constantFrom("plain", "café", "\uFEFF日本").map((name) => Buffer.from(name)),
);
const anyField = (name) =>
  fc.oneof(
    bytesOf(5).map((data) => field(0x5455, data)),
    bytesOf(8).map((data) => field(0x5855, data)),
    bytesOf(12).map((data) => field(0x000d, data)),
    bytesOf(24).map((times) => field(0x000a, join(uint32(0), field(1, times)))),
    fc.constantFrom(crc32(name), 1).map((crc) => field(0x7075, join([1], uint32(crc), "ünï"))),
    fc
      .tuple(fc.constantFrom(0x5455, 0x000a, 0x7075, 0xcafe), bytesOf(3))
      .map((pair) => field(...pair)),
  );
const anyEntry = anyName.chain((name) =>
  fc.record({
    name: fc.constant(name),
    data: fc.string(),
    flags: fc.constantFrom(0, 0x800),
    mode: fc.constantFrom(undefined, 0o100600, 0o120777),
    dosTime: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    extra: fc.array(anyField(name), { maxLength: 3 }).map((fields) => join(...fields)),
  }),
);

test("names, types, sizes and times are read as zip.js reads them", () =>
  property(
    [
      fc.array(anyEntry, { maxLength: 6 }),
      fc.record({ zip64: fc.boolean(), comment: fc.constantFrom("", "PK\x05\x06".repeat(9)) }),
      fc.constantFrom("", STUB),
      fc.constantFrom("", Buffer.alloc(40)),
      fc.constantFrom(undefined, "cp437", "koi8-r"),
    ],
    async (entries, options, before, after, encoding) => {
      const bytes = join(before, buildZip(entries, options), after);
      assert.deepEqual(await ours(bytes, encoding), await theirs(bytes, encoding));
    },
  ));

test("every byte of a CP437 name is read as zip.js reads it", async () => {
  const all = Array.from({ length: 255 }, (_, index) => index + 1);
  const bytes = buildZip([
    { name: Buffer.from(all.filter((byte) => ![47, 58, 92].includes(byte))) },
  ]);
  assert.deepEqual(await ours(bytes), await theirs(bytes));
});

test("damage to the directory gives a HeadraceError, or the sizes and times that zip.js finds", () =>
  property(
    [fc.boolean(), fc.nat(), fc.constantFrom(0, 1, 0x7f, 0xff), fc.constantFrom(1, 2, 4, 8)],
    async (zip64, place, value, width) => {
      const bytes = buildZip(TWO, { zip64 });
      const start = bytes.indexOf("PK\x01\x02");
      const at = start + (place % (bytes.length - start));
      bytes.fill(value, at, Math.min(at + width, bytes.length));
      const found = await ours(bytes).catch((error) => error);
      if (found instanceof Error) return found instanceof HeadraceError;
      const numbers = (entries) => entries.map(({ size, modified }) => [size, modified]);
      assert.deepEqual(numbers(found), numbers(await theirs(bytes)));
    },
    { numRuns: 300 },
  ));

test("a record that is longer than a block of the directory is read whole", async (t) => {
  const names = ["a", "b".repeat(65_535), "c".repeat(40_000), "d".repeat(40_000), "e"];
  assert.deepEqual(
    await namesOf(
      t,
      names.map((name) => ({ name })),
    ),
    names,
  );
});

test("a count that has wrapped around at 65,536 loses no entry", async (t) => {
  const one = buildZip([{ name: "a", method: 0 }]);
  const local = one.subarray(0, one.indexOf("PK\x01\x02"));
  const record = one.subarray(local.length, -22);
  const count = 2 ** 16 + 1;
  const directory = Buffer.alloc(count * record.length, record);
  for (let index = 0; index < count; index++) {
    directory.writeUInt32LE(index * local.length, index * record.length + 42);
  }
  const body = Buffer.alloc(count * local.length, local);
  const end = join(one.subarray(-22, -10), uint32(directory.length), uint32(body.length), [0, 0]);
  assert.equal((await entriesOf(t, join(body, directory, end))).length, count);
});

test("an empty end record in the comment is passed over, and a convincing one is refused", async (t) => {
  const withComment = (comment) => join(buildZip(TWO).subarray(0, -2), [22, 0], comment);
  assert.deepEqual(await contents(t, withComment(buildZip([]))), TWO_CONTENTS);
  await rejects(openZip(withComment(buildZip(TWO).subarray(-22))), "ERR_PARSE");
});

test("a wrong offset of the directory does not move the entries", async (t) => {
  for (const offset of [3, 5000]) {
    const bytes = buildZip(TWO);
    bytes.writeUInt32LE(offset, bytes.length - 6);
    assert.deepEqual(await contents(t, bytes), TWO_CONTENTS);
  }
});

test("a digital signature after the directory is passed over, also behind a stub", async (t) => {
  const bytes = buildZip(TWO);
  const signed = join(bytes.subarray(0, -22), "PK\x05\x05\x03\x00abc", bytes.subarray(-22));
  for (const before of ["", STUB]) {
    assert.deepEqual(await contents(t, join(before, signed)), TWO_CONTENTS);
  }
});

test("zip64 records that are not needed do not hide the directory", async (t) => {
  // The first record is then as long as the two zip64 records, and the second lies where the
  // directory would start without them.
  const name = "ab";
  const bytes = buildZip([{ name, data: "one", extra: Buffer.alloc(0) }, TWO[1]], { zip64: true });
  const [end, end64] = [bytes.length - 22, bytes.length - 98];
  bytes.writeUInt16LE(2, end + 10);
  bytes.copy(bytes, end + 12, end64 + 40, end64 + 44);
  bytes.copy(bytes, end + 16, end64 + 48, end64 + 52);
  for (const before of ["", STUB]) {
    assert.deepEqual(await contents(t, join(before, bytes)), { [name]: "one", b: "two" });
  }
});

test("an encrypted directory and the last part of a split archive are named as such", async () => {
  const encrypted = buildZip(TWO);
  encrypted.write("PK\x06\x08", encrypted.indexOf("PK\x01\x02"));
  await rejects(openZip(encrypted), "ERR_UNSUPPORTED", /encrypted/);
  const lastPart = buildZip(TWO);
  lastPart.writeUInt16LE(2, lastPart.length - 18);
  await rejects(openZip(lastPart), "ERR_UNSUPPORTED", /split/);
});
