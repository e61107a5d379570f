import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { from } from "@headrace/core";
import { fileResponse, update, write } from "@headrace/node";
import { sourceContract } from "../../../support/contract.ts";
import {
  assert,
  fc,
  openDescriptors,
  property,
  rejects,
  runScript,
  runtime,
  test,
  until,
} from "../../../support/index.ts";

const BIG = new Uint8Array(randomBytes(1_500_000));
const DIGITS = "0123456789";
const MODIFIED = "Sun, 06 Nov 1994 08:49:37 GMT";
const EARLIER = "Sun, 06 Nov 1994 08:49:36 GMT";

function ask(headers = {}, method = "GET") {
  return new Request("http://localhost/", { method, headers });
}

function put(t, name = "digits.txt", data: string | Uint8Array = DIGITS) {
  const path = t.path(name);
  fs.mkdirSync(t.path(name, ".."), { recursive: true });
  fs.writeFileSync(path, data);
  const time = new Date(Date.parse(MODIFIED) + 500);
  fs.utimesSync(path, time, time);
  return path;
}

function replaceAtOnce(path) {
  fs.writeFileSync(`${path}.new`, BIG.toReversed());
  fs.renameSync(`${path}.new`, path);
}

async function etagOf(path) {
  return (await fileResponse(ask({}, "HEAD"), path)).headers.get("etag");
}

sourceContract("A fileResponse body", {
  // The call opens the file, so here it is the call that waits for the first read.
  open: (t) =>
    from([put(t, "big", BIG)]).flatMap(async (path) => (await fileResponse(ask(), path)).body),
  expected: BIG,
  held: (t) => openDescriptors(t.dir),
});

test("fileResponse describes the file and gives its bytes", async (t) => {
  const response = await fileResponse(ask(), pathToFileURL(put(t)));
  const { etag, ...headers } = Object.fromEntries(response.headers);
  assert.equal(response.status, 200);
  assert.match(etag, /^"[\w-]+"$/);
  assert.deepEqual(headers, {
    "accept-ranges": "bytes",
    "content-length": "10",
    "content-type": "text/plain; charset=utf-8",
    "last-modified": MODIFIED,
    "x-content-type-options": "nosniff",
  });
  assert.equal(await response.text(), DIGITS);
});

test("HEAD gets the headers of GET and no body, whatever its Range", async (t) => {
  const path = put(t);
  const head = await fileResponse(ask({ range: "bytes=0-1" }, "HEAD"), path);
  assert.equal(head.status, 200);
  assert.equal(head.body, null);
  assert.deepEqual([...head.headers], [...(await fileResponse(ask(), path)).headers]);
});

test("the content type follows the extension, and that of downloadName first", async (t) => {
  const typeOf = async (name, options?) =>
    (await fileResponse(ask(), put(t, name), options)).headers.get("content-type");
  assert.equal(await typeOf("a.PNG"), "image/png");
  assert.equal(await typeOf("a.mjs"), "text/javascript; charset=utf-8");
  assert.equal(await typeOf("a.unheard-of"), "application/octet-stream");
  assert.equal(await typeOf("html"), "application/octet-stream");
  assert.equal(await typeOf("a.tmp", { downloadName: "a.pdf" }), "application/pdf");
  assert.equal(await typeOf("a.pdf", { downloadName: "report" }), "application/pdf");
});

test("what is missing or no regular file is a 404 response", async (t) => {
  put(t);
  execFileSync("mkfifo", [t.path("fifo")]);
  fs.symlinkSync("loop", t.path("loop"));
  for (const name of ["no.txt", "digits.txt/x", ".", "fifo", "loop", "n".repeat(300)]) {
    const response = await fileResponse(ask(), t.path(name));
    assert.deepEqual([response.status, await response.text()], [404, "Not Found\n"], name);
  }
  assert.equal((await fileResponse(ask({}, "HEAD"), t.path("no.txt"))).body, null);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a file that may not be read is a 403 response", async (t) => {
  if (process.getuid() === 0 && runtime === "deno") t.skip("Deno cannot give up being root");
  fs.chmodSync(t.dir, 0o755);
  fs.chmodSync(put(t), 0);
  const script = `
    import process from "node:process";
    import { fileResponse } from "@headrace/node";
    const request = new Request("http://localhost/");
    if (process.getuid() === 0) process.setuid(65534);
    console.log(String((await fileResponse(request, "digits.txt")).status));`;
  assert.equal((await runScript(t, script)).stdout, "403\n");
});

test("closed, open and suffix ranges are served, and cut to the file", async (t) => {
  const path = put(t);
  for (const [range, stretch, text] of [
    ["bytes=0-0", "0-0", "0"],
    ["bytes=2-4", "2-4", "234"],
    ["bytes=7-", "7-9", "789"],
    ["bytes=-3", "7-9", "789"],
    ["bytes=-99", "0-9", DIGITS],
    ["BYTES=8-99999999999999999999999", "8-9", "89"],
    ["bytes=4-5, 1-3,,2-2", "1-5", "12345"],
    ["bytes=50-60,9-", "9-9", "9"],
  ]) {
    const response = await fileResponse(ask({ range }), path);
    assert.equal(response.status, 206, range);
    assert.equal(response.headers.get("content-range"), `bytes ${stretch}/10`);
    assert.equal(response.headers.get("content-length"), String(text.length));
    assert.equal(await response.text(), text);
  }
});

test("any range of a big file holds just those bytes", async (t) => {
  const path = put(t, "big", BIG);
  const check = async (a, b) => {
    const [start, last] = [Math.min(a, b), Math.max(a, b)];
    const response = await fileResponse(ask({ range: `bytes=${start}-${last}` }), path);
    assert.ok(Buffer.from(await response.arrayBuffer()).equals(BIG.subarray(start, last + 1)));
  };
  await property([fc.nat(BIG.length - 1), fc.nat(BIG.length - 1)], check, { numRuns: 30 });
});

test("a range past 4 GiB is served", async (t) => {
  fs.truncateSync(put(t, "sparse", ""), 2 ** 32 + 100_000);
  fs.appendFileSync(t.path("sparse"), "far");
  assert.equal(fs.statSync(t.path("sparse")).size, 2 ** 32 + 100_003);
  for (const length of [3, 100_000]) {
    const response = await fileResponse(ask({ range: `bytes=-${length}` }), t.path("sparse"));
    assert.equal(await response.text(), "far".padStart(length, "\0"));
  }
});

test("a range that holds nothing is 416, with the size", async (t) => {
  for (const range of ["bytes=10-", "bytes=10-20", "bytes=-0", "bytes=11-12,30-"]) {
    const response = await fileResponse(ask({ range }), put(t));
    assert.deepEqual([response.status, response.headers.get("content-range")], [416, "bytes */10"]);
  }
});

test("a malformed range, ranges apart and a range of an empty file get the whole file", async (t) => {
  for (const range of [
    "bytes=5-2",
    "bytes=",
    "bytes=-",
    "bytes=a-b",
    "rows=0-1",
    "bytes=0-1,5-6",
  ]) {
    const response = await fileResponse(ask({ range }), put(t));
    assert.deepEqual([response.status, await response.text()], [200, DIGITS], range);
  }
  const empty = await fileResponse(ask({ range: "bytes=0-" }), put(t, "empty", ""));
  assert.deepEqual([empty.status, await empty.text()], [200, ""]);
});

test("conditions are judged in the order of RFC 9110", async (t) => {
  const path = put(t);
  const etag = await etagOf(path);
  for (const [status, headers, method] of [
    [304, { "if-none-match": etag }],
    [304, { "if-none-match": `"a,b", W/${etag}` }, "HEAD"],
    [304, { "if-none-match": "*", range: "bytes=99-" }],
    [200, { "if-none-match": '"other"', "if-modified-since": MODIFIED }],
    [412, { "if-none-match": etag }, "POST"],
    [304, { "if-modified-since": MODIFIED }],
    [304, { "if-modified-since": "Sunday, 06-Nov-94 08:49:37 GMT" }],
    [304, { "if-modified-since": "Sun Nov  6 08:49:37 1994" }],
    [200, { "if-modified-since": EARLIER }],
    [200, { "if-modified-since": "2999" }],
    [200, { "if-modified-since": MODIFIED, range: "bytes=0-1" }, "POST"],
    [200, { "if-match": `"other", ${etag}`, "if-unmodified-since": EARLIER }],
    [200, { "if-match": "*" }],
    [412, { "if-match": `W/${etag}` }],
    [412, { "if-match": "junk", "if-none-match": etag }],
    [200, { "if-unmodified-since": MODIFIED }],
    [412, { "if-unmodified-since": EARLIER }],
    [206, { range: "bytes=5-", "if-range": etag }],
    [206, { range: "bytes=5-", "if-range": MODIFIED }],
    [200, { range: "bytes=5-", "if-range": `W/${etag}` }],
    [200, { range: "bytes=99-", "if-range": '"other"' }],
    [200, { range: "bytes=5-", "if-range": "Mon, 07 Nov 1994 08:49:37 GMT" }],
  ]) {
    const response = await fileResponse(ask(headers, method), path);
    assert.equal(response.status, status, JSON.stringify(headers));
  }
});

test("a date in the future is not sent, and one that is not yet over resumes nothing", async (t) => {
  const path = put(t);
  const later = new Date(Date.now() + 3_600_000);
  fs.utimesSync(path, later, later);
  const { headers } = await fileResponse(ask(), path);
  assert.ok(Date.parse(headers.get("last-modified")) <= Date.now());
  const request = ask({ range: "bytes=5-", "if-range": later.toUTCString() });
  const own = { "last-modified": later.toUTCString() };
  assert.equal((await fileResponse(request, path, { headers: own })).status, 200);
});

test("the ETag changes with the file, though its size and time are kept", async (t) => {
  const path = put(t);
  const before = await etagOf(path);
  assert.equal(await etagOf(path), before);
  fs.renameSync(put(t, "next", "9876543210"), path);
  const replaced = await etagOf(path);
  assert.notEqual(replaced, before);
  // The file system's clock is coarse, so the rewrite is repeated until it has ticked.
  await until(async () => (await etagOf(put(t))) !== replaced);
});

test("headers of the caller win, and only a file's own answers are cached by them", async (t) => {
  const headers = {
    "access-control-allow-origin": "*",
    "cache-control": "max-age=999",
    "content-type": "text/x-mine",
    "content-length": "1",
    etag: '"v1"',
  };
  const answer = async (path, asked?) =>
    Object.fromEntries((await fileResponse(ask(asked), path, { headers })).headers);
  const whole = await answer(put(t));
  assert.deepEqual([whole["content-type"], whole["content-length"]], ["text/x-mine", "10"]);
  const cached = await answer(put(t), { "if-none-match": '"v1"' });
  assert.deepEqual([cached.etag, cached["cache-control"]], ['"v1"', "max-age=999"]);
  assert.ok(!(cached["content-type"] || cached["content-length"]));
  assert.deepEqual(await answer(t.path("no")), {
    "access-control-allow-origin": "*",
    "content-length": "10",
    "content-type": "text/plain; charset=utf-8",
  });
});

test("a downloadName with quotes, line breaks or non-Latin letters stays text", async (t) => {
  for (const [downloadName, expected] of [
    ["my report.csv", 'filename="my report.csv"'],
    ["a\r\nSet-Cookie: b", 'filename="a__Set-Cookie: b"'],
    ["..\\a/b\ud800", 'filename=".._a_b_"'],
    ['a"; b=%41', `filename="a_; b=_41"; filename*=UTF-8''a%22%3B%20b%3D%2541`],
    ["漢('😀')", `filename="_('_')"; filename*=UTF-8''%E6%BC%A2%28%27%F0%9F%98%80%27%29`],
  ]) {
    const { headers } = await fileResponse(ask(), put(t), { downloadName });
    assert.equal(headers.get("content-disposition"), `attachment; ${expected}`);
  }
});

test("a small body holds no descriptor, and is whole however late it is read", async (t) => {
  const response = await fileResponse(ask(), put(t));
  assert.equal(openDescriptors(t.dir), 0);
  await write(t.path("digits.txt"), "replaced");
  assert.equal(await response.text(), DIGITS);
});

test("a fresh file that is updated while it is sent goes out as it was", async (t) => {
  fs.writeFileSync(t.path("fresh"), BIG);
  const reader = (await fileResponse(ask(), t.path("fresh"))).body.getReader();
  const { value } = await reader.read();
  await update(t.path("fresh"), () => "updated");
  const chunks = [value];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value);
  assert.ok(Buffer.concat(chunks).equals(BIG));
});

test("an unread body frees its descriptor, and a late read gets that version or fails", async (t) => {
  const paths = ["kept", "replaced", "removed", "rewritten"].map((name) => put(t, name, BIG));
  const responses = await Promise.all(paths.map((path) => fileResponse(ask(), path)));
  await until(() => openDescriptors(t.dir) === 0);
  replaceAtOnce(paths[1]);
  fs.rmSync(paths[2]);
  // Its inode, size and modification time stay as they were.
  put(t, "rewritten", BIG.toReversed());
  assert.ok(Buffer.from(await responses[0].arrayBuffer()).equals(BIG));
  for (const index of [1, 2, 3]) {
    const read = responses[index].body.getReader().read();
    await rejects(read, "ERR_SOURCE_CHANGED", { path: paths[index] });
  }
  assert.equal(openDescriptors(t.dir), 0);
});

test("a body that is cancelled unread frees its descriptor at once", async (t) => {
  for (const options of [{}, { bytesPerSecond: 100 }]) {
    await (await fileResponse(ask(), put(t, "big", BIG), options)).body.cancel();
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("an unread body does not keep the process alive", async (t) => {
  put(t, "big", BIG);
  const script = `
    import process from "node:process";
    import { fileResponse } from "@headrace/node";
    import { openDescriptors } from "${new URL("../../../support/leaks.ts", import.meta.url)}";
    await fileResponse(new Request("http://localhost/"), "big");
    process.on("exit", () => console.log(openDescriptors(process.cwd()) > 0 ? "open" : "waited"));`;
  assert.equal((await runScript(t, script)).stdout, "open\n");
});

test("a small file that is replaced over and over is always served whole", async (t) => {
  const path = put(t, "small", "1");
  let replacing = true;
  const asking = Array.from({ length: 4 }, async () => {
    while (replacing) {
      const response = await fileResponse(ask(), path);
      const length = Number(response.headers.get("content-length"));
      assert.equal(await response.text(), String(length).repeat(length));
    }
  });
  async function replace() {
    for (let n = 0; n < 45; n++) {
      const length = (n % 9) + 1;
      await write(path, String(length).repeat(length), { durable: false });
    }
    replacing = false;
  }
  await Promise.all([...asking, replace()]);
});

test("a file that is replaced or removed after its headers is still sent as it was", async (t) => {
  for (const change of [replaceAtOnce, fs.rmSync]) {
    const path = put(t, "big", BIG);
    const response = await fileResponse(ask(), path);
    change(path);
    assert.ok(Buffer.from(await response.arrayBuffer()).equals(BIG));
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("a file that is replaced mid-body is still sent whole, as it was", async (t) => {
  const path = put(t, "big", BIG);
  const body = from(await fileResponse(ask(), path)).map(async (chunk, index) => {
    if (index === 0) await write(path, "replaced");
    return chunk;
  });
  assert.ok(Buffer.from(await body.bytes()).equals(BIG));
});

test("a file that is rewritten or cut mid-body never gives its last byte", async (t) => {
  for (const change of [(path) => fs.writeFileSync(path, BIG.toReversed()), fs.truncateSync]) {
    const path = put(t, "big", BIG);
    let received = 0;
    const reading = from(await fileResponse(ask(), path)).forEach((chunk, index) => {
      if (index === 0) change(path);
      received += chunk.length;
    });
    await rejects(reading, "ERR_SOURCE_CHANGED");
    assert.ok(received < BIG.length);
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("bytesPerSecond hands out a file in slices, and a cancel ends the wait", async (t) => {
  for (const data of [BIG, BIG.subarray(0, 5000)]) {
    const { body } = await fileResponse(ask(), put(t, "file", data), { bytesPerSecond: 100 });
    const reader = body.getReader();
    assert.deepEqual([...(await reader.read()).value], [...BIG.subarray(0, 2)]);
    await Promise.all([reader.read(), reader.cancel()]);
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("a signal stops the call, and later the body", async (t) => {
  const path = put(t, "big", BIG);
  const controller = new AbortController();
  const { signal } = controller;
  const reader = (await fileResponse(ask(), path, { signal })).body.getReader();
  await reader.read();
  controller.abort(new Error("Stop"));
  await rejects(reader.read(), signal.reason);
  await rejects(fileResponse(ask(), path, { signal }), signal.reason);
  assert.equal(openDescriptors(t.dir), 0);
});

test("with root, a URL's path finds the file that it names", async (t) => {
  const names = ["a b/é.txt", "100%.txt", "what?.txt", "a..b", "%2e", ".well-known/key"];
  for (const name of names) put(t, `site/${name}`, name);
  fs.symlinkSync("a b", t.path("site/link"));
  fs.symlinkSync("site", t.path("current"));
  for (const [path, name] of [
    ["/a%20b/%C3%A9.txt?v=1", "a b/é.txt"],
    ["a b/é.txt", "a b/é.txt"],
    ["https://example.com:8443/a%20b/%C3%A9.txt?v=/1", "a b/é.txt"],
    ["//link/./é.txt", "a b/é.txt"],
    [pathToFileURL(t.path("site/a b/é.txt")), "a b/é.txt"],
    ["/100%25.txt", "100%.txt"],
    ["100%.txt", "100%.txt"],
    ["/what%3F.txt", "what?.txt"],
    ["/a..b", "a..b"],
    ["/%252e", "%2e"],
    ["/.well-known/key", ".well-known/key"],
  ]) {
    assert.equal(await (await fileResponse(ask(), path, { root: t.path("current") })).text(), name);
  }
});

test("with root, no dots, encoded dots, NUL or symlink lead outside it", async (t) => {
  const secret = put(t, "site-private/secret.txt");
  put(t, "site/sub/a.txt");
  fs.symlinkSync(secret, t.path("site/file-link"));
  fs.symlinkSync("../site-private", t.path("site/folder-link"));
  for (const path of [
    "../site-private/secret.txt",
    "/sub/../../site-private/secret.txt",
    "/%2e%2e/site-private/secret.txt",
    "/sub/.%2E%2f..%2Fsite-private%2fsecret.txt",
    "/%252e%252e/site-private/secret.txt",
    "/..\\site-private\\secret.txt",
    "/../site/sub/a.txt",
    "/sub/a.txt\0",
    "/sub/a.txt%00.png",
    "/file-link",
    "/folder-link/secret.txt",
    "/sub/a.txt/",
    "",
    secret,
    pathToFileURL(secret),
  ]) {
    const response = await fileResponse(ask(), path, { root: t.path("site"), dotfiles: true });
    assert.equal(response.status, 404, String(path));
  }
  assert.equal((await fileResponse(ask(), "/a", { root: t.path("no") })).status, 404);
});

test("with root, a file that is being replaced is never missing", async (t) => {
  const path = put(t);
  let replacing = true;
  const asking = Array.from({ length: 8 }, async () => {
    while (replacing) {
      assert.equal(
        (await fileResponse(ask({}, "HEAD"), "digits.txt", { root: t.dir })).status,
        200,
      );
    }
  });
  async function replace() {
    for (let n = 0; n < 500; n++) await fs.promises.rename(put(t, "next"), path);
    replacing = false;
  }
  await Promise.all([...asking, replace()]);
});

test("with root, dotfiles are served only on request", async (t) => {
  for (const name of [".env", ".git/config", "..data"]) {
    put(t, name);
    assert.equal((await fileResponse(ask(), name, { root: t.dir })).status, 404);
    assert.equal((await fileResponse(ask(), name, { root: t.dir, dotfiles: true })).status, 200);
    assert.equal((await fileResponse(ask(), t.path(name))).status, 200);
  }
});

test("fileResponse refuses bad arguments by name", async (t) => {
  const path = put(t);
  await rejects(fileResponse(path, path), TypeError, /^request/);
  await rejects(fileResponse(ask(), 5), TypeError, /^path/);
  await rejects(fileResponse(ask(), undefined, { root: t.dir }), TypeError, /^path/);
  for (const [name, value] of Object.entries({
    root: "",
    downloadName: true,
    dotfiles: "allow",
    bytesPerSecond: 0,
    headers: { "a b": "c" },
  })) {
    await rejects(fileResponse(ask(), path, { [name]: value }), new RegExp(`^${name}`));
  }
});

test("fileResponse refuses the options of other calls", async (t) => {
  const request = new Request("http://localhost/");
  await rejects(fileResponse(request, t.path("a"), { start: 5 }), TypeError, /^start/);
  assert.equal((await fileResponse(request, t.path("a"), { mine: 1 })).status, 404);
});
