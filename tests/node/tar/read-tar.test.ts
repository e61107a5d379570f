import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { readTar } from "@headrace/node/tar";
import { noise } from "../../support/build-zip.ts";
import { assert, gate, rejects, test, throws } from "../../support/index.ts";
import {
  buildTar,
  contents,
  END,
  entry,
  file,
  hardlink,
  header,
  pax,
  symlink,
} from "./build-tar.ts";

const THREE = buildTar([file("a", "one"), file("b", "two"), file("c", "three")]);
const byteByByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));
const fieldsOf = (source, options?) =>
  readTar(source, options)
    .map(({ read, ...fields }) => fields)
    .toArray();

test("each kind of entry has its fields, and the top folder is no entry", async () => {
  const common = { size: 0, modified: new Date(1e12), mode: 0o644 };
  const archive = buildTar([
    { name: "./", type: "5" },
    { name: "./d", type: "5", mode: 0o40750, size: 4096 },
    { name: "./d//f", data: "abc", mode: 0o4755 },
    symlink("s", "d/é"),
    { ...hardlink("h", "./d/f"), size: 3 },
    { name: "pipe", type: "6" },
    { name: "v7/", type: "\0", magic: "" },
    { name: "contiguous", type: "7" },
  ]);
  assert.deepEqual(await fieldsOf(archive), [
    { ...common, name: "d/", type: "directory", mode: 0o750 },
    { ...common, name: "d/f", type: "file", size: 3, mode: 0o755 },
    { ...common, name: "s", type: "symlink", size: 4, target: "d/é" },
    { ...common, name: "h", type: "hardlink", target: "d/f" },
    { ...common, name: "pipe", type: "other" },
    { ...common, name: "v7/", type: "directory" },
    { ...common, name: "contiguous", type: "file" },
  ]);
});

test("a symlink reads as its target, and a hard link never reads as empty", async () => {
  const entries = readTar(buildTar([symlink("s", "a"), hardlink("h", "a")])).values();
  assert.equal(await (await entries.next()).value.read().text(), "a");
  await rejects((await entries.next()).value.read().text(), TypeError, /hard link/);
  await entries.return();
});

test("pax records hold for one entry, and a global time for all after it", async () => {
  const archive = buildTar([
    pax({ comment: "a commit", mtime: 5 }, "g"),
    pax({ path: "new\nline=é", mtime: "-1.2509", size: 3, "SCHILY.xattr.user.a": "\0\n" }),
    { name: "short", data: "abc", size: 0 },
    file("next"),
  ]);
  for (const source of [archive, from(byteByByte(archive))]) {
    const found = (await fieldsOf(source)).map(({ name, size, modified }) => [
      name,
      size,
      +modified,
    ]);
    assert.deepEqual(found, [
      ["new\nline=é", 3, -1250],
      ["next", 0, 5000],
    ]);
  }
});

test("filter, forEach and flatMap work on entries, and what is not read is skipped", async () => {
  const seen = [];
  await readTar(THREE)
    .filter(async ({ name }) => name !== "b")
    .forEach(async (one) => seen.push(await one.read().text()));
  assert.deepEqual(seen, ["one", "three"]);
  assert.equal(
    await readTar(THREE)
      .flatMap((one) => one.read())
      .text(),
    "onetwothree",
  );
  const long = buildTar([file("a", noise(300_000)), file("b", "next")]);
  const starts = await readTar(long)
    .map((one) => one.read().first())
    .toArray();
  assert.equal(Buffer.from(starts[1]).toString(), "next");
});

test("reading an entry late or twice is a TypeError, even if it is empty", async () => {
  const archive = buildTar([file("a", "one"), file("empty")]);
  for (const one of [...(await readTar(archive).toArray()), await readTar(archive).first()]) {
    await rejects(one.read().text(), TypeError, /no longer/);
  }
  for (const flow of await readTar(archive)
    .map((one) => [one.read()])
    .toArray()) {
    await rejects(flow[0].text(), TypeError, /no longer/);
  }
  for await (const one of readTar(archive)) {
    await one.read().text();
    await rejects(one.read().text(), TypeError, /only once/);
  }
});

test("a read that waits for input fails when the next entry is asked for", async () => {
  const rest = gate();
  async function* source() {
    yield THREE.subarray(0, 513);
    await rest;
    yield THREE.subarray(513);
  }
  const entries = readTar(source()).values();
  const content = (await entries.next()).value.read().getReader();
  await content.read();
  const waiting = content.read();
  const second = entries.next();
  await rejects(waiting, TypeError, /no longer/);
  rest.open();
  assert.equal(await (await second).value.read().text(), "two");
  await entries.return();
});

test("an archive cut anywhere before its end marker is ERR_INCOMPLETE, read or skipped", async () => {
  const archive = buildTar([file("a", "one"), pax({ path: "b" }), file("_", "x".repeat(512))]);
  const marker = archive.length - END.length;
  for (let border = 0; border <= marker; border += 512) {
    for (const length of [border, border + 1, border + 511]) {
      await rejects(contents(archive.subarray(0, length)), "ERR_INCOMPLETE");
      await rejects(fieldsOf(archive.subarray(0, length)), "ERR_INCOMPLETE");
    }
  }
  await rejects(contents(archive.subarray(0, 513)), { path: "a" });
  assert.equal((await fieldsOf(archive.subarray(0, marker + 512))).length, 2);
  assert.deepEqual(await contents(END), {});
});

test("an error that a reader of the content swallows still fails the entries", async () => {
  const cut = readTar(THREE.subarray(0, 513));
  await rejects(
    cut.forEach(async (one) =>
      one
        .read()
        .text()
        .catch(() => {}),
    ),
    "ERR_INCOMPLETE",
  );
});

test("damaged headers are ERR_PARSE", async () => {
  const flipped = Buffer.from(THREE);
  flipped[1024] ^= 1;
  await rejects(contents(flipped), "ERR_PARSE", /byte 1024 .* checksum/);
  await rejects(contents(Buffer.alloc(2000, "text ")), "ERR_PARSE", /no tar archive/);
  await rejects(contents(Buffer.concat([THREE, THREE])), "ERR_PARSE", /end marker/);
  await rejects(contents(Buffer.from(THREE).fill(0, 1024, 2048)), "ERR_PARSE", /end marker/);
  for (const entries of [
    [{ name: "a", size: "12x" }],
    [{ name: "a", size: Buffer.alloc(12, 0xff) }],
    [{ name: "a", mtime: Buffer.alloc(12, 0x80) }],
    [{ name: "pax", type: "x", size: "-1" }],
    [pax({ size: "1e3" }), file("a")],
    [pax({ mtime: "soon" }), file("a")],
    [{ name: "pax", type: "x", data: "0 path=a\n" }, file("a")],
    [{ name: "pax", type: "x", data: "99 path=a\n" }, file("a")],
    [pax({ path: "an entry that never comes" })],
    [pax({ "GNU.sparse.size": 9, "GNU.sparse.map": "4,1,0,1" }), file("a", "12")],
    [pax({ "GNU.sparse.size": 9, "GNU.sparse.map": "0,1" }), file("a", "12")],
    [pax({ "GNU.sparse.major": 1, "GNU.sparse.realsize": 9 }), file("a", "2\n0\n0\n")],
  ]) {
    await rejects(contents(buildTar(entries)), "ERR_PARSE");
  }
});

test("the checksum after the end marker counts, and so does a cut there", async () => {
  const packed = gzipSync(THREE);
  assert.equal((await contents(packed)).c, "three");
  await rejects(contents(packed.subarray(0, -1)), "ERR_INCOMPLETE");
  packed[packed.length - 8] ^= 1;
  await rejects(contents(packed), "ERR_INTEGRITY");
});

test("what cannot be read is ERR_UNSUPPORTED", async () => {
  for (const source of [
    buildTar([{ name: "a", type: "M" }]),
    buildTar([{ name: "a", type: "S" }]),
    buildTar([pax({ "GNU.sparse.major": 2 }), file("a")]),
    Buffer.from("\xfd7zXZ\0\0", "latin1"),
  ]) {
    await rejects(contents(source), "ERR_UNSUPPORTED");
  }
});

test("a name that is not UTF-8 needs an encoding, and a backslash stays", async () => {
  const latin = buildTar([file(Buffer.from("café", "latin1")), pax({ path: "é" }), file("_")]);
  await rejects(contents(latin), "ERR_ENCODING", /encoding/);
  assert.deepEqual(await contents(latin, { encoding: "latin1" }), { café: "", é: "" });
  assert.deepEqual(await contents(buildTar([file("a\\x2db")])), { "a\\x2db": "" });
});

test("limits count skipped entries, holes, padding and headers", async () => {
  assert.equal((await fieldsOf(THREE, { maxBytes: 11, maxEntries: 3 })).length, 3);
  await rejects(fieldsOf(THREE, { maxBytes: 10 }), "ERR_LIMIT", /maxBytes/);
  await rejects(fieldsOf(THREE, { maxEntries: 2 }), "ERR_LIMIT", /maxEntries/);
  await rejects(fieldsOf(THREE, { maxArchiveBytes: 4000 }), "ERR_LIMIT", /maxArchiveBytes/);
  const hole = buildTar([pax({ "GNU.sparse.size": 2 ** 36 + 1 }), file("a")]);
  await rejects(fieldsOf(hole), "ERR_LIMIT", { limit: 2 ** 36 });
  const zeros = from(Array(100).fill(Buffer.alloc(2 ** 20)));
  await rejects(fieldsOf(zeros, { maxBytes: 1, maxEntries: 1 }), "ERR_LIMIT", /maxArchiveBytes/);
  await rejects(fieldsOf(header({ name: "a", type: "L", size: 2 ** 30 })), "ERR_LIMIT");
});

test("a size past 8 GiB is read from pax and from GNU's binary field", async () => {
  const size = 2 ** 33 + 2 ** 24;
  const binary = Buffer.from(`80${size.toString(16).padStart(22, "0")}`, "hex");
  for (const start of [
    [header({ name: "big", size: binary })],
    [entry(pax({ size })), header({ name: "big" })],
  ]) {
    const content = Array(size / 2 ** 24).fill(Buffer.alloc(2 ** 24));
    const found = await fieldsOf(from([...start, ...content, buildTar([file("after", "x")])]));
    assert.deepEqual(
      found.map((one) => one.size),
      [size, 1],
    );
  }
});

test("bad arguments are refused by name, and a missing file at the first read", async (t) => {
  throws(() => readTar(5), TypeError, /source/);
  throws(() => readTar(THREE, { encoding: "nope" }), TypeError, /encoding/);
  throws(() => readTar(THREE, { hash: "sha256" }), TypeError, /hash/);
  await rejects(contents(t.path("missing.tar")), "ENOENT");
});
