// A little of every feature, as a user's code. It runs under each test runner and in each kind of
// bundle. A job gets an empty folder, and throws if its result is wrong.
import { strictEqual } from "node:assert";
import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { readFile, stat, utimes, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { gunzipSync } from "node:zlib";
import * as core from "@headrace/core";
import * as node from "@headrace/node";
import { openZip } from "@headrace/node/zip";
import { createPool, pool } from "@headrace/workers";

const { from } = core;
const sha256 = (data) => createHash("sha256").update(data).digest("hex");
const same = (actual, expected) => strictEqual(JSON.stringify(actual), JSON.stringify(expected));
const failureOf = (promise) => promise.then(JSON.stringify, (error) => error);

async function withServer(handler, work) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    await work(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

function form() {
  const body = new FormData();
  body.set("note", "hello");
  body.set("file", new File(["x".repeat(300_000)], "a.txt"));
  return body;
}

export const jobs = {
  async "web streams"() {
    same(await from(new Response("abc").body).text(), "abc");
    same(
      await from(new Blob(["é"]))
        .pipeThrough(new TextDecoderStream())
        .text(),
      "é",
    );
    same(await from(["a", "b"]).toResponse().text(), "ab");
    const seen = [];
    await from([1, 2]).pipeTo(new WritableStream({ write: (n) => void seen.push(n) }));
    for await (const line of new Response("a\nb").body.pipeThrough(core.lines())) seen.push(line);
    same(seen, [1, 2, "a", "b"]);
  },

  async operators() {
    const doubled = from([1]).map((n) => n * 2);
    same(await doubled.toArray(), [2]);
    const many = from(Array(200_000).fill(1)).map(async (n) => n, { concurrency: 4 });
    same(await many.batch(7).reduce((sum, { length }) => sum + length, 0), 200_000);
  },

  async "a busy flow lets the event loop run"(dir) {
    const controller = new AbortController();
    const endless = (function* () {
      for (;;) yield 1;
    })();
    const running = from(endless).forEach(() => {}, { signal: controller.signal });
    await stat(dir);
    controller.abort("enough");
    same(await failureOf(running), "enough");
  },

  async "an abort gets past a stalled sink"() {
    const controller = new AbortController();
    const write = () => new Promise(() => controller.abort("enough"));
    const piped = from([1]).pipeTo(new WritableStream({ write }), { signal: controller.signal });
    same(await failureOf(piped), "enough");
  },

  async "values of another realm"(dir) {
    const path = join(dir, "a");
    await writeFile(path, "abc");
    await utimes(path, 86_400, 86_400);
    const foreign = runInNewContext(
      "({ row: { nested: { a: 1 } }, bytes: Uint8Array.of(97), b: /b/g, map: new Map(), Number })",
    );
    const rows = [{ when: (await stat(path)).mtime, ...foreign.row }];
    same(
      await from(rows).pipeThrough(core.formatCsv()).text(),
      'when,nested\n1970-01-02T00:00:00.000Z,"{""a"":1}"\n',
    );
    same(await from("abc").pipeThrough(core.replace(foreign.b, "-")).text(), "a-c");
    const columns = { n: foreign.Number, day: Date };
    const parse = (text) => from(text).pipeThrough(core.parseCsv({ columns })).toArray();
    same(await parse("n,day\n1,2020-02-03\n"), [{ n: 1, day: "2020-02-03T00:00:00.000Z" }]);
    same((await failureOf(parse("n,day\n12345678901234567890,2020-02-03\n"))).code, "ERR_PARSE");

    const log = node.openLog(pathToFileURL(path));
    log.write(foreign.bytes);
    log.write(await readFile(path));
    log.close();
    same(await node.read(path).text(), "abcaabca");
    const saving = node.updateJson(join(dir, "b.json"), () => ({ map: foreign.map }), {
      initial: {},
    });
    same((await failureOf(saving)).name, "TypeError");
  },

  async "a system error names the caller's path"(dir) {
    await writeFile(join(dir, "file"), "");
    const path = join(dir, "file/below/a.txt");
    const { code, path: named } = await failureOf(node.write(path, "a"));
    same([code, named], ["ENOTDIR", path]);
  },

  async files(dir) {
    const path = join(dir, "a.gz");
    await node.write(path, from("a\nb\n").pipeThrough(node.gzip()));
    const unpacked = from(createReadStream(path)).pipeThrough(node.gunzip());
    await unpacked.pipeTo(node.fromNodeWritable(createWriteStream(join(dir, "a.txt"))));
    same(
      await node
        .walk(dir, { glob: "*.txt" })
        .map((entry) => entry.relativePath)
        .toArray(),
      ["a.txt"],
    );
    same(await node.commandOutput("cat", [join(dir, "a.txt")]).text(), "a\nb\n");
    const count = () =>
      node.updateJson(join(dir, "n.json"), ({ n }) => ({ n: n + 1 }), { initial: { n: 0 } });
    await Promise.all([count(), count(), count()]);
    same(await node.read(join(dir, "n.json")).json(), { n: 3 });
    const emptyZip = Uint8Array.of(0x50, 0x4b, 5, 6, ...Array(18).fill(0));
    await (await openZip(emptyZip)).close();
  },

  async "a buffered log is flushed without being asked"(dir) {
    const log = node.openLog(join(dir, "log"), { buffer: 1024 });
    log.write("a\n");
    same(
      await node.follow(join(dir, "log"), { from: "start" }).pipeThrough(core.lines()).first(),
      "a",
    );
    log.close();
  },

  async uploads(dir) {
    const request = new Request("http://127.0.0.1/", { method: "POST", body: form() });
    const { fields, files } = await node.receive(request, dir);
    same([fields.get("note"), files[0].bytes], ["hello", 300_000]);
  },

  async "serving and downloading"(dir) {
    await writeFile(join(dir, "a.css"), "a{}");
    const serve = (request, response) =>
      node.send(response, node.fileResponse(request, join(dir, "a.css")));
    await withServer(serve, async (url) => {
      const { hash } = await node.download(url, join(dir, "b"), { hash: "sha256" });
      same(hash, sha256("a{}"));
      same(await core.fetchStream(url).text(), "a{}");
    });
  },

  async "hashing and gzip on the pool"(dir) {
    const text = "0123456789".repeat(600_000);
    const path = join(dir, "a");
    same((await node.write(path, text, { hash: "sha256", pool })).hash, sha256(text));
    same(await pool.hashFile(path), sha256(text));
    same((await pool.hashTree(dir)).files[0].hash, sha256(text));
    same(sha256(gunzipSync(await node.read(path).pipeThrough(pool.gzip()).bytes())), sha256(text));
    same((await failureOf(pool.hashFile(join(dir, "missing")))).code, "ENOENT");
  },

  async "a module of one's own on the pool"(dir) {
    const task = join(dir, "task.mjs");
    await writeFile(
      task,
      `import { isMainThread } from "node:worker_threads";
      export default (line) => [line, isMainThread];
      export const spin = (flag) => { for (;;) Atomics.store(flag, 0, 1); };
      export const exit = (n) => (n === 2 ? process.exit(3) : n);`,
    );
    await writeFile(join(dir, "lines"), "a\n".repeat(5000));
    const own = createPool({ threads: 2 });
    same(await own.mapLines(join(dir, "lines"), task).toArray(), Array(5000).fill(["a", false]));

    const flag = new Int32Array(new SharedArrayBuffer(4));
    const controller = new AbortController();
    const spinning = failureOf(own.run(task, flag, { export: "spin", signal: controller.signal }));
    while (Atomics.load(flag, 0) === 0) await stat(dir);
    controller.abort("enough");
    same(await spinning, "enough");

    const seen = [];
    const exiting = from([0, 1, 2, 3]).pipeThrough(own.map(task, { export: "exit" }));
    same(
      [(await failureOf(exiting.forEach((n) => void seen.push(n)))).code, seen],
      ["ERR_WORKER", [0, 1]],
    );
    same((await failureOf(own.run(join(dir, "missing.mjs"), 1))).code, "ERR_WORKER");
    same(await own.run(task, "b"), ["b", false]);
    await own.close();
  },
};
