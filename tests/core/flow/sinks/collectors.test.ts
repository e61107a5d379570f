import { from, HeadraceError } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import { assert, rejects, runtime, test, throws, tick } from "../../../support/index.ts";
import { range, utf8 } from "../samples.ts";

test("each collector has its answer for an empty flow", async () => {
  assert.deepEqual(await from([]).toArray(), []);
  assert.equal(await from([]).first(), undefined);
  assert.equal(await from([]).reduce(() => 1, "start"), "start");
  assert.equal(await from([]).reduce(() => 1, undefined), undefined);
  assert.equal(await from([]).text(), "");
  assert.deepEqual(await from([]).bytes(), new Uint8Array(0));
  await rejects(from([]).json(), "ERR_PARSE");
});

test("reduce folds in order, whether its callback waits or not", async () => {
  const fold = (text, item, index) => `${text} ${index}${item}`;
  const waiting = (text, item, index, signal) =>
    tick().then(() => signal.aborted || fold(text, item, index));
  for (const fn of [fold, waiting]) assert.equal(await from(["a", "b"]).reduce(fn, ">"), "> 0a 1b");
});

test("forEach finishes each call before the next, and stops at the first that throws", async () => {
  const log = [];
  const run = from(range(5)).forEach(async (n, index) => {
    log.push(`start ${index}`);
    await tick();
    if (n === 1) throw new RangeError("No more");
    log.push(`end ${index}`);
  });
  await rejects(run, RangeError);
  assert.deepEqual(log, ["start 0", "end 0", "start 1"]);
});

test("text and bytes join strings and bytes that are cut inside a character", async () => {
  const horse = utf8("🐎");
  assert.equal(await from(["a", horse.subarray(0, 1), horse.subarray(1), "b"]).text(), "a🐎b");
  assert.deepEqual(await from(probe(["a\ud83d", "\udc0e", horse, "b"])).bytes(), utf8("a🐎🐎b"));
  assert.deepEqual(await from(["a", horse.buffer, "b"]).bytes(), utf8("a🐎b"));
  const long = `a${"🐎".repeat(100_000)}`;
  assert.equal(await from(long).text(), long);
  assert.equal(await from(utf8(long)).text(), long);
});

test("bytes gives an array of its own, also for one chunk", async () => {
  const chunk = new Uint8Array([0, 255, 128]);
  const bytes = await from(chunk.subarray(1)).bytes();
  chunk.fill(0);
  assert.deepEqual(new Uint8Array(bytes.buffer), new Uint8Array([255, 128]));
});

test("text follows a byte-order mark or the encoding that it is given", async () => {
  assert.equal(await from(new Uint8Array([0xff, 0xfe, 0xe9, 0])).text(), "é");
  assert.equal(await from(new Uint8Array([0x80])).text({ encoding: "windows-1252" }), "€");
  assert.deepEqual(await from(utf8("\ufeff[1]")).json(), [1]);
});

test("text fails at a bad byte without waiting for more input", async () => {
  const source = probe([new Uint8Array([97, 98, 99, 100, 0xff, 101])], { after: "stall" });
  await rejects(from(source).text(), "ERR_ENCODING", { offset: 4 });
  assert.equal(source.releases, 1);
  await rejects(from(utf8("abcé").subarray(0, 4)).text(), "ERR_ENCODING", { offset: 3 });
});

for (const collector of ["text", "bytes", "json"]) {
  test(`${collector} allows exactly maxBytes, counted as UTF-8, and then stops its source`, async () => {
    const chunks = ['"é', '€🐎"'];
    assert.ok(await from(chunks)[collector]({ maxBytes: 11 }));
    const source = probe(chunks, { after: "stall" });
    await rejects(from(source)[collector]({ maxBytes: 10 }), HeadraceError, "ERR_LIMIT", {
      limit: 10,
    });
    assert.equal(source.releases, 1);
  });

  test(`${collector} refuses items that are not chunks`, async () => {
    await rejects(from(["a", { id: 1 }])[collector](), TypeError, /is an object.*formatNdjson/);
    await rejects(from([null])[collector](), TypeError, /is null/);
  });
}

test("text that no string can hold is ERR_LIMIT", async (t) => {
  if (runtime === "bun") t.skip("Bun's strings reach 2 GiB");
  // The pieces are joined without a copy, so this takes little memory.
  const piece = "x".repeat(65_536);
  await rejects(
    from(range(20_000))
      .map(() => piece)
      .text(),
    "ERR_LIMIT",
    /lines\(\)/,
  );
});

test("json keeps the parser's error as the cause", async () => {
  const error = await rejects(from("{}\n{}").json(), "ERR_PARSE", /parseNdjson/);
  assert.ok(error.cause instanceof SyntaxError);
});

test("toResponse encodes text and keeps the status and headers", async () => {
  const response = from(["é", utf8("b")]).toResponse({ status: 201, headers: { etag: '"1"' } });
  assert.deepEqual([response.status, response.headers.get("etag")], [201, '"1"']);
  assert.equal(await response.text(), "éb");
});

test("toResponse reads on demand, and cancelling its body releases the source", async () => {
  const source = probe(["a", "b"]);
  const response = from(source).toResponse();
  await tick(3);
  assert.equal(source.pulls, 0);
  await response.body.cancel();
  assert.equal(source.releases, 1);
});

test("toResponse releases the source when its init is refused", async () => {
  const source = probe(["a"]);
  throws(() => from(source).toResponse({ status: 1 }), RangeError);
  await tick(3);
  assert.equal(source.releases, 1);
});
