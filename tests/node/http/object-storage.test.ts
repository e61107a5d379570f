// Each claim of docs/object-storage.md, against SeaweedFS.
import { Buffer } from "node:buffer";
import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import {
  GetObjectCommand,
  HeadObjectCommand,
  ListMultipartUploadsCommand,
  PutObjectCommand,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { formatNdjson, from, parseNdjson } from "@headrace/core";
import { download, fetchStream, gunzip, gzip, read, write } from "@headrace/node";
import { openZip } from "@headrace/node/zip";
import { buildZip } from "../../support/build-zip.ts";
import { assert, lacks, openDescriptors, rejects, test, until } from "../../support/index.ts";
import { sha256 } from "../../support/origin.ts";
import { startRelay } from "../../support/relay.ts";
import { Bucket, s3Client, startS3 } from "../../support/s3.ts";

const MiB = 2 ** 20;
const object = { Bucket, Key: "2031/café menu" };
// S3's least part is 5 MiB, so this makes two whole parts and a short one.
const content = randomBytes(11 * MiB);

/** The store, through a relay that notes each request and can cut a connection. */
async function storage(t, config = {}) {
  const relay = await startRelay(t, (await startS3(t)).url);
  const client = s3Client(relay.url, config);
  t.defer(() => client.destroy());
  return {
    relay,
    client,
    count: (pattern) => relay.requests.filter((request) => pattern.test(request)).length,
    upload: (Body) => new Upload({ client, params: { ...object, Body } }).done(),
    body: async () => (await client.send(new GetObjectCommand(object))).Body,
    presign: (options = {}) => getSignedUrl(client, new GetObjectCommand(object), options),
  };
}

const EXPIRED = { expiresIn: 1, signingDate: new Date(Date.now() - 60_000) };

/** Leaves the part file of a download whose connection was cut after 1 MiB. */
async function breakOff(t, { relay, presign }) {
  relay.cutAfter = MiB;
  await rejects(download(await presign(), t.path("down.bin"), { retries: 0 }), "ERR_INCOMPLETE");
  assert.ok(!existsSync(t.path("down.bin")));
}

// The first test waits for the server to start.
test(
  "a file goes up in parts, and comes back through GetObject",
  async (t) => {
    const { upload, body, count } = await storage(t);
    writeFileSync(t.path("up.bin"), content);
    await upload(read(t.path("up.bin")));
    assert.ok(count(/partNumber=3/) > 0);

    await write(t.path("down.bin"), await body());
    assert.ok(readFileSync(t.path("down.bin")).equals(content));
  },
  { timeout: 60_000 },
);

test("records go up through stages, and come back as records", async (t) => {
  const { upload, body } = await storage(t);
  const records = Array.from({ length: 5000 }, (_, id) => ({ id, name: "Zoë" }));
  await upload(from(records).pipeThrough(formatNdjson()).pipeThrough(gzip()));
  const back = from(body()).pipeThrough(gunzip()).pipeThrough(parseNdjson());
  assert.deepEqual(await back.toArray(), records);
});

test("a flow of text goes up as UTF-8", async (t) => {
  const { upload, body } = await storage(t);
  await upload(from(["café ", "€3"]));
  assert.equal(await from(body()).text(), "café €3");
});

test("PutObject refuses a flow, whose length it cannot know", async (t) => {
  const { client, body } = await storage(t);
  const put = new PutObjectCommand({ ...object, Body: from([content]) });
  await rejects(client.send(put), Error);
  await rejects(body(), { name: "NoSuchKey" });
});

test("a flow that fails leaves no object, and no parts to pay for", async (t) => {
  const { upload, body, client, count } = await storage(t);
  const unfinished = async () =>
    (await client.send(new ListMultipartUploadsCommand({ Bucket }))).Uploads ?? [];
  const failure = new Error("The source broke.");
  async function* failing() {
    yield content.subarray(0, 6 * MiB);
    await until(() => count(/partNumber=1/));
    assert.equal((await unfinished()).length, 1);
    throw failure;
  }
  await rejects(upload(from(failing())), failure);
  assert.deepEqual(await unfinished(), []);
  await rejects(body(), { name: "NoSuchKey" });
});

test("after a refused upload, disposing of the flow or cancelling it closes its file", async (t) => {
  const credentials = { accessKeyId: "nobody", secretAccessKey: "wrong" };
  const { upload } = await storage(t, { credentials });
  writeFileSync(t.path("big.bin"), Buffer.concat([content, content, content]));
  for (const release of [Symbol.asyncDispose, "cancel"]) {
    const flow = read(t.path("big.bin"));
    assert.equal((await rejects(upload(flow), Error)).$metadata.httpStatusCode, 403);
    assert.ok(openDescriptors(t.dir) > 0);
    await flow[release]();
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("a dropped connection fails GetObject's body, and fetchStream resumes", async (t) => {
  const { upload, body, presign, relay } = await storage(t);
  await upload(from(content));
  relay.cutAfter = MiB;
  await rejects(from(body()).bytes(), Error);

  relay.cutAfter = MiB;
  const chunks = await fetchStream(await presign()).toArray();
  assert.equal(relay.cutAfter, Infinity);
  assert.ok(Buffer.concat(chunks).equals(content));
});

test("a presigned URL downloads over several connections, and is verified", async (t) => {
  const { upload, presign, count } = await storage(t);
  await upload(from(content));
  const url = await presign();
  const integrity = `sha256:${sha256(content)}`;
  await download(url, t.path("down.bin"), { connections: 4, integrity });
  assert.ok(readFileSync(t.path("down.bin")).equals(content));
  assert.ok(count(/^GET/) > 1);
  // The signature holds for GET alone.
  assert.equal(count(/^HEAD/), 0);
  assert.equal((await fetch(url, { method: "HEAD" })).status, 403);
});

test("a download outlives an expired URL, and resumes under a newly signed one", async (t) => {
  const store = await storage(t);
  await store.upload(from(content));
  await breakOff(t, store);
  const expired = download(await store.presign(EXPIRED), t.path("down.bin"));
  await rejects(expired, "ERR_HTTP_STATUS", { status: 403 });

  const url = await store.presign({ expiresIn: 600 });
  assert.ok((await download(url, t.path("down.bin"))).resumedBytes > 0);
  assert.ok(readFileSync(t.path("down.bin")).equals(content));
});

test("after an object is replaced, If-Match refuses it and a stopped download starts again", async (t) => {
  const store = await storage(t);
  // Of one part each, because SeaweedFS 4.09 gives all objects of three parts the same ETag.
  const [original, replacement] = [randomBytes(2 * MiB), randomBytes(2 * MiB)];
  await store.upload(from(original));
  await breakOff(t, store);
  const { ETag } = await store.client.send(new HeadObjectCommand(object));
  await store.upload(from(replacement));
  const stale = download(await store.presign(), t.path("a"), { headers: { "if-match": ETag } });
  await rejects(stale, "ERR_HTTP_STATUS", { status: 412 });
  assert.equal((await download(await store.presign(), t.path("down.bin"))).resumedBytes, 0);
  assert.ok(readFileSync(t.path("down.bin")).equals(replacement));
});

test("an expired or altered URL is refused, and the error keeps its signature out", async (t) => {
  const { upload, presign } = await storage(t);
  await upload(from("secret"));
  const altered = (await presign({ expiresIn: 60 })).replace("Expires=60", "Expires=61");
  for (const [url, explanation] of [
    [await presign(EXPIRED), /expired/],
    [altered, /SignatureDoesNotMatch/],
  ]) {
    const error = await rejects(download(url, t.path("a")), "ERR_HTTP_STATUS", { status: 403 });
    lacks(`${error.message} ${error.url}`, new URL(url).searchParams.get("X-Amz-Signature"));
    assert.match(error.body, explanation);
    assert.ok(!existsSync(t.path("a")));
  }
});

test("an object with Content-Encoding: gzip is saved decoded, also after an aws-chunked upload", async (t) => {
  const { client, presign, relay, body } = await storage(t);
  const text = content.subarray(0, 2 * MiB);
  const packed = gzipSync(text);
  // The SDK sends a stream of known length as aws-chunked.
  const stream = { Body: Readable.from([packed]), ContentLength: packed.length };
  await client.send(new PutObjectCommand({ ...object, ...stream, ContentEncoding: "gzip" }));
  const { ContentEncoding } = await client.send(new HeadObjectCommand(object));
  assert.equal(ContentEncoding, "gzip,aws-chunked");
  assert.ok(packed.equals(await from(body()).bytes()));

  await breakOff(t, { relay, presign });
  const { resumedBytes } = await download(await presign(), t.path("down.bin"), { connections: 2 });
  assert.equal(resumedBytes, 0);
  assert.ok(readFileSync(t.path("down.bin")).equals(text));
});

test("the body of an object opens as a ZIP archive", async (t) => {
  const { upload, body } = await storage(t);
  const files = [
    { name: "a.txt", data: "first" },
    { name: "b/c.txt", data: "second" },
  ];
  await upload(from(buildZip(files)));
  const zip = await openZip(body());
  t.defer(() => zip.close());
  const entries = zip
    .entries()
    .map(async (entry) => ({ name: entry.name, data: await entry.read().text() }));
  assert.deepEqual(await entries.toArray(), files);
});
