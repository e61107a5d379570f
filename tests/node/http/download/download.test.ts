import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { inspect } from "node:util";
import { brotliCompressSync, constants, deflateSync, gzipSync } from "node:zlib";
import { download } from "@headrace/node";
import { assertAborts, watchingProcess, withIdleSignal } from "../../../support/contract/checks.ts";
import { assert, gate, lacks, openDescriptors, rejects, test } from "../../../support/index.ts";
import { inTurn, noise, sha256, startOrigin } from "../../../support/origin.ts";
import { assertSaved, big, content, get, integrityOf, listing } from "./setup.ts";

test("saves a file with one plain GET, and then holds nothing", async (t) => {
  const origin = await startOrigin(t, { content: big });
  await watchingProcess(async () => {
    const result = await withIdleSignal((signal) => get(t, origin, { signal, hash: "sha256" }));
    const file = { path: t.path("out"), bytes: big.length, hash: sha256(big) };
    assert.deepEqual(result, { ...file, url: origin.url, resumedBytes: 0 });
  });
  assertSaved(t, big);
  assert.deepEqual(origin.ranges(), [undefined]);
  assert.equal(origin.requests[0].headers["accept-encoding"], "identity");
  await origin.idle();
});

test("a 404 is not retried, leaves no file and keeps an old one", async (t) => {
  const origin = await startOrigin(t, { misbehave: () => ({ status: 404 }) });
  await rejects(get(t, origin), "ERR_HTTP_STATUS", { status: 404 });
  assert.equal(origin.requests.length, 1);
  assert.deepEqual(listing(t), []);
  writeFileSync(t.path("out"), content);
  await rejects(get(t, origin), "ERR_HTTP_STATUS");
  assertSaved(t);
});

test("retries 429 and 503 with backoff, up to retries", async (t) => {
  const origin = await startOrigin(t, { misbehave: inTurn({ status: 429 }, { status: 503 }) });
  const seen = [];
  await get(t, origin, { retryDelay: 8, onRetry: (retry) => seen.push(retry) });
  assertSaved(t);
  assert.deepEqual(
    seen.map(({ attempt, error }) => `${attempt} ${error.status}`),
    ["1 429", "2 503"],
  );
  assert.ok(seen[0].delay >= 4 && seen[0].delay <= 8 && seen[1].delay >= 8);
  origin.misbehave = () => ({ status: 503 });
  await rejects(get(t, origin, { retries: 2 }), "ERR_HTTP_STATUS", { status: 503 });
  assert.equal(origin.requests.length, 6);
});

test("honours Retry-After up to a minute, and an abort ends the wait", async (t) => {
  for (const [seconds, expected] of [
    ["7", 7000],
    ["86400", 60_000],
  ]) {
    const misbehave = () => ({ status: 429, headers: { "retry-after": seconds } });
    const origin = await startOrigin(t, { misbehave });
    const retry = gate();
    const call = (signal) => get(t, origin, { signal, onRetry: retry.open });
    await watchingProcess(() => assertAborts(call, () => retry));
    assert.equal((await retry).delay, expected);
  }
  assert.deepEqual(listing(t), []);
});

test("the final name appears only when the file is complete", async (t) => {
  const resume = gate();
  const origin = await startOrigin(t, { misbehave: () => ({ stallAfter: 999, resume }) });
  const started = gate();
  const done = get(t, origin, { onProgress: started.open });
  await started;
  assert.ok(!existsSync(t.path("out")));
  resume.open();
  await done;
  assertSaved(t);
});

test("saves a body with no length, and an empty one", async (t) => {
  for (const connections of [1, 3]) {
    for (const framing of [undefined, "chunked", "close"]) {
      for (const bytes of [content, new Uint8Array()]) {
        const origin = await startOrigin(t, { content: bytes, misbehave: () => ({ framing }) });
        const result = await get(t, origin, { connections, retries: 0, hash: "sha256" });
        assert.deepEqual([result.bytes, result.hash], [bytes.length, sha256(bytes)]);
        assertSaved(t, bytes);
      }
    }
  }
});

const codings = {
  gzip: gzipSync,
  deflate: deflateSync,
  br: (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }),
};
for (const [coding, compress] of Object.entries(codings)) {
  test(`saves ${coding} that was not asked for decoded, with no total or ranges`, async (t) => {
    const headers = { "content-encoding": coding };
    const origin = await startOrigin(t, { content: compress(big) });
    origin.misbehave = (_, n) => ({ headers, dropAfter: n === 1 ? 500_000 : undefined });
    const reports = [];
    await get(t, origin, { connections: 4, onProgress: (report) => reports.push(report) });
    assertSaved(t, big);
    assert.deepEqual(origin.ranges(), ["bytes=0-", undefined, undefined]);
    assert.ok(reports.every(({ total }) => total === undefined));
  });
}

test("an empty body that claims to be compressed is saved empty", async (t) => {
  const misbehave = () => ({ headers: { "content-encoding": "gzip" } });
  await get(t, await startOrigin(t, { content: new Uint8Array(), misbehave }), { retries: 0 });
  assertSaved(t, new Uint8Array());
});

test("a coding that not every runtime decodes is refused, not saved as it came", async (t) => {
  // A Zstandard frame that holds "hi".
  const frame = Buffer.from("28b52ffd20021100006869", "hex");
  const misbehave = () => ({ headers: { "content-encoding": "zstd" } });
  const origin = await startOrigin(t, { content: frame, misbehave });
  await rejects(get(t, origin), "ERR_UNSUPPORTED", /zstd/);
  assert.deepEqual(listing(t), []);
});

test("compressed content that ends early is not saved", async (t) => {
  const misbehave = () => ({ headers: { "content-encoding": "gzip" }, dropAfter: 500 });
  const origin = await startOrigin(t, { content: gzipSync(content), misbehave });
  await rejects(get(t, origin, { retries: 1 }), "ERR_INCOMPLETE");
  assert.deepEqual(listing(t), []);
});

test("checks integrity, and a mismatch leaves the old file and no part", async (t) => {
  const origin = await startOrigin(t);
  await get(t, origin, { integrity: integrityOf(content) });
  origin.content = noise(1000, 1);
  await rejects(get(t, origin, { integrity: integrityOf(content) }), "ERR_INTEGRITY");
  assertSaved(t);
  assert.equal(origin.requests.length, 2);
});

test("maxBytes refuses a declared size at once, and an undeclared one at the limit", async (t) => {
  for (const fault of [{ stallAfter: 1 }, { framing: "chunked" }]) {
    const origin = await startOrigin(t, { misbehave: () => fault });
    await rejects(get(t, origin, { maxBytes: 999 }), "ERR_LIMIT", { limit: 999 });
    assert.deepEqual(listing(t), []);
    await origin.idle();
  }
  await get(t, await startOrigin(t), { maxBytes: 1000 });
  assertSaved(t);
});

test("reports progress with speed and time left, and done once the file is there", async (t) => {
  const origin = await startOrigin(t, { misbehave: inTurn({ dropAfter: 400 }) });
  const reports = [];
  const onProgress = (report) => reports.push({ ...report, there: existsSync(t.path("out")) });
  await get(t, origin, { onProgress });
  const { bytes, total, fraction, etaSeconds, bytesPerSecond } = reports[0];
  assert.deepEqual([bytes, total, fraction], [400, 1000, 0.4]);
  assert.ok(etaSeconds > 0 && bytesPerSecond > 0);
  assert.deepEqual(
    reports.filter(({ done }) => done).map(({ bytes, there }) => [bytes, there]),
    [[1000, true]],
  );
});

test("a callback's error passes through untouched and is not retried", async (t) => {
  const error = new Error("From the callback");
  const fail = () => {
    throw error;
  };
  const origin = await startOrigin(t, { misbehave: () => ({ dropAfter: 400 }) });
  await rejects(get(t, origin, { onProgress: fail, resume: false }), error);
  await rejects(get(t, origin, { onRetry: fail, resume: false }), error);
  assert.equal(origin.requests.length, 2);
  assert.deepEqual(listing(t), []);
});

test("a consumer that is held back on a healthy connection is no timeout", async (t) => {
  const origin = await startOrigin(t, { content: noise(20) });
  const fetch = async () => new Response(origin.content);
  await get(t, origin, { bytesPerSecond: 50, idleTimeout: 5, retries: 0, fetch });
  assertSaved(t, origin.content);
});

test("is aborted before the request, before the answer and in the body", async (t) => {
  const origin = await startOrigin(t);
  await assertAborts((signal) => get(t, origin, { signal }));
  assert.equal(origin.requests.length, 0);
  for (const fault of [{ answer: "never" }, { stallAfter: 0 }]) {
    const asked = gate();
    origin.misbehave = () => asked.open() ?? fault;
    const call = (signal) => get(t, origin, { signal });
    await watchingProcess(() => assertAborts(call, () => asked));
    await origin.idle();
  }
  assert.deepEqual(listing(t), []);
  assert.equal(openDescriptors(t.dir), 0);
});

test("an abort does not wait for a chunk that the speed cap holds back", async (t) => {
  const started = gate();
  const fetch = async () => new Response(big);
  const options = { fetch, bytesPerSecond: 1000, onProgress: started.open };
  const call = (signal) => get(t, { url: "https://example.com/file" }, { ...options, signal });
  await watchingProcess(() => assertAborts(call, () => started));
});

test("credentials stay with their origin, and out of errors and the state file", async (t) => {
  const other = await startOrigin(t, { misbehave: () => ({ dropAfter: 300 }) });
  const location = `${other.url}?signed=hunter2`;
  const home = await startOrigin(t, { misbehave: () => ({ status: 302, headers: { location } }) });
  const url = `${home.url.replace("//", "//me:hunter2@")}?token=hunter2`;
  const headers = { cookie: "hunter2", "x-api-key": "hunter2" };
  const error = await rejects(get(t, { url }, { headers, retries: 0 }), "ERR_INCOMPLETE");
  lacks(inspect(error, { depth: 9, showHidden: true }), "hunter2");
  assert.doesNotMatch(readFileSync(t.path("out.part.json"), "utf8"), /hunter2|token|127\.0/);
  const result = await get(t, { url }, { headers });
  assert.deepEqual([result.url, result.resumedBytes], [location, 300]);
  assertSaved(t);
  const sent = ({ headers }) => ["authorization", "cookie", "x-api-key"].filter((n) => headers[n]);
  assert.deepEqual(
    home.requests.map(sent),
    Array(4).fill(["authorization", "cookie", "x-api-key"]),
  );
  assert.deepEqual(other.requests.map(sent), Array(4).fill([]));
});

test("uses the caller's fetch, or a global one that was replaced", async (t) => {
  const origin = await startOrigin(t, { content: big });
  const original = globalThis.fetch;
  t.defer(() => Object.assign(globalThis, { fetch: original }));
  const fetch = async () => new Response(content);
  await get(t, origin, { fetch });
  assertSaved(t);
  globalThis.fetch = fetch;
  await get(t, origin);
  assertSaved(t);
  assert.equal(origin.requests.length, 0);
});

test("refuses bad arguments by name, before any I/O", async (t) => {
  const origin = await startOrigin(t);
  await rejects(download("file:///x", t.path("out")), TypeError, /^url/);
  await rejects(download(origin.url, 7), TypeError, /^path/);
  await rejects(download(origin.url, t.path("out"), 4), TypeError, /^options/);
  await rejects(get(t, origin, { connections: 0 }), RangeError, /^connections/);
  await rejects(get(t, origin, { resume: "yes" }), TypeError, /^resume/);
  await rejects(get(t, origin, { retries: -1 }), RangeError, /^retries/);
  await rejects(get(t, origin, { integrity: "abc" }), /integrity/);
  assert.deepEqual([listing(t), origin.requests], [[], []]);
});
