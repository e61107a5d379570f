import {
  copyFileSync,
  existsSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { gzipSync } from "node:zlib";
import { assertAborts, watchingProcess } from "../../../support/contract/checks.ts";
import { assert, gate, rejects, startScript, test, until } from "../../../support/index.ts";
import { inTurn, LONG_AGO, noise, sha256, startOrigin } from "../../../support/origin.ts";
import { assertSaved, content, get, integrityOf, leavePart, listing } from "./setup.ts";

const second = noise(1000, 1);

test("resumes with Range and If-Range after 400 of 1,000 bytes", async (t) => {
  const origin = await startOrigin(t, { etag: '"1"', misbehave: inTurn({ dropAfter: 400 }) });
  const seen = [];
  const { resumedBytes } = await get(t, origin, { onRetry: (retry) => seen.push(retry) });
  assertSaved(t);
  assert.deepEqual(origin.ranges(), [undefined, "bytes=400-"]);
  assert.equal(origin.requests[1].headers["if-range"], '"1"');
  assert.deepEqual([resumedBytes, seen.length, seen[0].bytes], [0, 1, 400]);
});

test("gets through a server that drops after every 100 bytes, on one retry", async (t) => {
  const origin = await startOrigin(t, { misbehave: () => ({ dropAfter: 100 }) });
  await get(t, origin, { retries: 1 });
  assertSaved(t);
  assert.equal(origin.requests.length, 10);
});

test("resumes after silence, and gives up with ERR_TIMEOUT", async (t) => {
  const origin = await startOrigin(t, { misbehave: inTurn({ stallAfter: 400 }) });
  await get(t, origin, { idleTimeout: 200, retries: 20 });
  assertSaved(t);
  origin.misbehave = () => ({ answer: "never" });
  await rejects(get(t, origin, { idleTimeout: 20, retries: 1 }), "ERR_TIMEOUT");
  await origin.idle();
});

test("a later call resumes, whatever the options of the two", async (t) => {
  const origin = await startOrigin(t);
  await leavePart(t, origin, { connections: 4, hash: "md5" });
  const reports = [];
  const result = await get(t, origin, { hash: "sha256", onProgress: (p) => reports.push(p.bytes) });
  assert.deepEqual([result.resumedBytes, result.bytes, result.hash], [400, 1000, sha256(content)]);
  assert.deepEqual(origin.ranges(), ["bytes=400-"]);
  assert.ok(reports.every((bytes) => bytes > 400));
  assertSaved(t);
});

test("an abort saves the state, and the next call goes on from there", async (t) => {
  const origin = await startOrigin(t, { misbehave: inTurn({ stallAfter: 400 }) });
  const started = gate();
  const call = (signal) => get(t, origin, { signal, onProgress: started.open });
  await watchingProcess(() => assertAborts(call, () => started));
  await origin.idle();
  assert.equal((await get(t, origin)).resumedBytes, 400);
  assertSaved(t);
});

test("after kill -9 the same call resumes, with the right hash", async (t) => {
  const origin = await startOrigin(t, { misbehave: inTurn({ stallAfter: 400 }) });
  const script = `import { download } from "@headrace/node"; await download("${origin.url}", "out");`;
  const { child, exited } = startScript(t, script);
  await until(() => existsSync(t.path("out.part.json")));
  await rejects(get(t, origin), "ERR_LOCKED");
  child.kill("SIGKILL");
  await exited;
  const { resumedBytes, hash } = await get(t, origin, { hash: "sha256" });
  assert.deepEqual([resumedBytes, hash], [400, sha256(content)]);
  assertSaved(t);
});

test("goes on from a state file of format version 1, and drops bytes that it does not claim", async (t) => {
  const fixture = new URL("../../files/partial/fixtures/v1-download.state", import.meta.url);
  copyFileSync(fixture, t.path("out.part.json"));
  writeFileSync(t.path("out.part"), "hello ??????????");
  async function fetch(_url, { headers }) {
    assert.deepEqual([headers.range, headers["if-range"]], ["bytes=6-", '"v1"']);
    const answer = { etag: '"v1"', "content-range": "bytes 6-10/11" };
    return new Response("world", { status: 206, headers: answer });
  }
  const url = "https://example.com/greeting.txt?lang=en";
  assert.equal((await get(t, { url }, { fetch, retries: 0 })).resumedBytes, 6);
  assertSaved(t, Buffer.from("hello world"));
});

test("a refusal, or a lower maxBytes, keeps the part of an earlier call", async (t) => {
  const origin = await startOrigin(t);
  await leavePart(t, origin);
  origin.misbehave = inTurn({ status: 403 });
  await rejects(get(t, origin), "ERR_HTTP_STATUS");
  await rejects(get(t, origin, { maxBytes: 500 }), "ERR_LIMIT");
  assert.equal((await get(t, origin)).resumedBytes, 400);
});

test("with resume: false, an earlier part is not used and none is left", async (t) => {
  const origin = await startOrigin(t);
  await leavePart(t, origin);
  origin.misbehave = inTurn({ dropAfter: 400 }, { status: 404 });
  await rejects(get(t, origin, { resume: false }), "ERR_HTTP_STATUS");
  assert.deepEqual(origin.ranges(), [undefined, "bytes=400-"]);
  assert.deepEqual(listing(t), []);
});

const damages = {
  "a missing state file": (t) => rmSync(t.path("out.part.json")),
  "a cut-off state file": (t) => truncateSync(t.path("out.part.json"), 50),
  "a changed digit in the state file": (t) => {
    const text = readFileSync(t.path("out.part.json"), "utf8");
    writeFileSync(t.path("out.part.json"), text.replace(",400]", ",900]"));
  },
  "a missing part file": (t) => rmSync(t.path("out.part")),
  "a cut-off part file": (t) => truncateSync(t.path("out.part"), 399),
};
for (const [name, damage] of Object.entries(damages)) {
  test(`starts again after ${name}`, async (t) => {
    const origin = await startOrigin(t);
    await leavePart(t, origin);
    damage(t);
    assert.equal((await get(t, origin, { retries: 0 })).resumedBytes, 0);
    assert.deepEqual(origin.ranges(), [undefined]);
    assertSaved(t);
  });
}

test("fetches everything again, once, if integrity shows that the part was damaged", async (t) => {
  const origin = await startOrigin(t);
  await leavePart(t, origin);
  writeFileSync(t.path("out.part"), noise(400, 1));
  assert.equal((await get(t, origin, { integrity: integrityOf(content) })).resumedBytes, 0);
  assertSaved(t);
  rmSync(t.path("out"));
  origin.requests.length = 0;
  await leavePart(t, origin);
  await rejects(get(t, origin, { integrity: integrityOf(second) }), "ERR_INTEGRITY");
  assert.deepEqual(origin.ranges(), ["bytes=400-", undefined]);
  assert.deepEqual(listing(t), []);
});

for (const [before, after, resumed] of [
  ["?X-Amz-Date=1&X-Amz-Signature=a&v=1", "?X-Amz-Date=2&X-Amz-Signature=b&v=1", 400],
  ["?X-Amz-Signature=a&v=1", "?X-Amz-Signature=a&v=2", 0],
  ["?token=a", "?token=b", 0],
  ["?sp=1", "?sp=2", 0],
  ["", "/other", 0],
]) {
  test(`${resumed ? "resumes" : "does not resume"} file${before} as file${after}`, async (t) => {
    const origin = await startOrigin(t);
    const { url } = origin;
    origin.url = url + before;
    await leavePart(t, origin);
    assert.equal((await get(t, { url: url + after })).resumedBytes, resumed);
  });
}

const poorRanges = {
  everything: { ignoreRange: true },
  "a range that starts too early": { range: [250, 1000] },
  "a range that starts too late": { range: [500, 1000] },
  "a Content-Range that makes no sense": { headers: { "content-range": "bytes 400-99/1000" } },
  "a range without its ETag": { headers: { etag: null }, body: noise(600, 1) },
  "a range that is longer than it claims": { body: second, framing: "chunked" },
  "an encoded range": { headers: { "content-encoding": "gzip" }, body: gzipSync(noise(600, 1)) },
  "a 416 for bytes that exist": { status: 416 },
};
for (const [name, fault] of Object.entries(poorRanges)) {
  test(`saves the right file when a Range is answered with ${name}`, async (t) => {
    const origin = await startOrigin(t);
    origin.misbehave = ({ headers }, n) => (headers.range ? fault : n ? {} : { dropAfter: 400 });
    await get(t, origin, { retries: 1 });
    assertSaved(t);
  });
}

test("takes a 416 for the end when the connection broke after the last byte", async (t) => {
  const misbehave = inTurn({ framing: "chunked", dropAfter: 1000 });
  const origin = await startOrigin(t, { misbehave });
  await get(t, origin);
  assert.deepEqual(origin.ranges(), [undefined, "bytes=1000-"]);
  assertSaved(t);
});

test("checks a part that is whole against the server before it commits", async (t) => {
  for (const [latest, resumed] of [
    [content, 1000],
    [second, 0],
  ]) {
    rmSync(t.path("out"), { force: true });
    const origin = await startOrigin(t);
    origin.misbehave = () => writeFileSync(t.path("out"), "in the way");
    await rejects(get(t, origin, { exists: "fail" }), "EEXIST");
    Object.assign(origin, { content: latest, misbehave: () => ({ ignoreIfRange: true }) });
    const { resumedBytes, hash } = await get(t, origin, { hash: "sha256" });
    assert.deepEqual([resumedBytes, hash], [resumed, sha256(latest)]);
    assert.equal(origin.ranges()[1], "bytes=999-");
    assertSaved(t, latest);
  }
});

test("resumes from a server that answers any If-Range with 200", async (t) => {
  const origin = await startOrigin(t);
  origin.misbehave = ({ headers }) => ({ dropAfter: 400, ignoreRange: "if-range" in headers });
  await get(t, origin);
  assert.deepEqual(origin.ranges(), [undefined, "bytes=400-", "bytes=400-", "bytes=800-"]);
  assertSaved(t);
});

const changes = {
  "its ETag": [{}, {}, {}],
  "its ETag, though the server ignores If-Range": [{}, {}, { ignoreIfRange: true }],
  "its date": [{ etag: null, lastModified: LONG_AGO }, { lastModified: new Date().toUTCString() }],
  "a smaller size alone": [{ etag: '"1"' }, { content: noise(700, 1) }],
  "a 416": [{ etag: '"1"' }, { content: noise(300, 1) }],
};
for (const [name, [before, after, fault]] of Object.entries(changes)) {
  test(`starts again when a change between attempts shows in ${name}`, async (t) => {
    const origin = await startOrigin(t, before);
    origin.misbehave = inTurn({ dropAfter: 400 }, fault);
    const onRetry = () => Object.assign(origin, { content: second }, after);
    assert.equal((await get(t, origin, { onRetry, hash: "sha256" })).hash, sha256(origin.content));
    assertSaved(t, origin.content);
  });

  test(`starts again, at no cost in retries, when a change between calls shows in ${name}`, async (t) => {
    const origin = await startOrigin(t, before);
    await leavePart(t, origin);
    Object.assign(origin, { content: second, misbehave: inTurn(fault) }, after);
    assert.equal((await get(t, origin, { retries: 0 })).resumedBytes, 0);
    assertSaved(t, origin.content);
  });
}

test("gives up on content that keeps changing", async (t) => {
  const origin = await startOrigin(t);
  origin.misbehave = (_, n) => {
    origin.content = noise(1000, n);
    return { dropAfter: 400 };
  };
  await rejects(get(t, origin, { retries: 2 }), "ERR_SOURCE_CHANGED");
  assert.equal(origin.requests.length, 6);
  assert.deepEqual(listing(t), []);
});

test("with nothing to tell versions by, starts again, and not for ever", async (t) => {
  for (const etag of [null, 'W/"1"']) {
    const origin = await startOrigin(t, { etag, misbehave: inTurn({ dropAfter: 400 }) });
    await get(t, origin, { onRetry: () => Object.assign(origin, { content: second }) });
    assert.deepEqual(origin.ranges(), [undefined, undefined]);
    origin.misbehave = (_, n) => ({ dropAfter: 100 * n });
    await rejects(get(t, origin, { retries: 2 }), "ERR_INCOMPLETE");
    assert.equal(origin.requests.length, 5);
    assertSaved(t, second);
  }
});

test("integrity stands in for a validator, within a call and between calls", async (t) => {
  const origin = await startOrigin(t, { etag: null });
  const options = { integrity: integrityOf(content) };
  await leavePart(t, origin, options);
  origin.misbehave = inTurn({ dropAfter: 100 });
  assert.equal((await get(t, origin, options)).resumedBytes, 400);
  assert.deepEqual(origin.ranges(), ["bytes=400-", "bytes=500-"]);
  assertSaved(t);
});

test("a part that only integrity vouched for is not used without it", async (t) => {
  const origin = await startOrigin(t, { etag: null });
  await leavePart(t, origin, { integrity: integrityOf(content) });
  origin.content = second;
  assert.equal((await get(t, origin)).resumedBytes, 0);
  assertSaved(t, second);
});

test("starts again when integrity finds two versions joined", async (t) => {
  const origin = await startOrigin(t, { etag: null, misbehave: inTurn({ dropAfter: 400 }) });
  const onRetry = () => Object.assign(origin, { content: second });
  await get(t, origin, { integrity: integrityOf(second), onRetry });
  assert.deepEqual(origin.ranges(), [undefined, "bytes=400-", undefined]);
  assertSaved(t, second);
});
