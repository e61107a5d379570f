import { Buffer } from "node:buffer";
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { download, fileResponse, receive } from "@headrace/node";
import { FORM_TYPE, filePart, formBody } from "../../support/forms.ts";
import { frameworks } from "../../support/frameworks.ts";
import { curl, rawClient, requestHead } from "../../support/http-client.ts";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runtime,
  test,
  until,
} from "../../support/index.ts";
import { startProcess } from "../../support/script.ts";

const BIG = randomBytes(3_000_000);

for (const [name, start] of Object.entries(frameworks)) {
  // Bun's own server sends every stream in chunks, whatever length was declared.
  const keepsLength = runtime !== "bun" || !["Hono", "Bun.serve"].includes(name);

  /** Serves the folder "site", and notes each Range that is asked for. */
  async function site(t, options = {}) {
    const root = t.path("site");
    fs.mkdirSync(root);
    fs.writeFileSync(t.path("site/big.txt"), BIG);
    fs.writeFileSync(t.path("site/small é.txt"), "0123456789");
    fs.writeFileSync(t.path("site/huge"), "");
    fs.truncateSync(t.path("site/huge"), 2 ** 31);
    const ranges = [];
    const server = await start(t, async (request, path) => {
      const response = await fileResponse(request, path, { root, ...options });
      if (response.status === 206) ranges.push(response.headers.get("content-range"));
      return response;
    });
    return { ...server, root, ranges };
  }

  /** Takes uploads into the folder "in". `failed` gets the first error. */
  async function inbox(t, options = {}) {
    fs.mkdirSync(t.path("in"));
    const failed = gate();
    const server = await start(t, async (request) => {
      try {
        const { fields, files } = await receive(request, t.path("in"), options);
        return Response.json({ fields: [...fields], files });
      } catch (error) {
        failed.open(error);
        return new Response(error.code, { status: error.status });
      }
    });
    return { ...server, failed, saved: () => fs.readdirSync(t.path("in")) };
  }

  async function halfAnUpload(t, port) {
    const body = formBody([filePart("whole.txt"), filePart("half.bin", BIG)]);
    const client = await rawClient(t, port);
    const headers = { "content-type": FORM_TYPE, "content-length": body.length };
    client.socket.write(requestHead("POST /", headers));
    client.socket.write(body.subarray(0, BIG.length / 2));
    return client;
  }

  test(`${name} serves whole files, HEAD, 304, ranges, 416 and 404`, async (t) => {
    const { url, root } = await site(t);
    for (const [path, data] of [
      ["big.txt", BIG],
      ["small é.txt", Buffer.from("0123456789")],
    ]) {
      const ask = async (headers, method = "GET") => {
        const response = await fetch(`${url}/${path}`, { method, headers });
        const body = Buffer.from(await response.arrayBuffer());
        return { status: response.status, body, ...Object.fromEntries(response.headers) };
      };
      const whole = await ask({});
      assert.ok(whole.body.equals(data));
      if (keepsLength || data !== BIG) assert.equal(whole["content-length"], String(data.length));
      assert.match(whole.etag, /^"/);
      const head = await ask({}, "HEAD");
      assert.deepEqual([head["content-length"], head.etag], [String(data.length), whole.etag]);
      assert.equal((await ask({ "if-none-match": whole.etag })).status, 304);
      const rest = await ask({ range: "bytes=3-", "if-range": whole.etag });
      assert.equal(rest["content-range"], `bytes 3-${data.length - 1}/${data.length}`);
      assert.ok(rest.status === 206 && rest.body.equals(data.subarray(3)));
      assert.ok((await ask({ range: "bytes=3-", "if-range": '"old"' })).body.equals(data));
      assert.equal((await ask({ range: `bytes=${data.length}-` })).status, 416);
    }
    assert.equal((await fetch(`${url}/no.txt`)).status, 404);
    await until(() => openDescriptors(root) === 0);
  });

  test(`${name} lets curl resume`, async (t) => {
    const { url, ranges } = await site(t);
    fs.writeFileSync(t.path("copy"), BIG.subarray(0, 1234));
    await curl(t, "-f", "-C", "-", "-o", "copy", `${url}/big.txt`);
    assert.deepEqual(ranges, ["bytes 1234-2999999/3000000"]);
    assert.ok(fs.readFileSync(t.path("copy")).equals(BIG));
  });

  test(`${name} lets aria2c fetch a file, in ranges where it learns the length`, async (t) => {
    // Slow enough that the first connection cannot finish before the others start.
    const { url, ranges } = await site(t, keepsLength ? { bytesPerSecond: 1.5e6 } : {});
    const flags = ["--no-conf", "--no-proxy=127.0.0.1", "-q", "-x3", "-k1M", "-o", "copy"];
    const aria2c = startProcess(t, [t.needs("aria2c"), ...flags, `${url}/big.txt`], { cwd: t.dir });
    assert.equal((await aria2c.exited).code, 0);
    assert.equal(ranges.length > 0, keepsLength);
    assert.ok(fs.readFileSync(t.path("copy")).equals(BIG));
  });

  test(`${name} gives an ETag that download resumes from`, async (t) => {
    const options = { bytesPerSecond: 200_000 };
    const url = `${(await site(t, options)).url}/big.txt`;
    const controller = new AbortController();
    const onProgress = ({ bytes }) => bytes > 0 && controller.abort();
    const first = download(url, t.path("copy"), { signal: controller.signal, onProgress });
    await rejects(first, { name: "AbortError" });
    options.bytesPerSecond = Infinity;
    assert.ok((await download(url, t.path("copy"))).resumedBytes > 0);
    assert.ok(fs.readFileSync(t.path("copy")).equals(BIG));
  });

  test(`${name} stops reading and frees the descriptor when the client leaves`, async (t) => {
    const { port, root } = await site(t, { bytesPerSecond: 100_000 });
    const { socket, received } = await rawClient(t, port);
    socket.write(requestHead("GET /huge"));
    await until(() => received().length > 1000);
    assert.equal(openDescriptors(root), 1);
    socket.destroy();
    await until(() => openDescriptors(root) === 0);
  });

  test(`${name} breaks the connection when the file fails mid-body`, async (t) => {
    const { url } = await site(t, { bytesPerSecond: 5e6 });
    const response = await fetch(`${url}/huge`);
    fs.truncateSync(t.path("site/huge"), 0);
    await rejects(response.arrayBuffer(), Error);
  });

  test(`${name} passes nothing for a whole body when the file is cut before its first byte`, async (t) => {
    fs.writeFileSync(t.path("big"), BIG);
    const { url } = await start(t, async (request) => {
      const response = await fileResponse(request, t.path("big"));
      fs.truncateSync(t.path("big"));
      return response;
    });
    await rejects(curl(t, "-f", url), /curl exited/);
  });

  test(`${name} sends a file whole that goes before its first byte`, async (t) => {
    fs.writeFileSync(t.path("big"), BIG);
    const { url } = await start(t, async (request) => {
      const response = await fileResponse(request, t.path("big"));
      fs.rmSync(t.path("big"));
      return response;
    });
    await curl(t, "-f", "-o", "copy", url);
    assert.ok(fs.readFileSync(t.path("copy")).equals(BIG));
  });

  test(`${name} receives a form from curl`, async (t) => {
    const { url } = await inbox(t);
    fs.writeFileSync(t.path("résumé-漢.txt"), BIG);
    const parts = ["note=é", "cv=@résumé-漢.txt", "other=@résumé-漢.txt;filename=../../x"];
    const { fields, files } = JSON.parse(await curl(t, ...parts.flatMap((p) => ["-F", p]), url));
    assert.deepEqual(fields, [["note", "é"]]);
    assert.deepEqual(
      files.map(({ path }) => path),
      [t.path("in/résumé-漢.txt"), t.path("in/x")],
    );
    for (const { path } of files) assert.ok(fs.readFileSync(path).equals(BIG));
  });

  test(`${name} gets its 413 to a client that is still sending`, async (t) => {
    const { url, saved } = await inbox(t, { maxFileBytes: 1000 });
    fs.writeFileSync(t.path("big"), Buffer.alloc(20_000_000));
    assert.equal(await curl(t, "-w", " %{http_code}", "-F", "f=@big", url), "ERR_LIMIT 413");
    assert.deepEqual(saved(), []);
  });

  test(`${name} keeps nothing of an upload whose client leaves`, async (t) => {
    const { port, failed, saved } = await inbox(t);
    const { socket } = await halfAnUpload(t, port);
    await until(() => saved().length === 2);
    socket.destroy();
    await rejects(Promise.reject(await failed), "ERR_INCOMPLETE", { status: 400 });
    assert.deepEqual([saved(), openDescriptors(t.dir)], [[], 0]);
  });

  test(`${name} keeps nothing of an upload whose client goes silent`, async (t) => {
    const { port, failed, saved } = await inbox(t, { idleTimeout: 200 });
    const { received } = await halfAnUpload(t, port);
    assert.equal((await failed).code, "ERR_TIMEOUT");
    assert.deepEqual([saved(), openDescriptors(t.dir)], [[], 0]);
    await until(() => received().startsWith("HTTP/1.1 408"));
  });
}
