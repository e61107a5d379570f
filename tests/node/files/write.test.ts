import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { concat, from, progress } from "@headrace/core";
import { read, write, writeAt } from "@headrace/node";
import { sinkContract } from "../../support/contract.ts";
import {
  assert,
  fc,
  gate,
  openDescriptors,
  property,
  rejects,
  runScript,
  test,
  until,
} from "../../support/index.ts";

const text = (path) => fs.readFileSync(path, "utf8");
const digest = (data, algorithm = "sha256", as = "hex") =>
  createHash(algorithm).update(data).digest(as);
const input = new Uint8Array(randomBytes(100_000));

function old(t) {
  fs.writeFileSync(t.path("out"), "old");
  return t.path("out");
}

function assertUntouched(t) {
  assert.deepEqual(fs.readdirSync(t.dir), ["out"]);
  assert.equal(text(t.path("out")), "old");
  assert.equal(openDescriptors(t.dir), 0);
}

const held = (t) => openDescriptors(t.dir);
const saved = async (writing) => new Uint8Array(fs.readFileSync((await writing).path));

sinkContract("write", {
  run: (flow, options, t) => saved(write(old(t), flow, { ...options, hash: "sha256" })),
  input,
  held,
  afterFailure: assertUntouched,
  failing: { run: (flow, _, t) => write(old(t), flow, { maxBytes: 10 }), error: "ERR_LIMIT" },
});

sinkContract("write in place", {
  run: (flow, options, t) => saved(write(old(t), flow, { ...options, atomic: false })),
  input,
  held,
});

sinkContract("writeAt", {
  run: (flow, options, t) => saved(writeAt(old(t), 0, flow, options)),
  input,
  held,
});

test("write takes every kind of data, and makes the folders", async (t) => {
  const bytes = new TextEncoder().encode("-é😀-");
  const inner = bytes.subarray(1, -1);
  const kinds = [
    "é😀",
    inner,
    inner.slice().buffer,
    new DataView(bytes.buffer, 1, inner.length),
    new Blob(["é😀"]),
    new Response("é😀"),
    new Request("http://localhost/", { method: "POST", body: "é😀" }),
    ["é", "\ud83d", "", new Uint8Array(), "\ude00"],
    Readable.from([inner]),
    new Blob([inner]).stream(),
    Promise.resolve("é😀"),
  ];
  for (const [index, data] of kinds.entries()) {
    const path = t.path("a", `b${index}`, "out");
    assert.deepEqual(await write(pathToFileURL(path), data), { path, bytes: 6 });
    assert.equal(text(path), "é😀");
  }
  assert.deepEqual(await write(t.path("empty"), []), { path: t.path("empty"), bytes: 0 });
  assert.equal(text(t.path("empty")), "");
});

test("any mix of small and large chunks gives the same file and hash", async (t) => {
  const size = fc.oneof(fc.nat(50), fc.constantFrom(16_383, 65_537, 262_144, 700_001));
  const chunk = fc.tuple(size, fc.constantFrom("a", "é", "😀", 7));
  await property(
    [fc.array(chunk, { maxLength: 12 })],
    async (plan) => {
      const chunks = plan.map(([n, unit]) => (unit === 7 ? Buffer.alloc(n, n) : unit.repeat(n)));
      const expected = Buffer.concat(chunks.map((item) => Buffer.from(item)));
      const path = t.path("out");
      const written = await write(path, chunks, { hash: "SHA-256", durable: false });
      assert.deepEqual(written, { path, bytes: expected.length, hash: digest(expected) });
      assert.ok(fs.readFileSync(path).equals(expected));
    },
    { numRuns: 30 },
  );
});

test("a surrogate pair survives a border at the end of a text block", async (t) => {
  const start = "a".repeat(20_000);
  await write(t.path("out"), [`${start}\ud83d`, "\ude00", "\ud83d"]);
  assert.equal(text(t.path("out")), `${start}😀\ufffd`);
});

test("a generator that refills one buffer, behind concat and progress, gives the right file", async (t) => {
  for (const size of [10, 300_000]) {
    function* refilled() {
      const buffer = new Uint8Array(size);
      for (let round = 1; round <= 5; round++) yield buffer.fill(round);
    }
    await write(t.path("out"), concat("x", refilled()).pipeThrough(progress(() => {})));
    const parts = [1, 2, 3, 4, 5].map((round) => Buffer.alloc(size, round));
    assert.ok(fs.readFileSync(t.path("out")).equals(Buffer.concat([Buffer.from("x"), ...parts])));
  }
});

test("bad options are refused by name, and the source stays usable", async (t) => {
  const source = from("data");
  for (const [name, value] of [
    ["exists", "overwrite"],
    ["atomic", 1],
    ["durable", "yes"],
    ["hash", "sha257"],
    ["integrity", "sha256-short"],
    ["integrity", `sha256:${"z".repeat(64)}`],
    ["integrity", ""],
    ["pool", {}],
    ["mode", 0o10000],
    ["mode", "644"],
    ["maxBytes", -1],
    ["onProgress", true],
    ["signal", {}],
  ]) {
    await rejects(write(old(t), source, { [name]: value }), new RegExp(`^${name} must be`));
  }
  assert.equal(await source.text(), "data");
  await rejects(write(old(t), 42), TypeError, /^data/);
  await rejects(write(old(t), ["fine", { id: 1 }]), TypeError, /formatNdjson/);
  assertUntouched(t);
});

test("a folder as the target, or a file as a folder, keeps its code and names the path", async (t) => {
  await rejects(write(t.dir, "x"), { code: "EISDIR", path: t.dir });
  await rejects(write(`${t.path("new")}/`, "x"), "EISDIR");
  const path = `${old(t)}/inside`;
  await rejects(write(path, "x"), { code: "ENOTDIR", path });
  assertUntouched(t);
});

test("a failed response or a missing source leaves the old file, even in place", async (t) => {
  for (const atomic of [true, false]) {
    const response = new Response("Not found", { status: 404 });
    await rejects(write(old(t), response, { atomic }), { code: "ERR_HTTP_STATUS", status: 404 });
    await rejects(write(old(t), read(t.path("no")), { atomic }), {
      code: "ENOENT",
      path: t.path("no"),
    });
    await rejects(write(old(t), new Blob(["12345"]), { atomic, maxBytes: 4 }), "ERR_LIMIT");
    assertUntouched(t);
  }
});

test("integrity takes both spellings, beside another hash, and a mismatch commits nothing", async (t) => {
  for (const atomic of [true, false]) {
    const wrong = { atomic, integrity: `sha256:${digest("other")}` };
    const fields = { code: "ERR_INTEGRITY", expected: digest("other"), actual: digest("new") };
    await rejects(write(old(t), "new", wrong), fields, { path: t.path("out") });
    assertUntouched(t);
    for (const integrity of [
      `sha512-${digest("new", "sha512", "base64")}`,
      `SHA256:${digest("new").toUpperCase()}`,
    ]) {
      const written = await write(old(t), "new", { atomic, integrity, hash: "md5" });
      assert.deepEqual([written.hash, text(written.path)], [digest("new", "md5"), "new"]);
    }
  }
});

test("maxBytes counts bytes, and allows exactly that many", async (t) => {
  await rejects(write(old(t), "ééé", { maxBytes: 5 }), { code: "ERR_LIMIT", limit: 5 });
  assertUntouched(t);
  assert.equal((await write(old(t), "ééé", { maxBytes: 6 })).bytes, 6);
});

test("progress counts bytes written, knows the total, and is done once the file is in place", async (t) => {
  fs.writeFileSync(t.path("in"), Buffer.alloc(3_000_000));
  for (const data of [
    read(t.path("in")),
    "é".repeat(1_500_000),
    [new Uint8Array(3_000_000)],
    new Blob([new Uint8Array(3_000_000)]),
  ]) {
    const path = t.path(`out${fs.readdirSync(t.dir).length}`);
    const reports = [];
    await write(path, data, {
      onProgress: (report) => reports.push({ ...report, there: fs.existsSync(path) }),
    });
    assert.ok(reports.length > 1 && reports.every(({ total }) => total === 3_000_000));
    assert.deepEqual(
      reports.filter(({ done }) => done),
      [reports.at(-1)],
    );
    assert.ok(reports.every(({ done, there }) => done === there));
    assert.equal(reports.at(-1).bytes, 3_000_000);
  }
});

test("a progress callback that throws fails the write, even while the source is quiet", async (t) => {
  const error = new Error("from the callback");
  const onProgress = () => {
    throw error;
  };
  await rejects(write(old(t), concat("some", new ReadableStream()), { onProgress }), error);
  assertUntouched(t);
});

test("one huge chunk can be aborted part of the way", async (t) => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await rejects(write(old(t), new Uint8Array(40_000_000), { ...options, atomic: false }), {
    name: "AbortError",
  });
  assert.ok(fs.statSync(t.path("out")).size < 20_000_000);
});

test("in place, a quiet source's bytes reach the file, and those before an error stay", async (t) => {
  const go = gate();
  const error = new Error("from the source");
  async function* source() {
    yield "first,";
    await go;
    yield "second";
    throw error;
  }
  const writing = write(old(t), source(), { atomic: false });
  await until(() => text(t.path("out")) === "first,");
  go.open();
  await rejects(writing, error);
  assert.equal(text(t.path("out")), "first,second");
});

test("writing a file in place from itself does not destroy it", async (t) => {
  const path = t.path("out");
  const data = randomBytes(3_000_000);
  fs.writeFileSync(path, data);
  fs.linkSync(path, t.path("hard"));
  async function* hidden() {
    yield* read(path);
  }
  for (const source of [() => read(path), () => concat("", read(t.path("hard"))), hidden]) {
    await write(path, source(), { atomic: false });
    assert.ok(fs.readFileSync(path).equals(data));
  }
  await writeAt(path, 1_500_000, read(path));
  assert.ok(fs.readFileSync(path).equals(Buffer.concat([data.subarray(0, 1_500_000), data])));
});

test("a full disk leaves the old file and no temp file", async (t) => {
  old(t);
  const { stdout, stderr } = await runScript(
    t,
    `import { openWriter, write } from "@headrace/node";
    const show = (error) => console.log(error.code, error.path, error.message.includes(".tmp"));
    await write("out", new Uint8Array(300_000)).catch(show);
    await write("out", Array(10_000).fill("ten bytes.")).catch(show);
    for (const count of [1, 200]) {
      const writer = await openWriter("out");
      for (let i = 0; i < count; i++) void writer.write(new Uint8Array(100_000));
      await writer.close().catch(show);
    }`,
    { ulimit: "-f 64" },
  );
  assert.equal(stdout, "EFBIG out false\n".repeat(4), stderr);
  assertUntouched(t);
});

test("writeAt keeps the other bytes, fills a gap with zeros, and reports what it wrote", async (t) => {
  const path = old(t);
  assert.deepEqual(await writeAt(path, 1, "L", { hash: "md5" }), {
    path,
    bytes: 1,
    hash: digest("L", "md5"),
  });
  await writeAt(path, 5, ["e", "nd"], { durable: true });
  await writeAt(path, 100, "");
  assert.equal(text(path), "oLd\0\0end");
  await writeAt(t.path("new", "file"), 1, "x", { durable: true, mode: 0o640 });
  assert.equal(text(t.path("new", "file")), "\0x");
  assert.equal(fs.statSync(t.path("new", "file")).mode & 0o777, 0o640);
});

test("writeAt refuses a bad position or option before any I/O", async (t) => {
  for (const position of [NaN, -1, 1.5, 2 ** 53]) {
    await rejects(writeAt(t.path("a", "b"), position, "x"), RangeError, /^position/);
  }
  await rejects(writeAt(t.path("a"), 0, "x", { atomic: true }), TypeError, /^atomic/);
  assert.deepEqual(fs.readdirSync(t.dir), []);
});

test("offsets above 4 GiB work", async (t) => {
  const start = 2 ** 32 + 5;
  await writeAt(old(t), start, "far");
  assert.equal(fs.statSync(t.path("out")).size, start + 3);
  assert.equal(await read(t.path("out"), { start: start - 1 }).text(), "\0far");
  assert.equal(await read(t.path("out"), { end: 8 }).text(), "old\0\0\0\0\0");
});
