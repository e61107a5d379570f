import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gunzipSync, gzipSync, inflateRawSync } from "node:zlib";
import { from } from "@headrace/core";
import { pool } from "@headrace/workers";
import { stageContract } from "../../support/contract.ts";
import { assert, rejects, runtime, test, throws } from "../../support/index.ts";
import { chunksOf, MIB, noise, ownPool, range, sha256 } from "../support.ts";

const compress = (data, options = {}, on = pool) =>
  from(data).pipeThrough(on.gzip(options)).bytes();
const table = Buffer.from(
  range(150_000)
    .map((n) => `${n},${(n * 7919) % 1000},Zürich,ok\n`)
    .join(""),
);

stageContract("pool.gzip", {
  make: () => pool.gzip(),
  input: table.subarray(0, 1.5 * MIB),
  expected: table.subarray(0, 1.5 * MIB),
  view: (items) => gunzipSync(Buffer.concat(items)),
  beforeError: null,
});

test("gzip round-trips input that ends on either side of a block border", async () => {
  for (const border of [0, MIB, 2 * MIB - 32 * 1024]) {
    for (const size of [Math.max(border - 1, 0), border, border + 1]) {
      const bytes = table.subarray(0, size);
      assert.equal(sha256(gunzipSync(await compress(bytes))), sha256(bytes), `${size} bytes`);
    }
  }
  assert.equal(gunzipSync(await compress([])).length, 0);
  assert.equal(`${gunzipSync(await compress(["é", "\ud83d", "\ude00"]))}`, "é😀");
});

test("gzip gives one member that the gzip tool accepts", async (t) => {
  const packed = await compress(table);
  assert.equal(sha256(inflateRawSync(packed.subarray(10, -8))), sha256(table));
  writeFileSync(t.path("a.gz"), packed);
  const unpacked = execFileSync(t.needs("gzip"), ["-dc", t.path("a.gz")], { maxBuffer: 16 * MIB });
  assert.equal(sha256(unpacked), sha256(table));
});

test("a block refers back into the one before, so the output is at most 1% larger", async (t) => {
  if (runtime === "deno") t.skip("Deno's zlib ignores a dictionary when it compresses");
  assert.ok((await compress(table)).length <= gzipSync(table).length * 1.01);
  const unit = noise(20_000);
  const packed = await compress(Array(200).fill(unit));
  assert.ok(packed.length < gzipSync(Buffer.concat(Array(200).fill(unit))).length + unit.length);
});

test("neither chunk borders nor the number of threads change gzip's bytes", async (t) => {
  const expected = sha256(await compress(table));
  assert.equal(sha256(await compress(chunksOf(table, 33_333), {}, ownPool(t, 1))), expected);
});

test("gzip takes a level, and bytes that do not compress", async () => {
  const sizes = [];
  for (const level of [0, 1, 9]) {
    const packed = await compress(table.subarray(0, 1.2 * MIB), { level });
    assert.equal(sha256(gunzipSync(packed)), sha256(table.subarray(0, 1.2 * MIB)));
    sizes.push(packed.length);
  }
  assert.ok(sizes[0] > 1.2 * MIB && sizes[0] > sizes[1] && sizes[1] > sizes[2], `${sizes}`);
  assert.equal(sha256(gunzipSync(await compress(noise(3 * MIB)))), sha256(noise(3 * MIB)));
});

test("one thread can compress a stream and hash the result", async (t) => {
  const single = ownPool(t, 1);
  const digest = await single.hash(from(table).pipeThrough(single.gzip()));
  assert.equal(digest, sha256(await compress(table)));
});

test("gzip refuses a bad level and an item that is no chunk", async () => {
  for (const level of [-1, 10, 1.5]) throws(() => pool.gzip({ level }), RangeError, /^level/);
  await rejects(compress([{}]), TypeError, /chunk must be/);
});
