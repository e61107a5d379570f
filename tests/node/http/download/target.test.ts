import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { download } from "@headrace/node";
import { assert, contains, gate, rejects, runScript, test } from "../../../support/index.ts";
import { noise, sha256, startOrigin } from "../../../support/origin.ts";
import { startProcess } from "../../../support/script.ts";
import { assertSaved, big, content, get, listing } from "./setup.ts";

test("two downloads to one path at once do not share a part file", async (t) => {
  const resume = gate();
  const started = gate();
  const slow = await startOrigin(t, { misbehave: () => ({ stallAfter: 400, resume }) });
  const other = await startOrigin(t, { content: noise(1000, 1) });
  const first = get(t, slow, { onProgress: started.open });
  await started;
  await rejects(get(t, other), "ERR_LOCKED", { path: t.path("out") });
  await rejects(get(t, slow, { resume: false }), "ERR_LOCKED");
  assert.equal(other.requests.length, 0);
  resume.open();
  await first;
  assertSaved(t);
});

test('with exists: "number", downloads to one path at once each get a name', async (t) => {
  const contents = [0, 1, 2].map((seed) => noise(1000, seed));
  const origins = await Promise.all(contents.map((content) => startOrigin(t, { content })));
  const results = await Promise.all(origins.map((origin) => get(t, origin, { exists: "number" })));
  assert.deepEqual(listing(t), ["out", "out_1", "out_2"]);
  assert.deepEqual(
    results.map(({ path }) => sha256(readFileSync(path))),
    contents.map(sha256),
  );
});

test("a file that may not be replaced, or a folder, is refused before any request", async (t) => {
  const origin = await startOrigin(t);
  writeFileSync(t.path("out"), content);
  await rejects(get(t, origin, { exists: "fail" }), "EEXIST", { path: t.path("out") });
  await rejects(download(origin.url, t.dir), "EISDIR");
  assert.equal(origin.requests.length, 0);
  assertSaved(t);
});

test("makes folders, follows a symlink, keeps the mode and takes a 255-byte name", async (t) => {
  const origin = await startOrigin(t);
  const long = t.path("a", "b", `${"é".repeat(127)}x`);
  await download(new URL(origin.url), pathToFileURL(long));
  assert.equal(sha256(readFileSync(long)), sha256(content));
  mkdirSync(t.path("real"));
  writeFileSync(t.path("real/file"), "old", { mode: 0o600 });
  symlinkSync("real/file", t.path("out"));
  await get(t, origin);
  assert.ok(lstatSync(t.path("out")).isSymbolicLink());
  assert.equal(sha256(readFileSync(t.path("real/file"))), sha256(content));
  assert.equal(statSync(t.path("real/file")).mode & 0o777, 0o600);
});

test("writes in place to a FIFO, or when atomic is false, and still resumes", async (t) => {
  const origin = await startOrigin(t, { misbehave: () => ({ dropAfter: 400 }) });
  writeFileSync(t.path("out"), "old");
  const { ino } = statSync(t.path("out"));
  const result = await get(t, origin, { atomic: false });
  assert.deepEqual(result, { path: t.path("out"), bytes: 1000, url: origin.url, resumedBytes: 0 });
  assertSaved(t);
  assert.equal(statSync(t.path("out")).ino, ino);
  execFileSync(t.needs("mkfifo"), [t.path("pipe")]);
  const reader = startProcess(t, [t.needs("sha256sum"), t.path("pipe")], {});
  await download(origin.url, t.path("pipe"));
  contains((await reader.exited).stdout, sha256(content));
  assert.ok(statSync(t.path("pipe")).isFIFO());
});

test("a 404 does not empty a file that is written in place", async (t) => {
  const origin = await startOrigin(t, { misbehave: () => ({ status: 404 }) });
  writeFileSync(t.path("out"), content);
  await rejects(get(t, origin, { atomic: false }), "ERR_HTTP_STATUS");
  assertSaved(t);
});

test("a full disk is not retried, keeps the old file, and the next call resumes", async (t) => {
  const origin = await startOrigin(t, { content: big });
  writeFileSync(t.path("out"), "old");
  const script = `
    import { download } from "@headrace/node";
    await download("${origin.url}", "out").catch((error) => console.log(error.code, error.path));`;
  const { stdout } = await runScript(t, script, { ulimit: "-f 3000" });
  assert.equal(stdout, "EFBIG out\n");
  assert.equal(origin.requests.length, 1);
  assert.equal(readFileSync(t.path("out"), "utf8"), "old");
  await get(t, origin);
  assertSaved(t, big);
});
