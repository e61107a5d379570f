import { Buffer } from "node:buffer";
import { truncateSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { openZip } from "@headrace/node/zip";
import { buildZip, noise, saveZip } from "../../support/build-zip.ts";
import { probe } from "../../support/contract.ts";
import { assert, openDescriptors, rejects, test } from "../../support/index.ts";
import { entriesOf, LONG, MIXED, namesOf, opened } from "../../support/read-zip.ts";

test("a name that could lead outside refuses the whole archive", async (t) => {
  for (const name of [
    "../a",
    "a/../../b",
    "..\\a",
    "/top/a",
    "\\a",
    "C:\\a",
    "c:/a",
    "a\0b",
    ".",
  ]) {
    await rejects(openZip(saveZip(t, [{ name: "good" }, { name }])), "ERR_UNSAFE_PATH", {
      path: name,
    });
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("a wrong CRC is ERR_INTEGRITY, and the last chunk is held back", async (t) => {
  for (const entry of MIXED.filter(({ data }) => data !== "")) {
    const [bad] = await entriesOf(t, [{ ...entry, crc: 0xbad }]);
    let bytes = 0;
    const reading = bad.read().forEach((chunk) => {
      bytes += chunk.length;
    });
    await rejects(reading, "ERR_INTEGRITY", { path: entry.name, expected: "00000bad" });
    assert.ok(bytes < bad.size);
  }
});

test("an entry never gives more than its listed size, and less is an error too", async (t) => {
  for (const size of [0, 10, 599_999, 600_001]) {
    const [entry] = await entriesOf(t, [{ name: "a", data: "x".repeat(600_000), size }]);
    let bytes = 0;
    await rejects(
      entry.read().forEach((chunk) => {
        bytes += chunk.length;
      }),
      "ERR_INTEGRITY",
      { expected: size },
    );
    assert.ok(bytes <= size);
  }
});

test("compressed data that is damaged or cut short is ERR_PARSE", async (t) => {
  for (const data of ["short text", LONG]) {
    const whole = deflateRawSync(data);
    for (const packed of [Buffer.alloc(whole.length, 0xff), whole.subarray(0, whole.length >> 1)]) {
      const [entry] = await entriesOf(t, [{ name: "a", data, packed }]);
      await rejects(entry.read().bytes(), "ERR_PARSE", { path: "a" }, /damaged/);
    }
  }
});

test("an entry's header that is damaged is ERR_PARSE", async (t) => {
  for (const at of [0, 29]) {
    const bytes = buildZip([
      { name: "a", data: "one" },
      { name: "b", data: "two" },
    ]);
    bytes[at] = 0x7f;
    const [a, b] = await entriesOf(t, bytes);
    await rejects(a.read().bytes(), "ERR_PARSE", { path: "a" });
    assert.equal(await b.read().text(), "two");
  }
});

test("an encrypted entry or another method is listed, and ERR_UNSUPPORTED to read", async (t) => {
  const [locked, bzip2, odd, plain] = await entriesOf(t, [
    { name: "locked", data: "secret", flags: 1 },
    { name: "b", data: "x", method: 12 },
    { name: "c", data: "x", method: 77 },
    { name: "plain", data: "open" },
  ]);
  await rejects(locked.read().text(), "ERR_UNSUPPORTED", /encrypted/, { path: "locked" });
  await rejects(bzip2.read().text(), "ERR_UNSUPPORTED", /bzip2/);
  await rejects(odd.read().text(), "ERR_UNSUPPORTED", /method 77/);
  assert.equal(await plain.read().text(), "open");
});

test("one part of a split archive is named as such", async () => {
  await rejects(
    openZip(Buffer.concat([Buffer.from("PK\x07\x08"), noise(100)])),
    "ERR_UNSUPPORTED",
    /split/,
  );
});

test("what is no whole archive is ERR_PARSE, and is let go", async (t) => {
  const whole = buildZip(MIXED);
  const path = t.path("bad.zip");
  for (const bytes of ["", "<html>Sign in to download this file</html>", whole.subarray(0, -30)]) {
    writeFileSync(path, bytes);
    await rejects(openZip(path), "ERR_PARSE", { path }, /not a whole ZIP/);
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("a missing file or a folder keeps its system error", async (t) => {
  await rejects(openZip(t.path("none.zip")), "ENOENT", /none\.zip/);
  await rejects(openZip(t.dir), "EISDIR");
});

test("an archive that shrinks while it is open is ERR_SOURCE_CHANGED", async (t) => {
  const path = saveZip(t, MIXED);
  const entries = await entriesOf(t, path);
  truncateSync(path, 100_000);
  for (const index of [3, 5]) await rejects(entries[index].read().bytes(), "ERR_SOURCE_CHANGED");
});

test("entries that share their data are refused", async (t) => {
  const data = "x".repeat(1000);
  await rejects(
    openZip(
      saveZip(t, [
        { name: "a", data },
        { name: "b", data, offset: 0 },
      ]),
    ),
    "ERR_PARSE",
    /overlaps/,
  );
});

test("maxBytes counts real output over all entries, each once", async (t) => {
  const data = "x".repeat(400);
  const [a, b, c] = await entriesOf(
    t,
    ["a", "b", "c"].map((name) => ({ name, data })),
    { maxBytes: 800 },
  );
  for (const entry of [a, a, b, a]) assert.equal(await entry.read().text(), data);
  await rejects(c.read().text(), "ERR_LIMIT", { limit: 800 }, /maxBytes/);

  const [liar] = await entriesOf(t, [{ name: "a", data: Buffer.alloc(5e6), size: 10 }], {
    maxBytes: 800,
  });
  await rejects(liar.read().bytes(), "ERR_LIMIT");
});

test("maxEntries is exact", async (t) => {
  assert.equal((await namesOf(t, MIXED, { maxEntries: 6 })).length, 6);
  await rejects(opened(t, MIXED, { maxEntries: 5 }), "ERR_LIMIT", { limit: 5 }, /maxEntries/);
});

test("a directory too large for maxEntries is refused before it is read", async () => {
  const bytes = buildZip([{ name: "a" }]);
  const end = bytes.subarray(-22);
  const padded = Buffer.concat([bytes.subarray(0, -22), Buffer.alloc(17 * 2 ** 20), end]);
  await rejects(openZip(padded, { maxEntries: 10 }), "ERR_LIMIT", /maxEntries/);
});

test("an endless stream stops at maxArchiveBytes", async () => {
  function* endless() {
    for (;;) yield new Uint8Array(1000);
  }
  const source = probe(endless());
  await rejects(openZip(source, { maxArchiveBytes: 5000 }), "ERR_LIMIT", /maxArchiveBytes/);
  assert.equal(source.cancels, 1);
});

test("an archive that counts fewer entries than it lists is ERR_PARSE", async () => {
  for (const count of [0, 2]) {
    const archive = buildZip([{ name: "a" }, { name: "b" }, { name: "c" }]);
    archive.writeUInt16LE(count, archive.length - 14);
    archive.writeUInt16LE(count, archive.length - 12);
    await rejects(openZip(archive), "ERR_PARSE");
  }
});

test("an entry with content is a file, whatever its attributes say", async (t) => {
  const [file, folder] = await entriesOf(t, [
    { name: "notes", data: "kept", mode: 0o40755 },
    { name: "empty", mode: 0o40755 },
  ]);
  assert.deepEqual([file.name, file.type, await file.read().text()], ["notes", "file", "kept"]);
  assert.deepEqual([folder.name, folder.type], ["empty/", "directory"]);
});

const STUB = Buffer.from(`#!/bin/sh\n${"# unpacks itself\n".repeat(10)}`);

test("an archive that is cut short does not pass for one that it holds", async () => {
  for (const inner of [buildZip([{ name: "inner", data: noise(500) }]), buildZip([])]) {
    // Deflate at level 0 leaves the bytes as they are, as it does with any that do not compress.
    for (const [stub, packing] of [
      ["", { method: 0 }],
      ["", { method: 0, descriptor: true }],
      ["", { packed: deflateRawSync(inner, { level: 0 }) }],
      [STUB, { method: 0 }],
    ]) {
      const outer = buildZip([
        { name: "a", data: "one" },
        { name: "in.zip", data: inner, ...packing },
        { name: "big", data: noise(5000) },
      ]);
      const whole = Buffer.concat([Buffer.from(stub), outer]);
      for (const end of [whole.indexOf(inner) + inner.length, whole.length - 2000]) {
        await rejects(openZip(whole.subarray(0, end)), "ERR_PARSE", /not a whole ZIP/);
      }
    }
  }
});

test("an archive behind a stub, or behind an entry that it no longer lists, is read", async (t) => {
  for (const zip64 of [false, true]) {
    const bytes = Buffer.concat([STUB, buildZip([{ name: "a", data: "one" }], { zip64 })]);
    const [entry] = await entriesOf(t, bytes);
    assert.equal(await entry.read().text(), "one");
  }
  const dropped = buildZip([{ name: "dropped" }]);
  const orphan = dropped.subarray(0, dropped.indexOf("PK\x01\x02"));
  const rest = buildZip([{ name: "a", data: "one", offset: orphan.length }]);
  rest.writeUInt32LE(rest.readUInt32LE(rest.length - 6) + orphan.length, rest.length - 6);
  const [entry] = await entriesOf(t, Buffer.concat([orphan, rest]));
  assert.equal(await entry.read().text(), "one");
});

test("a zip64 end record beside real values in the ordinary one is no damage", async (t) => {
  const bytes = buildZip([{ name: "a", data: "one" }, { name: "b" }], { zip64: true });
  const [end, end64] = [bytes.length - 22, bytes.length - 98];
  bytes.writeUInt32LE(bytes.readUInt32LE(end64 + 40), end + 12);
  bytes.writeUInt32LE(bytes.readUInt32LE(end64 + 48), end + 16);
  const counting = (count) => {
    for (const at of [8, 10]) bytes.writeUInt16LE(count, end + at);
    return Buffer.from(bytes);
  };
  const entries = await entriesOf(t, counting(2));
  assert.deepEqual(await Promise.all(entries.map((entry) => entry.read().text())), ["one", ""]);
  await rejects(openZip(counting(1)), "ERR_PARSE", /more in its directory/);
});
