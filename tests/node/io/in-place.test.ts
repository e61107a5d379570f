import { randomBytes } from "node:crypto";
import fs from "node:fs";
import process from "node:process";
import { Readable } from "node:stream";
import { concat, from } from "@headrace/core";
import { copy, openWriter, read, write, writeAt } from "@headrace/node";
import {
  assert,
  fc,
  gate,
  openDescriptors,
  property,
  rejects,
  test,
  until,
} from "../../support/index.ts";
import { runUnprivileged } from "../../support/launch.ts";
import { makeTree } from "../../support/tree.ts";

const text = (path) => fs.readFileSync(path, "utf8");
const inPlace = { atomic: false, durable: false };

/** Gives the test a temp folder of its own, to see what is left there. */
function useTempFolder(t, folder) {
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  t.defer(() => {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  });
}

test("a write that fails before its first byte leaves the old file, and makes no new one", async (t) => {
  const failure = new Error("from the source");
  async function* emptyThenFailing() {
    yield* ["", new Uint8Array()];
    throw failure;
  }
  const failures = [
    [() => concat("", read(t.path("missing"))), {}, "ENOENT"],
    [emptyThenFailing, {}, failure],
    [() => from([{ id: 1 }]), {}, TypeError],
    [() => "too long", { maxBytes: 3 }, "ERR_LIMIT"],
    [() => ["x".repeat(300_000), "y".repeat(300_000)], { maxBytes: 400_000 }, "ERR_LIMIT"],
  ];
  makeTree(t.dir, { out: "old" });
  for (const [source, options, error] of failures) {
    for (const path of [t.path("out"), t.path("new/out")]) {
      await rejects(write(path, source(), { ...inPlace, ...options }), error);
      await rejects(writeAt(path, 0, source(), options), error);
    }
    assert.deepEqual([fs.readdirSync(t.dir), text(t.path("out"))], [["out"], "old"]);
  }
  await rejects(write(t.path("out"), from(["too long"]), { ...inPlace, maxBytes: 3 }), "ERR_LIMIT");
  assert.equal(text(t.path("out")), "old");
});

test("a refused chmod leaves the old file", async (t) => {
  if (process.getuid() !== 0) t.skip("only root can give a file away");
  makeTree(t.dir, { out: "old", source: "new" });
  fs.chownSync(t.path("out"), 1234, 1234);
  fs.chmodSync(t.path("out"), 0o666);
  const { stdout, stderr } = await runUnprivileged(
    t,
    `import { copy, openWriter, write, writeAt } from "@headrace/node";
    const show = (error) => console.log(error.code);
    await write("out", "new", { atomic: false, mode: 0o600 }).catch(show);
    await openWriter("out", { atomic: false, mode: 0o600 }).catch(show);
    await writeAt("out", 0, "new", { mode: 0o600 }).catch(show);
    await copy("source", "out", { atomic: false }).catch(show);`,
  );
  assert.equal(stdout, "EPERM\n".repeat(4), stderr);
  assert.equal(text(t.path("out")), "old");
});

test("a writer that ends without a byte keeps the old file, unless it is closed", async (t) => {
  const path = `${makeTree(t.dir, { out: "old" })}/out`;
  await (await openWriter(path, inPlace)).abort();
  await rejects(read(t.path("missing")).pipeTo(await openWriter(path, inPlace)), "ENOENT");
  assert.equal(text(path), "old");
  await (await openWriter(path, inPlace)).close();
  assert.equal(text(path), "");
});

test("no data, and less data than before, leave nothing of the old file", async (t) => {
  makeTree(t.dir, { empty: "", short: "ab" });
  const path = t.path("out");
  for (const [replace, expected] of [
    [() => write(path, "", inPlace), ""],
    [() => write(path, from([]), inPlace), ""],
    [() => copy(t.path("empty"), path, inPlace), ""],
    [() => copy(t.path("short"), path, inPlace), "ab"],
  ]) {
    fs.writeFileSync(path, "old data");
    await replace();
    assert.equal(text(path), expected);
  }
  fs.writeFileSync(path, Buffer.alloc(30_000_000, 1));
  const writer = await openWriter(path, inPlace);
  for (let i = 0; i < 20; i++) void writer.writeAt(i * 1_000_000 + 5, Buffer.alloc(999_995, 2));
  await writer.close();
  const written = fs.readFileSync(path);
  assert.deepEqual([written.length, written.indexOf(1), written.at(-1)], [20_000_000, -1, 2]);
});

for (const [size, headSize] of [
  [10, 4],
  [700_000, 3_000_000],
  [5_000_000, 3_000_000],
]) {
  test(`a source that opens its destination late reads the ${size} old bytes`, async (t) => {
    const [path, head] = [t.path("a"), t.path("head")];
    const [old, first] = [randomBytes(size), randomBytes(headSize)];
    fs.writeFileSync(head, first);
    fs.symlinkSync("a", t.path("link"));
    useTempFolder(t, makeTree(t.path("temp"), ["./"]));
    async function* afterTheFirstWrite() {
      yield first;
      await until(() => !fs.readFileSync(path).equals(old));
      yield* read(t.path("link"));
    }
    for (const source of [
      () => from([head, path]).flatMap((name) => read(name)),
      afterTheFirstWrite,
      () => Readable.from(afterTheFirstWrite()),
    ]) {
      fs.writeFileSync(path, old);
      await write(path, source(), inPlace);
      assert.ok(fs.readFileSync(path).equals(Buffer.concat([first, old])));
      fs.writeFileSync(path, old);
      await writeAt(path, 3, source());
      assert.ok(fs.readFileSync(path).equals(Buffer.concat([old.subarray(0, 3), first, old])));
    }
    assert.deepEqual([fs.readdirSync(t.path("temp")), openDescriptors(t.dir)], [[], 0]);
  });
}

test("any range that a source reads late is that of the old file, wherever in it the write began", async (t) => {
  const path = t.path("out");
  const old = randomBytes(2_500_000);
  const offset = fc.oneof(fc.nat(3_000_000), fc.constantFrom(0, 1_048_575, 1_048_576, 2_500_000));
  await property(
    [offset.filter((position) => position < old.length), offset, offset, offset],
    async (position, headSize, start, length) => {
      fs.writeFileSync(path, old);
      const head = Buffer.alloc(300_000 + headSize, 7);
      async function* source() {
        yield head;
        yield* read(path, { start, end: start + length });
      }
      await writeAt(path, position, source());
      const added = Buffer.concat([head, old.subarray(start, start + length)]);
      const expected = Buffer.alloc(Math.max(old.length, position + added.length));
      expected.set(old);
      expected.set(added, position);
      assert.ok(fs.readFileSync(path).equals(expected));
    },
    { numRuns: 20 },
  );
});

test("a read that is no part of the source sees the file grow", async (t) => {
  const path = `${makeTree(t.dir, { out: "old" })}/out`;
  const end = gate();
  const writing = write(path, concat("new", end), inPlace);
  await until(() => text(path) === "new");
  assert.equal(await read(path).text(), "new");
  end.open("er");
  await writing;
  assert.equal(await read(path).text(), "newer");
});

test("a file that is piped into its own writer, or given as a Blob, is not destroyed", async (t) => {
  const path = t.path("out");
  const old = randomBytes(5_000_000);
  fs.writeFileSync(path, old);
  const writer = await openWriter(path, inPlace);
  await read(path)
    .map((chunk) => chunk.map((byte) => ~byte))
    .pipeTo(writer);
  const inverted = old.map((byte) => ~byte);
  assert.ok(fs.readFileSync(path).equals(inverted));
  const blob = globalThis.Bun?.file(path) ?? (await fs.openAsBlob(path));
  await write(path, blob.slice(1), inPlace);
  assert.ok(fs.readFileSync(path).equals(inverted.subarray(1)));
  assert.equal(openDescriptors(t.dir), 0);
});

test("without a temp folder, a write in place works, and one that needs the old content says so", async (t) => {
  const path = t.path("out");
  const old = randomBytes(3_000_000);
  const first = new Uint8Array(2_000_000);
  fs.writeFileSync(path, old);
  useTempFolder(t, `${path}/nowhere`);
  const piping = read(path).pipeTo(await openWriter(path, inPlace));
  await rejects(piping, { code: "ERR_SOURCE_CHANGED", path }, /write was stopped/);
  assert.ok(fs.readFileSync(path).equals(old));
  async function* late() {
    yield first;
    yield* read(path);
  }
  await rejects(write(path, late(), inPlace), { code: "ERR_SOURCE_CHANGED", path }, /is lost/);
  assert.equal((await write(path, from([first, first]), inPlace)).bytes, 4_000_000);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a read that is under way keeps the old content, or fails where that cannot be saved", async (t) => {
  const path = t.path("out");
  const old = randomBytes(3_000_000);
  const next = "b".repeat(old.length);
  function readDuring(data) {
    fs.writeFileSync(path, old);
    return read(path)
      .map(async (chunk, index) => {
        if (index === 0) await write(path, data, inPlace);
        return chunk;
      })
      .bytes();
  }
  for (const data of [next, from([next])]) {
    assert.ok(old.equals(await readDuring(data)));
    assert.ok(text(path) === next);
  }
  useTempFolder(t, `${path}/nowhere`);
  await rejects(readDuring(next), "ERR_SOURCE_CHANGED", /is lost/);
  assert.ok(text(path) === next);
  assert.equal(openDescriptors(t.dir), 0);
});
