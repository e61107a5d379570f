import { Buffer } from "node:buffer";
import { createHash, randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { formatNdjson, from, parseNdjson } from "@headrace/core";
import { download, gunzip, gzip, read, write } from "@headrace/node";
import { openZip } from "@headrace/node/zip";
import { buildZip } from "../../support/build-zip.ts";
import { assert, lacks, openDescriptors, rejects, serve, test } from "../../support/index.ts";
import { credentials, s3Handler } from "../../support/s3.ts";

const MiB = 2 ** 20;
const object = { Bucket: "reports", Key: "2031/café menu" };
// S3's least part is 5 MiB, so this makes two whole parts and a short one.
const content = randomBytes(11 * MiB);
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Starts a server and its client. `intercept` answers a request itself by returning true. */
async function storage(t, intercept = (_request, _response) => false) {
  const handle = await s3Handler(t, object.Bucket);
  const requests = [];
  const { url } = await serve(t, (request, response) => {
    requests.push(request);
    if (!intercept(request, response)) handle(request, response);
  });
  // With all of these given, the SDK has nothing to look up elsewhere.
  const client = new S3Client({
    endpoint: url,
    region: "us-east-1",
    credentials,
    defaultsMode: "standard",
    forcePathStyle: true,
    maxAttempts: 1,
  });
  t.defer(() => client.destroy());
  return {
    requests,
    upload: (Body) => new Upload({ client, params: { ...object, Body } }).done(),
    body: async () => (await client.send(new GetObjectCommand(object))).Body,
    presign: (options = {}) => getSignedUrl(client, new GetObjectCommand(object), options),
  };
}

test("a file goes up in parts, and comes back through GetObject", async (t) => {
  const { upload, body, requests } = await storage(t);
  writeFileSync(t.path("up.bin"), content);
  await upload(read(t.path("up.bin")));
  assert.equal(requests.filter(({ url }) => url.includes("partNumber=")).length, 3);

  await write(t.path("down.bin"), await body());
  assert.ok(readFileSync(t.path("down.bin")).equals(content));
});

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

test("a flow that fails leaves no object", async (t) => {
  const { upload, body, requests } = await storage(t, (request, response) => {
    // The server does not know how to abort an upload.
    return request.method === "DELETE" && Boolean(response.writeHead(204).end());
  });
  const failure = new Error("The source broke.");
  async function* failing() {
    yield content.subarray(0, 6 * MiB);
    throw failure;
  }
  await rejects(upload(from(failing())), failure);
  assert.equal(requests.at(-1).method, "DELETE");
  await rejects(body(), { name: "NoSuchKey" });
});

test("after a refused upload, disposing of the flow or cancelling it closes its file", async (t) => {
  const { upload } = await storage(t, (request, response) => {
    request.resume().on("end", () => response.writeHead(403).end());
    return true;
  });
  writeFileSync(t.path("big.bin"), Buffer.concat([content, content, content]));
  for (const release of [Symbol.asyncDispose, "cancel"]) {
    const flow = read(t.path("big.bin"));
    assert.equal((await rejects(upload(flow), Error)).$metadata.httpStatusCode, 403);
    assert.ok(openDescriptors(t.dir) > 0);
    await flow[release]();
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("a presigned URL downloads over several connections, and is verified", async (t) => {
  const { upload, presign, requests } = await storage(t);
  await upload(from(content));
  const integrity = `sha256:${sha256(content)}`;
  await download(await presign(), t.path("down.bin"), { connections: 4, integrity });
  assert.ok(readFileSync(t.path("down.bin")).equals(content));
  assert.ok(requests.filter(({ method }) => method === "GET").length > 1);
  // The signature holds for GET alone.
  assert.ok(!requests.some(({ method }) => method === "HEAD"));
});

test("a stopped download resumes under a newly signed URL", async (t) => {
  const { upload, presign } = await storage(t);
  await upload(from(content));
  const stop = new AbortController();
  const first = download(await presign({ expiresIn: 600 }), t.path("down.bin"), {
    signal: stop.signal,
    bytesPerSecond: 4 * MiB,
    onProgress: ({ bytes }) => bytes > 0 && stop.abort(),
  });
  await rejects(first, { name: "AbortError" });
  assert.ok(!existsSync(t.path("down.bin")));

  const { resumedBytes } = await download(await presign({ expiresIn: 900 }), t.path("down.bin"));
  assert.ok(resumedBytes > 0);
  assert.ok(readFileSync(t.path("down.bin")).equals(content));
});

test("an expired URL is refused, and the error keeps its signature out", async (t) => {
  const { upload, presign } = await storage(t);
  await upload(from("secret"));
  const url = await presign({ expiresIn: 1, signingDate: new Date(Date.now() - 60_000) });
  const error = await rejects(download(url, t.path("a")), "ERR_HTTP_STATUS", { status: 403 });
  const signature = new URL(url).searchParams.get("X-Amz-Signature");
  lacks(`${error.message} ${error.url}`, signature);
  assert.ok(!existsSync(t.path("a")));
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
