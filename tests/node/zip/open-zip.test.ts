import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createReadStream, existsSync, readdirSync, readlinkSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { deflateRawSync } from "node:zlib";
import { from, progress } from "@headrace/core";
import { openZip } from "@headrace/node/zip";
import { buildZip, saveZip, symlinkEntry } from "../../support/build-zip.ts";
import { assert, openDescriptors, rejects, test } from "../../support/index.ts";
import {
  contents,
  entriesOf,
  LONG,
  MIXED,
  MIXED_CONTENTS,
  namesOf,
  opened,
} from "../../support/read-zip.ts";

test("entries tell their name, type, size, time and mode, in the archive's order", async (t) => {
  const entries = await entriesOf(t, [
    { name: "run.sh", data: "exit", mode: 0o104755, time: 1_700_000_001 },
    { name: "docs/", mode: 0o40750 },
    symlinkEntry("latest", "run.sh"),
    { name: "windows.txt", data: "hi" },
    { name: "windows/" },
  ]);
  assert.deepEqual(
    entries.map(({ name, type, size, mode }) => [name, type, size, mode]),
    [
      ["run.sh", "file", 4, 0o755],
      ["docs/", "directory", 0, 0o750],
      ["latest", "symlink", 6, 0o777],
      ["windows.txt", "file", 2, 0o644],
      ["windows/", "directory", 0, 0o755],
    ],
  );
  assert.deepEqual(entries[0].modified, new Date(1_700_000_001_000));
  assert.equal(await entries[1].read().text(), "");
  assert.equal(await entries[2].read().text(), "run.sh");
});

test("entries are read side by side, with or without zip64 and data descriptors", async (t) => {
  for (const zip64 of [false, true]) {
    for (const descriptor of [false, true]) {
      const bytes = buildZip(
        MIXED.map((entry) => ({ ...entry, descriptor })),
        { zip64 },
      );
      assert.deepEqual(await contents(t, bytes), MIXED_CONTENTS);
    }
  }
});

test("entries can be skipped, read backwards and read again", async (t) => {
  const zip = await opened(t, MIXED);
  const entries = await zip.entries().toArray();
  for (const index of [4, 3, 0, 3])
    assert.ok((await entries[index].read().text()) === MIXED[index].data);
  assert.equal((await zip.entries().first()).name, "a.txt");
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
  for (const source of sources) assert.deepEqual(await contents(t, source()), { a: "one" });
});

test("a path that can be read only once works too", async (t) => {
  const fifo = t.path("fifo");
  execFileSync(t.needs("mkfifo"), [fifo]);
  const [found] = await Promise.all([
    contents(t, fifo),
    writeFile(fifo, buildZip([{ name: "a", data: "one" }])),
  ]);
  assert.deepEqual(found, { a: "one" });
});

test("a zip stored in a zip is one entry, and can be opened in turn", async (t) => {
  const inner = buildZip([{ name: "inner.txt", data: "deep" }]);
  const entries = await entriesOf(t, [
    { name: "inner.zip", data: inner, method: 0, descriptor: true },
  ]);
  assert.deepEqual(
    entries.map(({ name }) => name),
    ["inner.zip"],
  );
  assert.deepEqual(await contents(t, entries[0].read()), { "inner.txt": "deep" });
});

test("an empty archive has no entries", async (t) => {
  assert.deepEqual(await namesOf(t, []), []);
});

test("a comment, or a program before the archive, changes nothing", async (t) => {
  const commented = buildZip(MIXED, { comment: "built on a Tuesday" });
  assert.deepEqual(
    await contents(t, Buffer.concat([Buffer.from("#!/bin/sh\n"), commented])),
    MIXED_CONTENTS,
  );
});

test("an empty file may be marked as deflated and have no data", async (t) => {
  assert.deepEqual(await contents(t, [{ name: "a", packed: new Uint8Array(0) }]), { a: "" });
});

test("padding after an entry's compressed data is passed over", async (t) => {
  for (const data of ["short", LONG]) {
    const packed = Buffer.concat([deflateRawSync(data), Buffer.alloc(data.length * 3)]);
    assert.ok((await contents(t, [{ name: "a", data, packed }])).a === data);
  }
});

test("names come with forward slashes, and without empty parts or dots", async (t) => {
  const names = ["a\\b\\c.txt", "a\\d\\", "./e//f", "/", "./", "..g"];
  assert.deepEqual(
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
  assert.deepEqual(await namesOf(t, names), ["é漢", "ü😀", "éá"]);
  assert.deepEqual(await namesOf(t, [names[0], names[2]], { encoding: "shift_jis" }), [
    "é漢",
    "あ",
  ]);
});

test("progress knows an entry's size", async (t) => {
  const entries = await entriesOf(t, MIXED);
  const totals = new Set();
  await entries[3]
    .read()
    .pipeThrough(progress(({ total }) => totals.add(total)))
    .bytes();
  assert.deepEqual([...totals], [LONG.length]);
});

test("close fails the reads under way and those after it, and frees the file", async (t) => {
  const zip = await opened(t, MIXED);
  const entries = await zip.entries().toArray();
  const readers = [3, 4].map((index) => entries[index].read().getReader());
  await readers[0].read();
  const pending = rejects(readers[1].read(), TypeError, /closed/);
  await zip[Symbol.asyncDispose]();
  assert.equal(openDescriptors(t.dir), 0);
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
  assert.ok(!existsSync(temp));
});

test("bad arguments of openZip are refused by name", async (t) => {
  const path = saveZip(t, []);
  await rejects(openZip(5 as never), TypeError, /source/);
  await rejects(openZip(path, { maxBytes: -1 }), RangeError, /maxBytes/);
  await rejects(openZip(path, { maxEntries: 1.5 }), RangeError, /maxEntries/);
  await rejects(openZip(path, { maxArchiveBytes: Number.NaN }), RangeError, /maxArchiveBytes/);
  await rejects(openZip(path, { encoding: "klingon" }), TypeError, /encoding/);
});
