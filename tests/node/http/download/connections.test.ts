import { rmSync } from "node:fs";
import { createPool } from "@headrace/workers";
import { assertAborts, watchingProcess } from "../../../support/contract/checks.ts";
import { assert, fc, gate, property, rejects, test } from "../../../support/index.ts";
import { inTurn, noise, sha256, startOrigin } from "../../../support/origin.ts";
import { assertSaved, big, get, integrityOf, listing } from "./setup.ts";

const MiB = 2 ** 20;
const four = { connections: 4 };

/** Holds every body back until `count` requests are open at once. */
function together(count, faults = []) {
  const resume = gate();
  return (_, n) => {
    if (n === count - 1) resume.open();
    return { stallAfter: 0, resume, ...faults[n] };
  };
}

test("fetches even ranges side by side, with no HEAD request", async (t) => {
  const origin = await startOrigin(t, { content: big, misbehave: together(4) });
  const { hash } = await get(t, origin, { ...four, hash: "sha256", retries: 0 });
  assert.equal(hash, sha256(big));
  assertSaved(t, big);
  const first = origin.requests.slice(0, 4);
  assert.deepEqual(first.map(({ start }) => start / MiB).sort(), [0, 1, 2, 3]);
  assert.ok(first.slice(1).every(({ headers }) => headers["if-range"]));
  await origin.idle();
});

test("hashes on a pool while ranges arrive", async (t) => {
  const pool = createPool({ threads: 1 });
  t.defer(() => pool.close());
  const content = noise(24 * MiB);
  const origin = await startOrigin(t, { content });
  // On a busy disk, syncing a file of this size could take up the test's time limit.
  const options = {
    ...four,
    pool,
    hash: "sha256",
    integrity: integrityOf(content),
    durable: false,
  };
  assert.equal((await get(t, origin, options)).hash, sha256(content));
  assertSaved(t, content);
});

test("a small file takes one request", async (t) => {
  const origin = await startOrigin(t);
  await get(t, origin, four);
  assert.deepEqual(origin.ranges(), ["bytes=0-"]);
  assertSaved(t);
});

test("bytesPerSecond is the total over all connections", async (t) => {
  const origin = await startOrigin(t, { content: big });
  const started = performance.now();
  await get(t, origin, { ...four, bytesPerSecond: 10 * MiB });
  // A loaded machine can only make it slower.
  assert.ok(performance.now() - started > 330);
  assertSaved(t, big);
});

const plainServers = {
  "ignores Range": [{}, () => ({ ignoreRange: true }), 1],
  "gives no validator": [{ etag: null }, () => ({}), 1],
  "serves only the first range": [{}, (_, n) => ({ ignoreRange: n > 0 })],
  "caps its ranges and gives no validator": [
    { etag: null },
    ({ headers }) => (headers.range ? { range: [0, MiB] } : {}),
    2,
  ],
};
for (const [name, [setup, misbehave, requests]] of Object.entries(plainServers)) {
  test(`falls back to one stream when the server ${name}`, async (t) => {
    const origin = await startOrigin(t, { content: big, ...setup, misbehave });
    await get(t, origin, { ...four, retries: 0 });
    assertSaved(t, big);
    if (requests) assert.equal(origin.requests.length, requests);
  });
}

test("falls back to one stream when each response has a tag of its own", async (t) => {
  const origin = await startOrigin(t, { content: big });
  origin.misbehave = (_, n) => ({ headers: { etag: `"${n}"` }, stallAfter: n ? undefined : 10 });
  await get(t, origin, { ...four, retries: 1 });
  assertSaved(t, big);
  assert.equal(origin.ranges().at(-1), undefined);
});

test("asks on when the server caps its ranges", async (t) => {
  const misbehave = ({ start }) => ({ range: [start, start + 300_000] });
  await get(t, await startOrigin(t, { content: big, misbehave }), { ...four, retries: 0 });
  assertSaved(t, big);
});

for (const status of [403, 503]) {
  test(`goes on with one connection when the others get a ${status}`, async (t) => {
    const misbehave = together(4, [{}, { status }, { status }, { status }]);
    const origin = await startOrigin(t, { content: big, misbehave });
    await get(t, origin, { ...four, retries: 1 });
    assertSaved(t, big);
  });
}

test("idle connections take over from a slow one", async (t) => {
  const resume = gate();
  const origin = await startOrigin(t, { content: big });
  origin.misbehave = ({ start }, n) => {
    if (start > 0 && start < MiB) resume.open();
    return n === 0 ? { stallAfter: 10, resume } : {};
  };
  await get(t, origin, { connections: 2, retries: 0 });
  assertSaved(t, big);
});

test("never mixes versions when the content changes while ranges are under way", async (t) => {
  const origin = await startOrigin(t, { content: big });
  origin.misbehave = (_, n) => {
    if (n === 2) origin.content = noise(big.length, 1);
    return { ignoreIfRange: true, stallAfter: n === 0 ? 1000 : undefined };
  };
  await get(t, origin, four);
  assertSaved(t, origin.content);
});

test("an abort keeps every range, and one connection fetches just the gaps", async (t) => {
  const origin = await startOrigin(t, { content: big, misbehave: () => ({ stallAfter: 1000 }) });
  const ready = gate();
  // Silence is noticed only after what came before it has been taken in.
  let opened = 0;
  const fetch = async (...args) => {
    const { body, status, headers } = await globalThis.fetch(...args);
    const reader = body.getReader();
    let bytes = 0;
    const source = {
      async pull(controller) {
        if (bytes === 1000 && ++opened === 4) ready.open();
        const { value } = await reader.read();
        bytes += value.length;
        controller.enqueue(value);
      },
      cancel: () => reader.cancel(),
    };
    return new Response(new ReadableStream(source, { highWaterMark: 0 }), { status, headers });
  };
  const call = (signal) => get(t, origin, { ...four, fetch, signal });
  await watchingProcess(() => assertAborts(call, () => ready));
  await origin.idle();
  Object.assign(origin, { misbehave: () => ({}), requests: [] });
  assert.equal((await get(t, origin)).resumedBytes, 4000);
  const gap = (n) => `bytes=${n * MiB + 1000}-${n < 3 ? (n + 1) * MiB - 1 : ""}`;
  assert.deepEqual(origin.ranges(), [0, 1, 2, 3].map(gap));
  assertSaved(t, big);
});

test("fails when every connection does, and leaves none open", async (t) => {
  const origin = await startOrigin(t, { content: big });
  origin.misbehave = (_, n) => (n === 0 ? { dropAfter: 1000 } : { status: 500 });
  await rejects(get(t, origin, { ...four, retries: 2 }), "ERR_HTTP_STATUS", { status: 500 });
  assert.deepEqual(listing(t), ["out.part", "out.part.json"]);
  await origin.idle();
});

test("any run of faults, over any number of connections, gives the content", async (t) => {
  const content = noise(1_500_000);
  const origin = await startOrigin(t, { content });
  const position = fc.nat(content.length - 1);
  const fault = fc.oneof(
    fc.constantFrom({}, { status: 503 }, { answer: "none" }, { ignoreRange: true }),
    fc.record({ dropAfter: position, framing: fc.constantFrom(undefined, "chunked") }),
    fc.record({ range: position.map((start) => [start, start + 400_000]) }),
  );
  const check = async (faults, connections) => {
    Object.assign(origin, { misbehave: inTurn(...faults), requests: [] });
    const { hash } = await get(t, origin, { connections, retries: 8, hash: "sha256" });
    assert.equal(hash, sha256(content));
    assertSaved(t, content);
    rmSync(t.path("out"));
  };
  const inputs = [fc.array(fault, { maxLength: 8 }), fc.integer({ min: 1, max: 4 })];
  await property(inputs, check, { numRuns: 30 });
});
