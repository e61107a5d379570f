import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import {
  createReadStream,
  existsSync,
  readdirSync,
  readlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { deflateRawSync } from "node:zlib";
import { from, progress } from "@headrace/core";
import { openZip } from "@headrace/node/zip";
import { buildZip, noise, saveZip, symlinkEntry } from "../support/build-zip.ts";
import { probe } from "../support/contract.ts";
import { assert, openDescriptors, rejects, test } from "../support/index.ts";

async function opened(t, source, options?) {
  const zip = await openZip(Array.isArray(source) ? saveZip(t, source) : source, options);
  t.defer(() => zip.close());
  return zip;
}

const entriesOf = async (t, source, options?) =>
  (await opened(t, source, options)).entries().toArray();
const namesOf = async (t, source, options?) =>
  (await entriesOf(t, source, options)).map(({ name }) => name);

async function contents(t, source, options?) {
  const entries = await entriesOf(t, source, options);
  return Object.fromEntries(
    await Promise.all(entries.map(async (entry) => [entry.name, await entry.read().text()])),
  );
}

const LONG = noise(300_000).toString("hex");
const MIXED = [
  { name: "a.txt", data: "deflated é" },
  { name: "b.txt", data: "stored", method: 0 },
  { name: "empty", data: "" },
  { name: "long/deflated", data: LONG },
  { name: "long/stored", data: LONG, method: 0 },
  { name: "long/repeated", data: "x".repeat(600_000) },
];
const MIXED_CONTENTS = Object.fromEntries(MIXED.map(({ name, data }) => [name, data]));

test("entries tell their name, type, size, time and mode, in the archive's order", async (t) => {
  const entries = await entriesOf(t, [
    { name: "run.sh", data: "exit", mode: 0o104755, time: 1_700_000_001 },
    { name: "docs/", mode: 0o40750 },
    symlinkEntry("latest", "run.sh"),
    { name: "windows.txt", data: "hi" },
    { name: "windows/" },
  ]);
  assert.equal(
    entries.map(({ name, type, size, mode }) => [name, type, size, mode]),
    [
      ["run.sh", "file", 4, 0o755],
      ["docs/", "directory", 0, 0o750],
      ["latest", "symlink", 6, 0o777],
      ["windows.txt", "file", 2, 0o644],
      ["windows/", "directory", 0, 0o755],
    ],
  );
  assert.equal(entries[0].modified, new Date(1_700_000_001_000));
  assert.is(await entries[1].read().text(), "");
  assert.is(await entries[2].read().text(), "run.sh");
});

test("entries are read side by side, with or without zip64 and data descriptors", async (t) => {
  for (const zip64 of [false, true]) {
    for (const descriptor of [false, true]) {
      const bytes = buildZip(
        MIXED.map((entry) => ({ ...entry, descriptor })),
        { zip64 },
      );
      assert.equal(await contents(t, bytes), MIXED_CONTENTS);
    }
  }
});

test("entries can be skipped, read backwards and read again", async (t) => {
  const zip = await opened(t, MIXED);
  const entries = await zip.entries().toArray();
  for (const index of [4, 3, 0, 3])
    assert.ok((await entries[index].read().text()) === MIXED[index].data);
  assert.is((await zip.entries().first()).name, "a.txt");
});

test("the source may be a path, a URL, bytes, a Blob, a Response or a stream", async (t) => {
  const bytes = buildZip([{ name: "a", data: "one" }]);
  const path = t.path("in.zip");
  writeFileSync(path, bytes);
  const sources = [
    () => path,
    () => pathToFileURL(path),
    () => bytes,
    () => new Blob([bytes]),
    () => Promise.resolve(new Response(bytes)),
    () => createReadStream(path),
    () => from([...bytes].map((byte) => Uint8Array.of(byte))),
  ];
  for (const source of sources) assert.equal(await contents(t, source()), { a: "one" });
});

test("a path that can be read only once works too", async (t) => {
  const fifo = t.path("fifo");
  execFileSync(t.needs("mkfifo"), [fifo]);
  const [found] = await Promise.all([
    contents(t, fifo),
    writeFile(fifo, buildZip([{ name: "a", data: "one" }])),
  ]);
  assert.equal(found, { a: "one" });
});

test("a zip stored in a zip is one entry, and can be opened in turn", async (t) => {
  const inner = buildZip([{ name: "inner.txt", data: "deep" }]);
  const entries = await entriesOf(t, [
    { name: "inner.zip", data: inner, method: 0, descriptor: true },
  ]);
  assert.equal(
    entries.map(({ name }) => name),
    ["inner.zip"],
  );
  assert.equal(await contents(t, entries[0].read()), { "inner.txt": "deep" });
});

test("an empty archive has no entries", async (t) => {
  assert.equal(await namesOf(t, []), []);
});

test("a comment, or a program before the archive, changes nothing", async (t) => {
  const commented = buildZip(MIXED, { comment: "built on a Tuesday" });
  assert.equal(
    await contents(t, Buffer.concat([Buffer.from("#!/bin/sh\n"), commented])),
    MIXED_CONTENTS,
  );
});

test("an empty file may be marked as deflated and have no data", async (t) => {
  assert.equal(await contents(t, [{ name: "a", packed: new Uint8Array(0) }]), { a: "" });
});

test("padding after an entry's compressed data is passed over", async (t) => {
  for (const data of ["short", LONG]) {
    const packed = Buffer.concat([deflateRawSync(data), Buffer.alloc(data.length * 3)]);
    assert.ok((await contents(t, [{ name: "a", data, packed }])).a === data);
  }
});

test("names come with forward slashes, and without empty parts or dots", async (t) => {
  const names = ["a\\b\\c.txt", "a\\d\\", "./e//f", "/", "./", "..g"];
  assert.equal(
    await namesOf(
      t,
      names.map((name) => ({ name })),
    ),
    ["a/b/c.txt", "a/d/", "e/f", "..g"],
  );
});

test("names are UTF-8, flagged or not, and else CP437 or the given encoding", async (t) => {
  const names = [
    { name: "é漢", flags: 0x800 },
    { name: "ü😀" },
    { name: Uint8Array.of(0x82, 0xa0) },
  ];
  assert.equal(await namesOf(t, names), ["é漢", "ü😀", "éá"]);
  assert.equal(await namesOf(t, [names[0], names[2]], { encoding: "shift_jis" }), ["é漢", "あ"]);
});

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
    assert.is(openDescriptors(t.dir), 0);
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
    assert.is(await b.read().text(), "two");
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
  assert.is(await plain.read().text(), "open");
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
    assert.is(openDescriptors(t.dir), 0);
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
  for (const entry of [a, a, b, a]) assert.is(await entry.read().text(), data);
  await rejects(c.read().text(), "ERR_LIMIT", { limit: 800 }, /maxBytes/);

  const [liar] = await entriesOf(t, [{ name: "a", data: Buffer.alloc(5e6), size: 10 }], {
    maxBytes: 800,
  });
  await rejects(liar.read().bytes(), "ERR_LIMIT");
});

test("maxEntries is exact", async (t) => {
  assert.is((await namesOf(t, MIXED, { maxEntries: 6 })).length, 6);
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
  assert.is(source.cancels, 1);
});

test("progress knows an entry's size", async (t) => {
  const entries = await entriesOf(t, MIXED);
  const totals = new Set();
  await entries[3]
    .read()
    .pipeThrough(progress(({ total }) => totals.add(total)))
    .bytes();
  assert.equal([...totals], [LONG.length]);
});

test("close fails the reads under way and those after it, and frees the file", async (t) => {
  const zip = await opened(t, MIXED);
  const entries = await zip.entries().toArray();
  const readers = [3, 4].map((index) => entries[index].read().getReader());
  await readers[0].read();
  const pending = rejects(readers[1].read(), TypeError, /closed/);
  await zip[Symbol.asyncDispose]();
  assert.is(openDescriptors(t.dir), 0);
  await pending;
  await rejects(readers[0].read(), TypeError, /closed/);
  await rejects(entries[0].read().text(), TypeError, /closed/);
  await rejects(zip.entries().toArray(), TypeError, /closed/);
});

test("close removes the temp file of a stream", async () => {
  const targets = () =>
    readdirSync("/proc/self/fd").flatMap((fd) =>
      existsSync(`/proc/self/fd/${fd}`) ? [readlinkSync(`/proc/self/fd/${fd}`)] : [],
    );
  const before = targets();
  const zip = await openZip(buildZip(MIXED));
  const [temp] = targets().filter((target) => target.startsWith("/") && !before.includes(target));
  assert.ok(existsSync(temp));
  await zip.close();
  assert.not.ok(existsSync(temp));
});

test("bad arguments of openZip are refused by name", async (t) => {
  const path = saveZip(t, []);
  await rejects(openZip(5 as never), TypeError, /source/);
  await rejects(openZip(path, { maxBytes: -1 }), RangeError, /maxBytes/);
  await rejects(openZip(path, { maxEntries: 1.5 }), RangeError, /maxEntries/);
  await rejects(openZip(path, { maxArchiveBytes: Number.NaN }), RangeError, /maxArchiveBytes/);
  await rejects(openZip(path, { encoding: "klingon" }), TypeError, /encoding/);
});
