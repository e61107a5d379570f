import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { broadcast, from } from "@headrace/core";
import { write } from "@headrace/node";
import { createPool, pool } from "@headrace/workers";
import { probe, sinkContract } from "../../../support/contract.ts";
import {
  assert,
  listenerCount,
  openDescriptors,
  rejects,
  test,
  until,
} from "../../../support/index.ts";
import { chunksOf, fifoOf, MIB, noise, ownPool, sha256 } from "../../support.ts";

sinkContract("pool.hash", {
  run: async (flow, options) => [await pool.hash(flow, options)],
  input: noise(100_000),
  expected: [sha256(noise(100_000))],
});

test("hash gives the right digest on both sides of every block border", async () => {
  const borders = [0, 16 * 1024, 16 * 1024 + MIB, 4 * MIB, 16 * 1024 + 6 * MIB];
  for (const size of borders.flatMap((at) => [Math.max(at - 1, 0), at, at + 1])) {
    const bytes = noise(size);
    assert.equal(await pool.hash(bytes), sha256(bytes), `${size} bytes`);
    assert.equal(
      await pool.hash(chunksOf(bytes, 70_001)),
      sha256(bytes),
      `${size} bytes in chunks`,
    );
  }
});

test("hash takes any data but a bare string", async () => {
  const bytes = new TextEncoder().encode("é😀");
  const forms = [bytes.buffer, new Blob([bytes]), new Response(bytes), ["é\ud83d", "\ude00"]];
  for (const data of forms) assert.equal(await pool.hash(data), sha256(bytes));
  await rejects(pool.hash("file.txt"), TypeError, /hashFile\(path\)/);
  await rejects(pool.hash(7), TypeError, /^data must be/);
  await rejects(pool.hash([{}]), TypeError, /chunk must be/);
});

test("hash covers just the view of a subarray or a pooled Buffer, and leaves it usable", async () => {
  const whole = noise(3 * MIB);
  const pooled = Buffer.from("abc");
  const words = new Uint16Array(whole.buffer, 2, 10);
  assert.equal(await pool.hash(whole.subarray(5, 2 * MIB)), sha256(noise(2 * MIB).slice(5)));
  assert.equal(await pool.hash(words), sha256(noise(22).slice(2)));
  assert.equal(await pool.hash(pooled), sha256("abc"));
  assert.equal(sha256(whole), sha256(noise(3 * MIB)));
  assert.equal(`${pooled}${Buffer.from("def")}`, "abcdef");
});

test("hash and hashFile take another algorithm, and refuse an unknown one by name", async (t) => {
  writeFileSync(t.path("a"), "abc");
  for (const algorithm of ["md5", "sha1", "sha512"]) {
    const expected = createHash(algorithm).update("abc").digest("hex");
    assert.equal(await pool.hash(["abc"], { algorithm }), expected);
    assert.equal(await pool.hashFile(t.path("a"), { algorithm }), expected);
  }
  await rejects(pool.hash(["abc"], { algorithm: "sha257" }), /^algorithm .*sha257/);
  await rejects(pool.hashFile(t.path("a"), { algorithm: "sha257" }), /^algorithm .*sha257/);
  await rejects(pool.hashFile(t.path("a"), "md5"), TypeError, /^options/);
});

test("more streams than threads are hashed at once, also from one source", async (t) => {
  const small = ownPool(t, 2);
  const bytes = noise(7 * MIB);
  const source = broadcast(chunksOf(bytes, 65_536));
  const flows = Array.from({ length: 7 }, () => source.subscribe());
  const digests = await Promise.all(flows.map((flow) => small.hash(flow)));
  assert.deepEqual(digests, Array(7).fill(sha256(bytes)));
});

test("stalled streams do not starve other work on their thread", async (t) => {
  const single = ownPool(t, 1);
  const controller = new AbortController();
  const sources = [1, 2, 3].map(() => probe([noise(2 * MIB)], { after: "stall" }));
  const stalled = sources.map((source) => single.hash(source, { signal: controller.signal }));
  await Promise.all(sources.map((source) => source.stalled));
  writeFileSync(t.path("a"), noise(5 * MIB));
  assert.equal(await single.hash(["abc"]), sha256("abc"));
  assert.equal(await single.hashFile(t.path("a")), sha256(noise(5 * MIB)));
  controller.abort();
  await Promise.all(stalled.map((hashing) => rejects(hashing, controller.signal.reason)));
});

test("hashFile hashes files of any size, with true progress, and closes them", async (t) => {
  for (const size of [0, 3, 256 * 1024, 4 * MIB, 4 * MIB + 1, 13 * MIB + 5]) {
    writeFileSync(t.path("a"), noise(size));
    const reports = [];
    const onProgress = (report) => reports.push(report);
    assert.equal(
      await pool.hashFile(pathToFileURL(t.path("a")), { onProgress }),
      sha256(noise(size)),
    );
    assert.equal(openDescriptors(t.dir), 0);
    assert.deepEqual(
      reports.filter(({ done }) => done),
      [reports.at(-1)],
    );
    assert.equal(reports.at(-1).bytes, size);
    if (size > 0) assert.equal(reports[0].total, size);
  }
});

test("hashFile reads a FIFO, and a /proc file that claims to be empty", async (t) => {
  assert.equal(await pool.hashFile(fifoOf(t, noise(300_000))), sha256(noise(300_000)));
  assert.equal(await pool.hashFile("/proc/version"), sha256(readFileSync("/proc/version")));
});

test("hashFile names the path of a missing file and of a folder", async (t) => {
  await rejects(pool.hashFile(t.path("none")), { code: "ENOENT", path: t.path("none") });
  await rejects(pool.hashFile(t.dir), { code: "EISDIR", path: t.dir });
  await rejects(pool.hashFile(7), TypeError, /^path/);
});

test("hashFile stops at an abort or a failing onProgress, and closes the file", async (t) => {
  writeFileSync(t.path("huge"), "");
  truncateSync(t.path("huge"), 2 ** 40);
  const controller = new AbortController();
  const { signal } = controller;
  const error = new Error("Enough");
  const abort = () => controller.abort(error);
  await rejects(pool.hashFile(t.path("huge"), { signal, onProgress: abort }), error);
  await rejects(pool.hashFile(t.path("huge"), { signal }), error);
  const fail = () => {
    throw error;
  };
  await rejects(pool.hashFile(t.path("huge"), { onProgress: fail }), error);
  assert.equal(openDescriptors(t.dir), 0);
  assert.equal(listenerCount(signal), 0);
});

test("a large file that waits for its turn can be aborted", async (t) => {
  const single = ownPool(t, 1);
  writeFileSync(t.path("huge"), "");
  truncateSync(t.path("huge"), 2 ** 40);
  const first = new AbortController();
  let running: Promise<string>;
  await new Promise((onProgress) => {
    running = single.hashFile(t.path("huge"), { signal: first.signal, onProgress });
  });
  const signal = AbortSignal.timeout(30);
  await rejects(single.hashFile(t.path("huge"), { signal }), { name: "TimeoutError" });
  first.abort();
  await rejects(running, first.signal.reason);
});

test("a large file shares its thread, and closing the pool closes it", async (t) => {
  const single = ownPool(t, 1);
  writeFileSync(t.path("huge"), "");
  truncateSync(t.path("huge"), 2 ** 40);
  const hashing = rejects(single.hashFile(t.path("huge")), "ERR_WORKER", /closed/);
  await until(() => openDescriptors(t.dir) > 0);
  assert.equal(await single.hash(noise(3 * MIB)), sha256(noise(3 * MIB)));
  await single.close();
  assert.equal(openDescriptors(t.dir), 0);
  await hashing;
});

test("many files are hashed at once", async (t) => {
  const names = Array.from({ length: 300 }, (_, index) => `${index}`);
  for (const name of names) writeFileSync(t.path(name), name);
  assert.deepEqual(
    await Promise.all(names.map((n) => pool.hashFile(t.path(n)))),
    names.map(sha256),
  );
});

test("write hashes on the pool, and commits nothing if the integrity is wrong", async (t) => {
  const bytes = noise(6 * MIB + 3);
  const written = await write(t.path("a"), chunksOf(bytes, 50_000), { hash: "sha256", pool });
  assert.equal(written.hash, sha256(bytes));
  const integrity = `sha256:${sha256("other")}`;
  await rejects(write(t.path("b"), from(bytes), { integrity, pool }), "ERR_INTEGRITY");
  assert.ok(!existsSync(t.path("b")));
});

test("a write on a closed pool fails and commits nothing", async (t) => {
  const closed = createPool();
  await closed.close();
  await rejects(write(t.path("a"), noise(MIB), { hash: "sha256", pool: closed }), "ERR_WORKER");
  assert.ok(!existsSync(t.path("a")));
});
