import { closeSync, openSync, readdirSync, rmSync, statSync } from "node:fs";
import {
  assert,
  collectGarbage,
  fc,
  gate,
  listenerCount,
  openDescriptors,
  property,
  rejects,
  runScript,
  runtime,
  serve,
  startScript,
  test,
  throws,
  tick,
} from "../support/index.ts";

test("rejects checks class, code, message, fields and identity", async () => {
  const error = Object.assign(new RangeError("too far"), { code: "ERR_FAR", line: 4 });
  const fail = () => Promise.reject(error);
  assert.equal(
    await rejects(fail, RangeError, "ERR_FAR", /far/, { line: 4, message: /too/ }, error),
    error,
  );
  for (const wrong of [TypeError, "ERR_NEAR", /near/, { line: 5 }, new RangeError("too far")]) {
    await rejects(rejects(fail, wrong), /Expected a rejection that matches/);
  }
  await rejects(rejects(Promise.resolve(1), Error), /but got 1/);
  throws(() => throws(() => 1, Error), /Expected a throw, but got 1/);
});

test("a gate holds until it is opened", async () => {
  const door = gate<number>();
  const seen: number[] = [];
  const waiting = door.then((value) => seen.push(value));
  await tick();
  assert.deepEqual(seen, []);
  door.open(7);
  await waiting;
  assert.deepEqual(seen, [7]);
});

test("an open descriptor is counted, also when its file is deleted", (t) => {
  const descriptor = openSync(t.path("a"), "w");
  rmSync(t.path("a"));
  assert.equal(openDescriptors(t.dir), 1);
  closeSync(descriptor);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a listener on a signal is counted", () => {
  const { signal } = new AbortController();
  const listener = () => {};
  signal.addEventListener("abort", listener);
  assert.equal(listenerCount(signal), 1);
  signal.removeEventListener("abort", listener);
  assert.equal(listenerCount(signal), 0);
});

test("garbage is collected on request", async () => {
  const references = Array.from({ length: 100 }, () => new WeakRef({}));
  await collectGarbage();
  assert.ok(references.filter((reference) => reference.deref()).length < 5);
});

test("a property that does not hold fails", async () => {
  await rejects(
    property([fc.nat()], (n) => n < 10),
    /Counterexample: \[10\]/,
  );
});

test("a server answers on loopback and stops with a request still open", async (t) => {
  const { url } = await serve(t, (request, response) => response.write(request.url));
  const reader = (await fetch(`${url}/a`)).body!.getReader();
  reader.closed.catch(() => {});
  assert.equal(new TextDecoder().decode((await reader.read()).value), "/a");
});

test("a script runs on this runtime and finds the workspace's packages", async (t) => {
  const source = `
    import { ok } from "uvu/assert";
    const name: string = "Deno" in globalThis ? "deno" : "Bun" in globalThis ? "bun" : "node";
    ok(name === process.argv[2]);
    for await (const chunk of process.stdin) process.stdout.write(chunk);`;
  const result = await runScript(t, source, { args: [runtime], input: "hello" });
  assert.deepEqual(result, { code: 0, signal: null, stdout: "hello", stderr: "" });
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a script under a limit on file size meets a real short write", async (t) => {
  const source = `
    import { writeFileSync } from "node:fs";
    try { writeFileSync("big", new Uint8Array(100_000)); } catch { console.log("refused"); }`;
  const { stdout, stderr } = await runScript(t, source, { ulimit: "-f 8" });
  assert.deepEqual({ stdout, stderr }, { stdout: "refused\n", stderr: "" });
  assert.equal(statSync(t.path("big")).size, 8192);
});

test("a started script can be waited for and killed", async (t) => {
  const script = startScript(t, `console.log("ready"); setInterval(() => {}, 1000);`);
  await script.printed("ready");
  script.child.kill("SIGKILL");
  assert.equal((await script.exited).signal, "SIGKILL");
});
