import { Buffer } from "node:buffer";
import { setImmediate } from "node:timers/promises";
import { constants, deflateRawSync, gzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { flowOf, toFeed } from "@headrace/core/internal";
import { gunzip } from "@headrace/node";
import { inflateFeed } from "../../../packages/node/src/compression/inflate/inflate.ts";
import { cutAt, failsAfter, inPieces, outcome } from "../../support/cuts.ts";
import { assert, fc, property, rejects, test } from "../../support/index.ts";
import { noise, sha256 } from "../../support/origin.ts";

const hex = (size) => Buffer.from(Buffer.from(noise(size / 2)).toString("hex"));
const unfinished = { finishFlush: constants.Z_SYNC_FLUSH };
// The header of a block of type 3, which is reserved.
const BAD_BLOCK = Buffer.from("\x07the rest");
const damagedAfter = (content, options = {}) =>
  Buffer.concat([gzipSync(content, { ...unfinished, ...options }), BAD_BLOCK]);

async function assertGivesAll(data, content, sizes) {
  for (const size of sizes) {
    const { items, error } = await outcome(inPieces(data, size), gunzip());
    assert.deepEqual([error.code, error.offset], ["ERR_PARSE", 10]);
    const good = Buffer.concat(items);
    assert.deepEqual([size, good.length, sha256(good)], [size, content.length, sha256(content)]);
  }
}

test("gunzip gives everything before a damaged block, at every cut of a small input", async () => {
  const text = "to be or not to be, ".repeat(9);
  const join = (chunks) => Buffer.concat(chunks).toString();
  const error = await rejects(failsAfter(damagedAfter(text), gunzip, text, join), "ERR_PARSE");
  assert.equal(error.cause.code, "Z_DATA_ERROR");
});

// All but the first are longer than the input that is kept, so a block's start has to be found.
const kinds = {
  "a short stream": () => [hex(700_000)],
  "dynamic blocks": () => [hex(6_000_000)],
  "fixed blocks": () => [hex(4_000_000), { strategy: constants.Z_FIXED }],
  "stored blocks": () => [noise(3_000_000)],
  "stored blocks that hold deflate data": () => [deflateRawSync(hex(5_400_000)), { level: 0 }],
  "data that ends in a long run": () => [Buffer.concat([hex(5_400_000), Buffer.alloc(9_000_000)])],
};
for (const [kind, make] of Object.entries(kinds)) {
  test(`gunzip gives everything before damage in ${kind}, whatever the chunks`, async () => {
    const [content, options] = make();
    const data = damagedAfter(content, options);
    await assertGivesAll(data, content, [4999, 65_536, data.length]);
  });
}

test("gunzip gives everything before damage to a slow consumer too", async () => {
  const content = hex(2_400_000);
  const chunks = [];
  const reading = from(damagedAfter(content))
    .pipeThrough(gunzip())
    .forEach(async (chunk) => {
      // The chunk is the consumer's to change.
      chunks.push(Buffer.from(chunk));
      chunk.fill(0);
      for (let turn = 0; turn < 200; turn++) await setImmediate();
    });
  await rejects(reading, "ERR_PARSE");
  assert.equal(sha256(Buffer.concat(chunks)), sha256(content));
});

test("gunzip counts what it recovers against maxBytes", async () => {
  const { items, error } = await outcome([damagedAfter(hex(1000))], gunzip({ maxBytes: 600 }));
  assert.deepEqual([error.code, Buffer.concat(items).length], ["ERR_LIMIT", 600]);
});

test("overwritten gzip data gives one outcome, wherever its chunks end", () => {
  const whole = gzipSync(hex(5_400_000));
  const run = async (chunks) => {
    const { items, error } = await outcome(chunks, gunzip());
    return [sha256(Buffer.concat(items)), error.message];
  };
  return property(
    [fc.nat(whole.length - 100_000), fc.nat(255), fc.array(fc.nat(), { minLength: 3 })],
    async (fromEnd, seed, places) => {
      const data = Buffer.from(whole);
      data.set(noise(60_000, seed), whole.length - 70_000 - fromEnd);
      assert.deepEqual(await run(cutAt(data, places)), await run([data]));
    },
    { numRuns: 8 },
  );
});

test("bare deflate data is inflated as far as it is good", async () => {
  const content = hex(400_000);
  const run = async (data) => {
    const chunks = [];
    const flow = flowOf(inflateFeed(toFeed(inPieces(data, 50_000)), "deflate"));
    const code = await flow.forEach((chunk) => void chunks.push(chunk)).catch(({ code }) => code);
    assert.equal(sha256(Buffer.concat(chunks)), sha256(content));
    return code;
  };
  const cut = deflateRawSync(content, unfinished);
  assert.equal(await run(deflateRawSync(content)), undefined);
  assert.equal(await run(cut), "ERR_INCOMPLETE");
  assert.equal(await run(Buffer.concat([cut, BAD_BLOCK])), "ERR_PARSE");
});
