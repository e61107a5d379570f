import { setTimeout } from "node:timers/promises";
import { inspect } from "node:util";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { progress } from "@headrace/core";
import { sourceContract } from "../../support/contract.ts";
import { assert, fc, gate, lacks, property, rejects, test, throws } from "../../support/index.ts";
import { inTurn, LONG_AGO, noise, startOrigin } from "../../support/origin.ts";

const content = noise(1000);
const quick = { retryDelay: 1 };

/** Fails the test unless exactly `good` is delivered before the expected error. */
async function failsAfter(flow, good, ...expected) {
  const chunks = [];
  const error = await rejects(
    flow.forEach((chunk) => void chunks.push(chunk)),
    ...expected,
  );
  assert.deepEqual(new Uint8Array(Buffer.concat(chunks)), good);
  return error;
}

/** What the `fetchStream` of either package has to do. */
export function fetchStreamSuite(fetchStream) {
  // Not with bytes(), which could hide a failure to resume by starting again.
  const fetchAll = async (origin, options = {}) =>
    new Uint8Array(
      Buffer.concat(await fetchStream(origin.url, { ...quick, ...options }).toArray()),
    );

  const opening = (setup) => async (t, options) =>
    fetchStream((await startOrigin(t, setup)).url, { ...quick, ...options });

  sourceContract("fetchStream", {
    open: opening({ content: noise(300_000), misbehave: inTurn({ dropAfter: 100_000 }) }),
    expected: noise(300_000),
    takesSignal: true,
    stalled: opening({ misbehave: () => ({ stallAfter: 10 }) }),
    failing: {
      open: opening({ misbehave: inTurn({ dropAfter: 400 }, { status: 404 }) }),
      good: content.slice(0, 400),
      error: "ERR_HTTP_STATUS",
    },
  });

  test("makes no request before the first read, and then one plain GET", async (t) => {
    const origin = await startOrigin(t);
    const flow = fetchStream(new URL(origin.url), { headers: [["X-Trace", "7"]] });
    await setTimeout(20);
    assert.equal(origin.requests.length, 0);
    assert.deepEqual(await flow.bytes(), content);
    assert.deepEqual(origin.ranges(), [undefined]);
    assert.equal(origin.requests[0].headers["accept-encoding"], "identity");
    assert.equal(origin.requests[0].headers["x-trace"], "7");
  });

  test("hangs up when the consumer leaves early", async (t) => {
    const origin = await startOrigin(t, { misbehave: () => ({ stallAfter: 10 }) });
    await fetchStream(origin.url).first();
    await origin.idle();
  });

  test("does not retry a 404", async (t) => {
    const origin = await startOrigin(t, { misbehave: () => ({ status: 404 }) });
    await rejects(fetchAll(origin), "ERR_HTTP_STATUS", { status: 404, url: origin.url });
    assert.equal(origin.requests.length, 1);
  });

  test("retries 429 and 503 with a backoff that doubles and jitters", async (t) => {
    const origin = await startOrigin(t, { misbehave: (_, n) => ({ status: n % 2 ? 503 : 429 }) });
    const seen = [];
    const options = { retries: 4, retryDelay: 8, onRetry: (retry) => seen.push(retry) };
    await rejects(fetchAll(origin, options), "ERR_HTTP_STATUS", { status: 429 });
    assert.equal(origin.requests.length, 5);
    assert.deepEqual(
      seen.map(({ attempt, error }) => [attempt, error.status]),
      [
        [1, 429],
        [2, 503],
        [3, 429],
        [4, 503],
      ],
    );
    for (const [n, { delay }] of seen.entries())
      assert.ok(delay >= 4 * 2 ** n && delay <= 8 * 2 ** n);
  });

  for (const [retryAfter, delay] of [
    ["2", 2000],
    ["86400", 60_000],
    ["Mon, 01 Jan 2024 00:00:07 GMT", 7000],
    ["Sun, 31 Dec 2023 00:00:00 GMT", 0],
    ["soon", 0],
  ]) {
    test(`waits ${delay} ms for Retry-After: ${retryAfter}`, async (t) => {
      const headers = { "retry-after": retryAfter, date: LONG_AGO };
      const origin = await startOrigin(t, { misbehave: () => ({ status: 503, headers }) });
      const onRetry = (retry) => Promise.reject(retry);
      await rejects(fetchAll(origin, { retryDelay: 0, onRetry }), { delay });
    });
  }

  test("an abort ends the wait before a retry", async (t) => {
    const fault = { status: 503, headers: { "retry-after": "60" } };
    const origin = await startOrigin(t, { misbehave: () => fault });
    const controller = new AbortController();
    const waiting = gate();
    const bytes = fetchAll(origin, { signal: controller.signal, onRetry: () => waiting.open() });
    await waiting;
    await setTimeout(10);
    controller.abort("enough");
    assert.equal(await bytes.catch((reason) => reason), "enough");
    assert.equal(origin.requests.length, 1);
  });

  test("resumes with Range and If-Range after 400 of 1,000 bytes", async (t) => {
    const origin = await startOrigin(t, { etag: '"v1"', misbehave: inTurn({ dropAfter: 400 }) });
    const seen = [];
    assert.deepEqual(await fetchAll(origin, { onRetry: (retry) => seen.push(retry) }), content);
    assert.deepEqual(origin.ranges(), [undefined, "bytes=400-"]);
    assert.equal(origin.requests[1].headers["if-range"], '"v1"');
    const [{ error, ...retry }] = seen;
    assert.deepEqual(retry, { attempt: 1, delay: 0, bytes: 400 });
    assert.deepEqual([error.code, error.expected, error.actual], ["ERR_INCOMPLETE", 1000, 400]);
  });

  test("progress renews the retry budget, and nothing else does", async (t) => {
    const origin = await startOrigin(t, { misbehave: () => ({ dropAfter: 100 }) });
    assert.deepEqual(await fetchAll(origin, { retries: 2 }), content);
    await rejects(fetchAll(origin, { retries: 0 }), "ERR_INCOMPLETE");
    origin.misbehave = () => ({ dropAfter: 100, ignoreRange: true });
    await failsAfter(fetchStream(origin.url, quick), content.slice(0, 100), "ERR_INCOMPLETE");
  });

  test("resumes after silence, and gives up with ERR_TIMEOUT", async (t) => {
    const origin = await startOrigin(t, {
      misbehave: inTurn({ answer: "never" }, { stallAfter: 300 }),
    });
    assert.deepEqual(await fetchAll(origin, { idleTimeout: 150 }), content);
    assert.equal(origin.ranges().at(-1), "bytes=300-");
    origin.misbehave = () => ({ stallAfter: 0 });
    await rejects(fetchAll(origin, { idleTimeout: 30, retries: 1 }), "ERR_TIMEOUT", /idleTimeout/);
    await origin.idle();
  });

  test("a slow consumer on a healthy connection is no timeout", async (t) => {
    const resume = gate();
    const origin = await startOrigin(t, { misbehave: () => ({ stallAfter: 100, resume }) });
    let bytes = 0;
    for await (const chunk of fetchStream(origin.url, { idleTimeout: 300, retries: 0 })) {
      if (bytes === 0) await setTimeout(500).then(resume.open);
      bytes += chunk.length;
    }
    assert.equal(bytes, 1000);
  });

  test("a server that cannot be reached is ERR_NETWORK", async (t) => {
    const origin = await startOrigin(t, { misbehave: () => ({ answer: "none" }) });
    const error = await rejects(
      fetchAll(origin, { retries: 2, idleTimeout: Infinity }),
      "ERR_NETWORK",
    );
    assert.ok(error.cause instanceof Error);
    assert.ok(origin.requests.length >= 3);
  });

  const poorRanges = {
    everything: { ignoreRange: true },
    "a range that starts too early": { range: [250, 1000] },
    "a range that starts too late": { range: [500, 1000] },
    "a range that ends before the one asked for": { range: [0, 100] },
    "a Content-Range that makes no sense": { headers: { "content-range": "bytes 400-99/1000" } },
    "a length that is not its range's": { body: content },
    "a range without its ETag": { headers: { etag: null }, body: noise(600, 1) },
    "an encoded range": { headers: { "content-encoding": "gzip" }, body: gzipSync(noise(600, 1)) },
    "a 416 for bytes that exist": { status: 416 },
  };
  for (const [name, fault] of Object.entries(poorRanges)) {
    test(`delivers each byte once when a Range is answered with ${name}`, async (t) => {
      const origin = await startOrigin(t);
      origin.misbehave = ({ headers }, n) => (headers.range ? fault : n ? {} : { dropAfter: 400 });
      assert.deepEqual(await fetchAll(origin, { retries: 1 }), content);
    });
  }

  test("fails when a range is longer than it claims", async (t) => {
    const misbehave = inTurn({ dropAfter: 400 }, { body: content, framing: "chunked" });
    await rejects(fetchAll(await startOrigin(t, { misbehave })), "ERR_INCOMPLETE", /asked for/);
  });

  test("fails when a plain request is answered with the middle of the content", async (t) => {
    const origin = await startOrigin(t, { misbehave: () => ({ range: [10, 20] }) });
    await rejects(fetchAll(origin), "ERR_INCOMPLETE");
  });

  test("asks on when the server caps its ranges, if it can tell the version", async (t) => {
    const origin = await startOrigin(t, {
      misbehave: ({ start }) => ({ range: [start, start + 300] }),
    });
    assert.deepEqual(await fetchAll(origin, { retries: 0 }), content);
    origin.etag = null;
    await rejects(fetchAll(origin), "ERR_INCOMPLETE");
  });

  test("drops If-Range for a server that answers it with 200", async (t) => {
    const origin = await startOrigin(t);
    origin.misbehave = ({ headers }) => ({ dropAfter: 400, ignoreRange: "if-range" in headers });
    assert.deepEqual(await fetchAll(origin), content);
    assert.deepEqual(origin.ranges(), [undefined, "bytes=400-", "bytes=400-", "bytes=800-"]);
  });

  test("takes a 416 for the end when the connection broke after the last byte", async (t) => {
    const origin = await startOrigin(t, {
      misbehave: inTurn({ framing: "chunked", dropAfter: 1000 }),
    });
    assert.deepEqual(await fetchAll(origin), content);
    assert.deepEqual(origin.ranges(), [undefined, "bytes=1000-"]);
  });

  const changes = {
    "its ETag": [{}, {}, {}],
    "its ETag, though the server ignores If-Range": [{}, {}, { ignoreIfRange: true }],
    "its date": [
      { etag: null, lastModified: LONG_AGO },
      { lastModified: new Date().toUTCString() },
      {},
    ],
    "a weak ETag beside its date": [
      { etag: 'W/"1"', lastModified: LONG_AGO },
      { etag: 'W/"2"' },
      {},
    ],
    "its size alone": [{ etag: '"1"' }, { content: noise(1001, 1) }, {}],
    "a 416": [{ etag: '"1"' }, { content: noise(400, 1) }, {}],
    "the loss of its validator": [{}, { etag: null }, {}],
  };
  for (const [name, [before, after, fault]] of Object.entries(changes)) {
    test(`never mixes two versions of content whose change shows in ${name}`, async (t) => {
      const origin = await startOrigin(t, {
        ...before,
        misbehave: inTurn({ dropAfter: 400 }, fault),
      });
      const onRetry = () => Object.assign(origin, { content: noise(1000, 1) }, after);
      const flow = fetchStream(origin.url, { ...quick, onRetry });
      await failsAfter(flow, content.slice(0, 400), "ERR_SOURCE_CHANGED");
    });
  }

  test("resumes by date, and keeps a weak ETag and its date out of If-Range", async (t) => {
    for (const [etag, condition] of [
      [null, LONG_AGO],
      ['W/"1"', undefined],
    ]) {
      const misbehave = inTurn(
        { dropAfter: 400 },
        { headers: condition ? { "last-modified": null } : {} },
      );
      const origin = await startOrigin(t, { etag, lastModified: LONG_AGO, misbehave });
      assert.deepEqual(await fetchAll(origin), content);
      assert.deepEqual(origin.ranges(), [undefined, "bytes=400-"]);
      assert.equal(origin.requests[1].headers["if-range"], condition);
    }
  });

  test("does not resume without a strong validator", async (t) => {
    const misbehave = inTurn({ dropAfter: 400, headers: { date: LONG_AGO } });
    for (const setup of [
      { etag: null },
      { etag: 'W/"1"' },
      { etag: null, lastModified: LONG_AGO },
    ]) {
      const origin = await startOrigin(t, { ...setup, misbehave });
      await failsAfter(fetchStream(origin.url, quick), content.slice(0, 400), "ERR_INCOMPLETE");
      assert.equal(origin.requests.length, 1);
    }
  });

  test("takes any version while no byte has been delivered", async (t) => {
    const origin = await startOrigin(t, { misbehave: inTurn({ dropAfter: 0 }) });
    const onRetry = () => Object.assign(origin, { content: noise(50, 1) });
    assert.deepEqual(await fetchAll(origin, { onRetry }), noise(50, 1));
  });

  test("reads a body with no length, and an empty one", async (t) => {
    const misbehave = inTurn(
      { framing: "chunked" },
      { framing: "close" },
      { status: 200 },
      { status: 204 },
    );
    const origin = await startOrigin(t, { misbehave });
    for (const size of [1000, 1000, 0, 0])
      assert.deepEqual(await fetchAll(origin), content.slice(0, size));
  });

  for (const [coding, encode] of [
    ["gzip", gzipSync],
    ["deflate", deflateSync],
    ["br", brotliCompressSync],
  ]) {
    test(`decodes ${coding} that was not asked for, with no total and no resume`, async (t) => {
      const fault = { body: encode(content), headers: { "content-encoding": coding } };
      const origin = await startOrigin(t, {
        misbehave: inTurn(fault, { ...fault, dropAfter: 500 }),
      });
      const totals = new Set();
      assert.deepEqual(
        await fetchAll(origin, { onProgress: ({ total }) => totals.add(total) }),
        content,
      );
      assert.deepEqual([...totals], [undefined]);
      const outcome = await fetchAll(origin).catch((error) => error.code);
      if (outcome !== "ERR_INCOMPLETE") assert.deepEqual(outcome, content);
      assert.ok(!origin.ranges().some(Boolean));
    });
  }

  test("a Content-Encoding that is no coding changes nothing", async (t) => {
    const headers = { "content-encoding": "utf-8" };
    const origin = await startOrigin(t, { misbehave: () => ({ headers, dropAfter: 600 }) });
    assert.deepEqual(await fetchAll(origin), content);
  });

  test("maxBytes refuses a declared size at once, and an undeclared one at the limit", async (t) => {
    const origin = await startOrigin(t, { misbehave: inTurn({}, { framing: "chunked" }) });
    for (const good of [0, 999]) {
      const flow = fetchStream(origin.url, { maxBytes: 999 });
      await failsAfter(flow, content.slice(0, good), "ERR_LIMIT", { limit: 999 });
    }
    assert.deepEqual(await fetchAll(origin, { maxBytes: 1000 }), content);
  });

  test("knows the total for onProgress and for the progress stage", async (t) => {
    const origin = await startOrigin(t, { misbehave: inTurn({ dropAfter: 400 }) });
    const own = [];
    const staged = [];
    await fetchStream(origin.url, { onProgress: (report) => own.push(report) })
      .pipeThrough(progress((report) => staged.push(report)))
      .bytes();
    for (const reports of [own, staged]) {
      assert.ok(reports.every(({ total }) => total === 1000));
      assert.deepEqual(
        reports.filter(({ done }) => done).map(({ bytes }) => bytes),
        [1000],
      );
    }
  });

  test("bytesPerSecond cuts the body into slices of 20 ms", async (t) => {
    const chunks = await fetchStream((await startOrigin(t)).url, {
      bytesPerSecond: 10_000,
    }).toArray();
    assert.ok(chunks.every((chunk) => chunk.length <= 200));
    assert.deepEqual(new Uint8Array(Buffer.concat(chunks)), content);
  });

  test("an abort does not wait for a slice that the speed cap holds back", async () => {
    const controller = new AbortController();
    const reason = new Error("The test aborts");
    const fetch = async () => new Response(content);
    const options = { fetch, bytesPerSecond: 0.001, signal: controller.signal };
    const abortSoon = () => void setTimeout(5).then(() => controller.abort(reason));
    await rejects(fetchStream("https://example.com/file", options).forEach(abortSoon), reason);
  });

  test("credentials stay with their origin through redirects and retries", async (t) => {
    const other = await startOrigin(t, { misbehave: inTurn({ dropAfter: 400 }) });
    const home = await startOrigin(t);
    home.misbehave = ({ path }) => ({
      status: 302,
      headers: { location: path === "/file" ? "/é漢" : other.url },
    });
    const headers = { cookie: "a=1", "x-api-key": "k", "user-agent": "ours" };
    const url = home.url.replace("//", "//m%C3%A9:p%40ss@");
    assert.deepEqual(await fetchStream(url, { ...quick, headers }).bytes(), content);
    const sent = ({ headers }) =>
      ["authorization", "cookie", "x-api-key", "user-agent"].map((name) => headers[name]);
    const basic = `Basic ${Buffer.from("mé:p@ss").toString("base64")}`;
    assert.deepEqual(home.requests.map(sent), Array(4).fill([basic, "a=1", "k", "ours"]));
    assert.deepEqual(
      other.requests.map(sent),
      Array(2).fill([undefined, undefined, undefined, "ours"]),
    );
    assert.equal(home.requests[1].path, "/%C3%A9%E6%BC%A2");
    assert.deepEqual(other.ranges(), [undefined, "bytes=400-"]);
  });

  test("no error shows a password, a query string or a header", async (t) => {
    const origin = await startOrigin(t);
    const url = `${origin.url.replace("//", "//me:hunter2@")}?token=hunter2#hunter2`;
    const options = { retries: 0, idleTimeout: 100, maxBytes: 999, headers: { cookie: "hunter2" } };
    const moved = (location) => ({ status: 307, headers: { location } });
    const faults = [
      [{ status: 403 }, "ERR_HTTP_STATUS"],
      [{ answer: "none" }, "ERR_NETWORK"],
      [{ answer: "never" }, "ERR_TIMEOUT"],
      [{ framing: "chunked", dropAfter: 1 }, "ERR_INCOMPLETE"],
      [{}, "ERR_LIMIT"],
      [moved("?again=hunter2"), "ERR_LIMIT"],
      [moved("ftp://127.0.0.1/?hunter2"), "ERR_UNSUPPORTED"],
    ];
    for (const [fault, code] of faults) {
      origin.misbehave = () => fault;
      const idleTimeout = code === "ERR_TIMEOUT" ? 30 : 10_000;
      const error = await rejects(fetchStream(url, { ...options, idleTimeout }).bytes(), code);
      lacks(inspect(error, { depth: 9, showHidden: true }), "hunter2");
    }
    for (const call of [
      () => fetchStream("http://[?hunter2"),
      () => fetchStream(url, { headers: { cookie: "hunter2\nx" } }),
    ]) {
      lacks(throws(call, TypeError).message, "hunter2");
    }
  });

  test("uses the caller's fetch, even one that ignores the signal", async () => {
    const late = gate();
    let calls = 0;
    const cancelled = gate();
    const fetch = async () => (calls++ === 0 ? late : new Response("hello"));
    const options = { ...quick, fetch, idleTimeout: 20 };
    assert.equal(await fetchStream("http://127.0.0.1/mocked", options).text(), "hello");
    late.open(new Response(new ReadableStream({ cancel: () => cancelled.open() })));
    await cancelled;
  });

  test("lets a browser follow redirects, and trusts no length that may be an encoded one", async () => {
    const responses = {
      manual: { type: "opaqueredirect" },
      follow: {
        type: "cors",
        ok: true,
        status: 200,
        redirected: true,
        url: "http://127.0.0.1/there",
        headers: new Headers({ "content-length": "3" }),
        body: new Response("hello").body,
      },
    };
    const totals = [];
    const fetch = async (_url, { redirect }) => responses[redirect];
    const options = { fetch, onProgress: ({ total }) => totals.push(total) };
    assert.equal(await fetchStream("http://127.0.0.1/mocked", options).text(), "hello");
    assert.equal(totals.at(-1), 5);
  });

  test("refuses bad arguments at the call", () => {
    const url = "http://127.0.0.1/unused";
    for (const bad of [undefined, 7, "file:///x", "no url"])
      throws(() => fetchStream(bad), TypeError, /^url/);
    const bad = {
      retries: -1,
      retryDelay: "1",
      idleTimeout: 0,
      maxBytes: 1.5,
      bytesPerSecond: 0,
      onProgress: 1,
      onRetry: 1,
      fetch: 1,
      signal: 1,
      headers: { Range: "bytes=1-" },
    };
    for (const [name, value] of Object.entries(bad)) {
      throws(() => fetchStream(url, { [name]: value }), new RegExp(`^${name} must`));
    }
  });

  test("any run of faults gives the content", async (t) => {
    const origin = await startOrigin(t);
    const fault = fc.record(
      {
        dropAfter: fc.nat(1000),
        ignoreRange: fc.boolean(),
        framing: fc.constant("chunked"),
        range: fc.tuple(fc.nat(499), fc.integer({ min: 500, max: 1000 })),
      },
      { requiredKeys: [] },
    );
    const check = async (faults) => {
      origin.requests.length = 0;
      origin.misbehave = inTurn(...faults);
      assert.deepEqual(await fetchAll(origin), content);
    };
    await property([fc.array(fault, { maxLength: 5 })], check, { numRuns: 40 });
  });

  test("refuses the options of fetch and of other calls, and ignores a caller's own", async (t) => {
    const origin = await startOrigin(t);
    const ofFetch = {
      cache: "only-if-cached",
      credentials: "always",
      referrer: "https://example.com/",
      decompress: false,
      dispatcher: {},
      proxy: "x",
      redirect: "manual",
    };
    const ofOthers = {
      integrity: "sha256-x",
      mode: "same-origin",
      start: 5,
      encoding: "latin1",
      hash: "md5",
    };
    for (const [name, value] of Object.entries({ ...ofFetch, ...ofOthers })) {
      throws(() => fetchStream(origin.url, { [name]: value }), TypeError, new RegExp(`^${name} `));
    }
    const harmless = { redirect: "follow", duplex: "half", body: null, label: "mine" };
    assert.deepEqual(await fetchAll(origin, harmless), content);
    const request = new Request(origin.url);
    assert.deepEqual(await fetchStream(request.url, request).bytes(), content);
  });

  test("each chunk is a plain array with a buffer of its own", async (t) => {
    const origin = await startOrigin(t, {
      content: noise(300_000),
      misbehave: () => ({ framing: "chunked" }),
    });
    const chunks = await fetchStream(origin.url).toArray();
    assert.ok(chunks.every((chunk) => chunk.constructor === Uint8Array));
    assert.equal(new Set(chunks.map(({ buffer }) => buffer)).size, chunks.length);
  });

  const text = JSON.stringify(Array.from({ length: 300 }, (_, n) => n));
  const gatherers = {
    bytes: async (flow) => Buffer.from(await flow.bytes()).toString(),
    text: (flow) => flow.text(),
    json: async (flow) => JSON.stringify(await flow.json()),
  };
  for (const [name, gather] of Object.entries(gatherers)) {
    test(`${name}() starts again from the first byte where it cannot resume`, async (t) => {
      const misbehave = inTurn({ dropAfter: 400 });
      const origin = await startOrigin(t, { content: Buffer.from(text), etag: null, misbehave });
      const seen = [];
      const reports = [];
      const options = {
        onRetry: ({ bytes }) => seen.push(bytes),
        onProgress: (report) => reports.push(report),
      };
      assert.equal(await gather(fetchStream(origin.url, { ...quick, ...options })), text);
      assert.deepEqual([origin.ranges(), seen], [[undefined, undefined], [0]]);
      assert.deepEqual([reports.at(-1).bytes, reports.at(-1).total], [text.length, text.length]);
    });
  }

  test("bytes() resumes where it can, and takes the new version of content that changed", async (t) => {
    const origin = await startOrigin(t, {
      misbehave: inTurn({ dropAfter: 400 }, { dropAfter: 100 }),
    });
    const onRetry = ({ bytes }) =>
      bytes === 500 && Object.assign(origin, { content: noise(700, 1) });
    assert.deepEqual(await fetchStream(origin.url, { ...quick, onRetry }).bytes(), noise(700, 1));
    assert.deepEqual(origin.ranges(), [undefined, "bytes=400-", "bytes=500-", undefined]);
  });

  test("bytes() starts again at most retries times, whatever progress it makes", async (t) => {
    const origin = await startOrigin(t, { etag: null, misbehave: () => ({ dropAfter: 400 }) });
    await rejects(fetchStream(origin.url, { ...quick, retries: 2 }).bytes(), "ERR_INCOMPLETE");
    assert.equal(origin.requests.length, 3);
  });

  test("text() still stops at its own maxBytes, before the body has ended", async (t) => {
    const origin = await startOrigin(t, {
      content: Buffer.from(text),
      misbehave: () => ({ stallAfter: 400 }),
    });
    await rejects(fetchStream(origin.url).text({ maxBytes: 300 }), "ERR_LIMIT", { limit: 300 });
    await origin.idle();
  });

  test("a flow that has given out bytes never starts again", async (t) => {
    const resume = gate();
    const misbehave = inTurn({ stallAfter: 100, resume, dropAfter: 400 });
    const origin = await startOrigin(t, { etag: null, misbehave });
    const flow = fetchStream(origin.url, quick);
    await rejects(flow.bytes({ maxBytes: 0.5 }), RangeError);
    for await (const _first of flow.values({ preventCancel: true })) break;
    resume.open();
    await rejects(flow.bytes(), "ERR_INCOMPLETE");
    assert.equal(origin.requests.length, 1);
  });
}
