import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { openPartial } from "@headrace/node";
import { assertAborts, withIdleSignal } from "../../../support/contract/checks.ts";
import { probe, sinkContract } from "../../../support/contract.ts";
import {
  assert,
  contains,
  fc,
  gate,
  openDescriptors,
  property,
  rejects,
  test,
} from "../../../support/index.ts";
import { noise, sha256 } from "../../../support/origin.ts";

const open = (t, options = {}) => openPartial(t.path("out"), { size: 11, ...options });
const listing = (t) => readdirSync(t.dir).sort();
const saved = (t) => readFileSync(t.path("out"), "utf8");
const gaps = (file) => file.missing().map(({ start, end }) => `${start}-${end}`);
const integrityOf = (text) => `sha256:${sha256(text)}`;

function assertLeft(t, names) {
  assert.deepEqual(listing(t), names);
  assert.equal(openDescriptors(t.dir), 0);
}

async function leave(t, options = {}) {
  const file = await open(t, options);
  await file.writeAt(6, "world");
  await file.close();
}

sinkContract("a partial file's writeAt", {
  input: noise(3000),
  async run(flow, options, t) {
    const file = await open(t, { size: 2 ** 40 });
    try {
      await file.writeAt(0, flow, options);
      assert.deepEqual(gaps(file), [`3000-${2 ** 40}`]);
      return new Uint8Array(readFileSync(t.path("out.part")));
    } finally {
      await file.discard();
    }
  },
  held: (t) => openDescriptors(t.dir),
  afterFailure: (t) => assert.deepEqual(listing(t), []),
});

test("puts pieces together in any order, and the file appears at the commit", async (t) => {
  const reports = [];
  await withIdleSignal(async (signal) => {
    const file = await open(t, { hash: "sha256", signal, onProgress: (p) => reports.push(p) });
    await file.writeAt(8, new Blob(["rld"]));
    await file.writeAt(2, ["l", new TextEncoder().encode("l")]);
    assert.deepEqual(gaps(file), ["0-2", "4-8"]);
    void file.writeAt(4, new Response("o wo"));
    void file.writeAt(0, new TextEncoder().encode("he").buffer);
    assert.ok(!existsSync(t.path("out")));
    const result = await file.commit();
    assert.deepEqual(result, { path: t.path("out"), bytes: 11, hash: sha256("hello world") });
    await file.discard();
  });
  assert.equal(saved(t), "hello world");
  assertLeft(t, ["out"]);
  assert.deepEqual([reports[0].bytes, reports[0].total], [3, 11]);
  assert.deepEqual(
    reports.filter(({ done }) => done).map(({ bytes }) => bytes),
    [11],
  );
});

test("unawaited writes, overlapping or not, match an array, across a reopening", async (t) => {
  const size = 40;
  const writes = fc.array(fc.tuple(fc.nat(size), fc.nat(12)), { maxLength: 6 });
  const check = async (...sessions) => {
    const model = Array(size).fill(0);
    let value = 0;
    for (const session of sessions) {
      const file = await open(t, { size });
      for (const [start, most] of session) {
        const length = Math.min(most, size - start);
        model.fill(++value, start, start + length);
        void file.writeAt(start, new Uint8Array(length).fill(value));
      }
      await file.close();
    }
    const file = await open(t, { size, hash: "sha256", durable: false });
    const zeros = model.map((byte) => (byte ? "x" : "0")).join("");
    const expected = [...zeros.matchAll(/0+/g)].map((m) => `${m.index}-${m.index + m[0].length}`);
    assert.deepEqual(gaps(file), expected);
    for (const { start, end } of file.missing())
      await file.writeAt(start, new Uint8Array(end - start));
    assert.equal((await file.commit()).hash, sha256(Uint8Array.from(model)));
    assert.deepEqual([...readFileSync(t.path("out"))], model);
  };
  await property([writes, writes], check, { numRuns: 25 });
});

test("the hash is right when bytes that were already hashed are written over", async (t) => {
  const bytes = noise(9 * 2 ** 20);
  const file = await open(t, { size: bytes.length, hash: "sha256" });
  await file.writeAt(0, bytes);
  await file.writeAt(5, "other");
  bytes.set(Buffer.from("other"), 5);
  assert.equal((await file.commit()).hash, sha256(bytes));
});

test("an incomplete commit is ERR_INCOMPLETE and keeps what it has", async (t) => {
  const file = await open(t);
  await file.writeAt(6, "world");
  await rejects(file.commit(), "ERR_INCOMPLETE", { expected: 11, actual: 5, path: t.path("out") });
  contains(readFileSync(t.path("out.part.json"), "utf8"), "[[6,11]]");
  await file.writeAt(0, "hello ");
  await file.commit();
  assert.equal(saved(t), "hello world");
});

test("a wrong digest commits nothing, and the bad piece can be written again", async (t) => {
  writeFileSync(t.path("out"), "old");
  const file = await open(t, { integrity: integrityOf("hello world") });
  await file.writeAt(0, "hello wor1d");
  await rejects(file.commit(), "ERR_INTEGRITY", { actual: sha256("hello wor1d") });
  await file.writeAt(9, "l");
  await rejects(file.commit({ integrity: integrityOf("other") }), "ERR_INTEGRITY");
  assert.equal(saved(t), "old");
  await file.commit();
  assert.equal(saved(t), "hello world");
  assertLeft(t, ["out"]);
});

test("close keeps the bytes for the same size and id, and for no other", async (t) => {
  for (const [options, expected] of [
    [{ id: "a" }, "0-6"],
    [{ id: "b" }, "0-11"],
    [{}, "0-11"],
    [{ id: "a", size: 12 }, "0-12"],
  ]) {
    await leave(t, { id: "a" });
    assertLeft(t, ["out.part", "out.part.json"]);
    const file = await open(t, options);
    assert.deepEqual(gaps(file), [expected]);
    await file.discard();
    assertLeft(t, []);
  }
});

test("goes on from a state file of format version 1", async (t) => {
  copyFileSync(new URL("./fixtures/v1-partial.state", import.meta.url), t.path("out.part.json"));
  writeFileSync(t.path("out.part"), "he????world");
  const file = await open(t, { id: "upload-7" });
  assert.deepEqual(gaps(file), ["2-6"]);
  await file.writeAt(2, "llo ");
  await file.commit();
  assert.equal(saved(t), "hello world");
});

test("leaves the files of a later format version alone", async (t) => {
  writeFileSync(t.path("out.part.json"), `{"version":2,"checksum":"${sha256('{"version":2}')}"}`);
  writeFileSync(t.path("out.part"), "later");
  await rejects(open(t), "ERR_UNSUPPORTED", /version 2/);
  assertLeft(t, ["out.part", "out.part.json"]);
  assert.equal(readFileSync(t.path("out.part"), "utf8"), "later");
});

test("a second opener gets ERR_LOCKED while the first lives", async (t) => {
  const file = await open(t);
  await file.writeAt(6, "world");
  await rejects(open(t, { id: "other" }), "ERR_LOCKED", { path: t.path("out") });
  await file.close();
  const next = await open(t);
  assert.deepEqual(gaps(next), ["0-6"]);
  await next.close();
});

test("an abort stops the writes, saves the state and frees the file", async (t) => {
  const source = probe(["world"], { after: "stall" });
  let file;
  async function call(signal) {
    file = await open(t, { signal });
    await file.writeAt(6, source);
  }
  await assertAborts(call, () => source.stalled);
  await rejects(file.commit(), /The test aborts/);
  await file.close();
  assertLeft(t, ["out.part", "out.part.json"]);
  contains(readFileSync(t.path("out.part.json"), "utf8"), "[[6,11]]");
  await assertAborts((signal) => open(t, { id: "other", signal }));
  assertLeft(t, ["out.part", "out.part.json"]);
});

test("a stalled stream holds up no other write, and disposal stops it", async (t) => {
  const file = await open(t);
  const source = probe(["he"], { after: "stall" });
  const stopped = rejects(file.writeAt(0, source), { name: "AbortError" });
  await source.stalled;
  await file.writeAt(6, "world");
  await file[Symbol.asyncDispose]();
  await stopped;
  contains(readFileSync(t.path("out.part.json"), "utf8"), "[[0,2],[6,11]]");
  assertLeft(t, ["out.part", "out.part.json"]);
});

test("commit waits for a stream under way, and can be aborted meanwhile", async (t) => {
  const rest = gate();
  async function* slowly() {
    yield "hello ";
    yield await rest;
  }
  const file = await open(t);
  const writing = file.writeAt(0, slowly());
  const committing = file.commit();
  await rejects(file.writeAt(0, "x"), TypeError, /being committed/);
  rest.open("world");
  await Promise.all([writing, committing]);
  assert.equal(saved(t), "hello world");

  const next = await open(t);
  const source = probe(["he"], { after: "stall" });
  const stopped = rejects(next.writeAt(0, source), { name: "AbortError" });
  await assertAborts(
    (signal) => next.commit({ signal }),
    () => source.stalled,
  );
  await stopped;
  assertLeft(t, ["out", "out.part", "out.part.json"]);
});

test("exists is settled at the commit, and a taken name loses nothing", async (t) => {
  const file = await open(t, { exists: "fail" });
  await file.writeAt(0, "hello world");
  writeFileSync(t.path("out"), "old");
  await rejects(file.commit(), "EEXIST", { path: t.path("out") });
  assertLeft(t, ["out", "out.part", "out.part.json"]);
  await rejects(open(t, { exists: "fail" }), "EEXIST");
  assert.equal((await (await open(t, { exists: "number" })).commit()).path, t.path("out_1"));
  assert.equal(readFileSync(t.path("out_1"), "utf8"), "hello world");
  assertLeft(t, ["out", "out_1"]);
});

test("its files are no more open than the target, whose mode is kept", async (t) => {
  const modeOf = (name) => statSync(t.path(name)).mode & 0o777;
  writeFileSync(t.path("out"), "old", { mode: 0o400 });
  await leave(t);
  assert.deepEqual([modeOf("out.part"), modeOf("out.part.json")], [0o600, 0o600]);
  const file = await open(t);
  await file.writeAt(0, "hello ");
  await file.commit();
  assert.equal(modeOf("out"), 0o400);
});

test("an empty file commits at once, and an unused one leaves nothing", async (t) => {
  await (await open(t)).close();
  assertLeft(t, []);
  assert.equal((await (await open(t, { size: 0 })).commit()).bytes, 0);
  assert.equal(saved(t), "");
});

test("works above 4 GiB", async (t) => {
  const size = 2 ** 32 + 10;
  const file = await open(t, { size });
  await file.writeAt(size - 5, "world");
  await file.close();
  assert.equal(statSync(t.path("out.part")).size, size);
  const next = await open(t, { size });
  assert.deepEqual(gaps(next), [`0-${size - 5}`]);
  await next.discard();
});

test("refuses bad arguments by name, and stays usable", async (t) => {
  await rejects(openPartial(t.path("out")), TypeError, /^options/);
  await rejects(open(t, { size: undefined }), TypeError, /^size/);
  await rejects(open(t, { size: 1.5 }), RangeError, /^size/);
  await rejects(open(t, { id: 7 }), TypeError, /^id/);
  await rejects(open(t, { atomic: false }), TypeError, /^atomic/);
  await rejects(open(t, { maxBytes: 10 }), "ERR_LIMIT");
  await rejects(openPartial(t.dir, { size: 1 }), "EISDIR");
  execFileSync(t.needs("mkfifo"), [t.path("pipe")]);
  await rejects(openPartial(t.path("pipe"), { size: 1 }), "ERR_UNSUPPORTED");
  assertLeft(t, ["pipe"]);
  const file = await open(t);
  for (const at of [NaN, -1, 1.5]) await rejects(file.writeAt(at, "x"), RangeError, /^position/);
  await rejects(file.writeAt(7, "world"), RangeError, /past the end/);
  await rejects(file.writeAt(0, 7), TypeError, /^data/);
  await rejects(file.commit({ integrity: "abc" }), TypeError, /^integrity/);
  assert.deepEqual(gaps(file), ["0-11"]);
  await file.close();
  await rejects(file.writeAt(0, "x"), TypeError, /closed/);
  await rejects(file.commit(), TypeError, /closed/);
});
