import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs";
import { concat, from } from "@headrace/core";
import { openWriter, writeAt } from "@headrace/node";
import { sinkContract } from "../../support/contract.ts";
import {
  assert,
  fc,
  gate,
  listenerCount,
  openDescriptors,
  property,
  rejects,
  runScript,
  test,
  throws,
  tick,
  until,
} from "../../support/index.ts";

const text = (path) => fs.readFileSync(path, "utf8");
const sha256 = (data) => createHash("sha256").update(data).digest("hex");

function assertNothingLeft(t) {
  assert.deepEqual([fs.readdirSync(t.dir), openDescriptors(t.dir)], [[], 0]);
}

sinkContract("a FileWriter", {
  async run(flow, options, t) {
    await flow.pipeTo(await openWriter(t.path("out")), options);
    const content = new Uint8Array(fs.readFileSync(t.path("out")));
    fs.rmSync(t.path("out"));
    return content;
  },
  input: new Uint8Array(randomBytes(100_000)),
  held: (t) => openDescriptors(t.dir),
  afterFailure: assertNothingLeft,
  failing: {
    run: async (flow, _, t) => flow.pipeTo(await openWriter(t.path("out"), { maxBytes: 10 })),
    error: "ERR_LIMIT",
  },
});

test("the file and the result appear at close, and closing twice is harmless", async (t) => {
  const path = t.path("out");
  const { signal } = new AbortController();
  const writer = await openWriter(path, { hash: "sha256", signal });
  await writer.write("ab");
  await writer.flush();
  assert.ok(!fs.existsSync(path));
  throws(() => writer.result, TypeError, /close/);
  await Promise.all([writer.close(), writer.close()]);
  await writer.abort();
  assert.deepEqual(writer.result, { path, bytes: 2, hash: sha256("ab") });
  assert.deepEqual([text(path), openDescriptors(t.dir), listenerCount(signal)], ["ab", 0, 0]);
  await rejects(writer.write("late"), TypeError, /closed/);
});

const size = fc.oneof(fc.nat(20), fc.constantFrom(70_000, 300_000, 3_000_000));
const position = fc.oneof(fc.nat(40), fc.nat(3_000_000));
const call = fc.record({
  kind: fc.constantFrom("write", "write", "text", "writeAt", "writeAt", "command", "truncate"),
  size,
  position,
  awaited: fc.constantFrom(false, false, false, false, false, true),
});

async function assertAsModel(t, calls) {
  const writer = await openWriter(t.path("out"), { hash: "sha256", durable: false });
  let model = Buffer.alloc(0);
  let cursor = 0;
  const put = (at, bytes) => {
    if (bytes.length > 0 && at + bytes.length > model.length)
      model = Buffer.concat([model], at + bytes.length);
    if (bytes.length > 0) model.set(bytes, at);
    return at + bytes.length;
  };
  for (const [index, { kind, size, position, awaited }] of calls.entries()) {
    const data = Buffer.alloc(size, 33 + (index % 90));
    let done;
    if (kind === "truncate") {
      done = writer.truncate(position);
      model = Buffer.concat([model], position);
      cursor = Math.min(cursor, position);
    } else if (kind === "writeAt") {
      done = writer.writeAt(position, data);
      put(position, data);
    } else if (kind === "command") {
      done = writer.write({ type: "write", position, data });
      cursor = put(position, data);
    } else {
      done = writer.write(kind === "text" ? data.toString() : data);
      cursor = put(cursor, data);
    }
    if (awaited) await done;
  }
  await writer.close();
  assert.ok(fs.readFileSync(t.path("out")).equals(model), "the file differs");
  assert.deepEqual([writer.result.bytes, writer.result.hash], [model.length, sha256(model)]);
}

test(
  "any calls, awaited or not, give the file and the hash of a plain array",
  (t) =>
    property([fc.array(call, { maxLength: 25, size: "max" })], (calls) => assertAsModel(t, calls), {
      numRuns: 30,
    }),
  { timeout: 60_000 },
);

test(
  "writes and cuts that overtake a block in flight still come after it",
  async (t) => {
    const flight = { kind: "write", size: 30_000_000 };
    const flood = Array.from({ length: 300 }, (_, i) => ({
      kind: "writeAt",
      size: 10,
      position: i * 20,
    }));
    await assertAsModel(t, [flight, { kind: "writeAt", size: 10, position: 29_999_995 }, ...flood]);
    await assertAsModel(t, [flight, { kind: "truncate", position: 100, size: 0 }, ...flood]);
  },
  { timeout: 60_000 },
);

test("a caller who never awaits gets synchronous writes, not a growing heap", async (t) => {
  const writer = await openWriter(t.path("out"), { atomic: false, durable: false });
  const line = `${"x".repeat(999)}\n`;
  for (let i = 0; i < 40_000; i++) void writer.write(line);
  assert.ok(fs.statSync(t.path("out")).size > 28_000_000);
  await writer.close();
  assert.ok(text(t.path("out")) === line.repeat(40_000));
});

test("a caller who awaits may refill the chunk, and lets the event loop turn", async (t) => {
  const writer = await openWriter(t.path("out"));
  const expected = [];
  for (const length of [3, 300_000]) {
    const buffer = Buffer.alloc(length);
    for (let round = 0; round < 4; round++) {
      await writer.write(buffer.fill(round));
      expected.push(Buffer.from(buffer));
    }
  }
  let turned = false;
  setImmediate(() => (turned = true));
  const line = "x".repeat(100);
  for (let i = 0; i < 200_000; i++) await writer.write(line);
  assert.ok(turned);
  await writer.close();
  assert.ok(
    fs
      .readFileSync(t.path("out"))
      .equals(Buffer.concat([...expected, Buffer.from(line.repeat(200_000))])),
  );
});

test("it is a WritableStream that takes the File System standard's commands", async (t) => {
  const commands = [
    "Hello, world",
    { type: "write", position: 7, data: "W" },
    { type: "write", data: new TextEncoder().encode("O") },
    { type: "seek", position: 0 },
    "J",
    { type: "truncate", size: 10 },
  ];
  const native = new ReadableStream({
    start(controller) {
      for (const command of commands) controller.enqueue(command);
      controller.close();
    },
  });
  for (const source of [native, from(commands)]) {
    const writer = await openWriter(t.path("out"));
    assert.ok(writer instanceof WritableStream);
    await source.pipeTo(writer);
    await writer.close();
    assert.deepEqual([text(t.path("out")), writer.result.bytes], ["Jello, WOr", 10]);
  }
});

test("piping and direct writes can take turns", async (t) => {
  const writer = await openWriter(t.path("out"));
  void writer.write("head,");
  await from(["bo", "dy"]).pipeTo(writer, { preventClose: true });
  void writer.write(",foot");
  await writer.close();
  assert.equal(text(t.path("out")), "head,body,foot");
});

test("a refused call that is awaited leaves the writer usable", async (t) => {
  const writer = await openWriter(t.path("out"));
  for (const bad of [NaN, -1, 1.5])
    await rejects(writer.writeAt(bad, "x"), RangeError, /^position/);
  await rejects(writer.truncate(-1), RangeError, /^size/);
  await rejects(writer.write(42), TypeError, /chunk/);
  await rejects(writer.write({ type: "jump" }), TypeError, /^type/);
  await writer.write("fine");
  await writer.close();
  assert.equal(text(t.path("out")), "fine");
});

test("a failed or refused write that nobody awaited still fails close", async (t) => {
  const refused = await openWriter(t.path("out"));
  void refused.writeAt(-1, "x");
  void refused.write("fine");
  await rejects(refused.close(), RangeError, /^position/);
  const failed = await openWriter(t.path("out"), { maxBytes: 3 });
  void failed.write(new Uint8Array(4));
  void failed.write("more");
  await tick(5);
  await rejects(failed.close(), "ERR_LIMIT");
  assertNothingLeft(t);
});

test("a failed write has released the file when it rejects", async (t) => {
  const writer = await openWriter(t.path("out"), { maxBytes: 3 });
  await rejects(writer.write(new Uint8Array(4)), "ERR_LIMIT");
  assertNothingLeft(t);
});

test("abort, a signal and disposal each leave nothing, and close then rejects", async (t) => {
  const reason = new Error("enough");
  for (const [end, error] of [
    [(writer) => writer.abort(reason), reason],
    [(writer) => writer.getWriter().abort(reason), undefined],
    [(_, controller) => controller.abort(reason), reason],
    [(writer) => writer[Symbol.asyncDispose](), { name: "AbortError" }],
  ]) {
    const controller = new AbortController();
    const writer = await openWriter(t.path("out"), controller);
    void writer.write(new Uint8Array(5_000_000));
    await end(writer, controller);
    if (error) await rejects(writer.close(), error);
    assertNothingLeft(t);
    assert.equal(listenerCount(controller.signal), 0);
  }
});

test("a signal that aborts before or during opening leaves nothing", async (t) => {
  await rejects(openWriter(t.path("out"), { signal: AbortSignal.abort() }), { name: "AbortError" });
  const controller = new AbortController();
  const opening = openWriter(t.path("out"), controller);
  controller.abort();
  await rejects(opening, { name: "AbortError" });
  assertNothingLeft(t);
});

test("disposal waits for a close that is under way", async (t) => {
  const writer = await openWriter(t.path("out"));
  void writer.write("kept");
  void writer.close();
  await writer[Symbol.asyncDispose]();
  assert.equal(text(t.path("out")), "kept");
});

test("a close that waits for its turn can be aborted", async (t) => {
  const end = gate();
  const ahead = writeAt(t.path("out"), 0, concat("ahead", end));
  const writer = await openWriter(t.path("out"));
  const closing = rejects(writer.close(), { name: "AbortError" });
  await until(() => fs.existsSync(t.path("out")));
  await writer.abort();
  await closing;
  end.open("");
  await ahead;
  assert.deepEqual([fs.readdirSync(t.dir), text(t.path("out"))], [["out"], "ahead"]);
});

test("when one of two writers fails, the other commits nothing", async (t) => {
  const writers = [await openWriter(t.path("a")), await openWriter(t.path("b"), { maxBytes: 3 })];
  await rejects(from("four").pipeToAll(writers), "ERR_LIMIT");
  assertNothingLeft(t);
});

test("integrity is checked on the file as it ends up", async (t) => {
  const options = { integrity: `sha256:${sha256("ab")}` };
  const wrong = await openWriter(t.path("out"), options);
  void wrong.write("ab");
  void wrong.writeAt(0, "x");
  await rejects(wrong.close(), { code: "ERR_INTEGRITY", actual: sha256("xb") });
  await rejects(openWriter(t.path("out"), { ...options, atomic: false }), TypeError, /atomic/);
  assertNothingLeft(t);
  const right = await openWriter(t.path("out"), options);
  void right.writeAt(1, "b");
  void right.writeAt(0, "a");
  await right.close();
  assert.equal(text(t.path("out")), "ab");
});

test("a device takes no positions", async () => {
  const writer = await openWriter("/dev/null");
  await rejects(writer.writeAt(1, "x"), TypeError, /in order/);
  await writer.close();
});

test("await using aborts a writer that an error keeps from closing", async (t) => {
  const { stdout } = await runScript(
    t,
    `import { readdirSync } from "node:fs"; import { openWriter } from "@headrace/node";
    try {
      await using writer = await openWriter("out");
      await writer.write("half");
      throw new Error("boom");
    } catch { console.log(JSON.stringify(readdirSync("."))); }`,
  );
  assert.equal(stdout, "[]\n");
});

test("abort works while the stream is locked, and the holder of the lock hears of it", async (t) => {
  const reason = new Error("enough");
  const writer = await openWriter(t.path("out"));
  const holder = writer.getWriter();
  await holder.write("a");
  await writer.abort(reason);
  assertNothingLeft(t);
  await rejects(holder.write("b"), reason);
  await rejects(holder.closed, reason);
});
