import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { concat, decode, lines, replace } from "@headrace/core";
import { append, update, updateJson, updateLines, walk, write } from "@headrace/node";
import { sinkContract } from "../../../support/contract.ts";
import {
  assert,
  gate,
  listenerCount,
  openDescriptors,
  rejects,
  runScript,
  startScript,
  test,
} from "../../../support/index.ts";
import { makeTree } from "../../../support/tree.ts";

const text = (t, name = "a") => readFileSync(t.path(name), "utf8");

function assertUntouched(t, content = "old") {
  assert.deepEqual([text(t), readdirSync(t.dir), openDescriptors(t.dir)], [content, ["a"], 0]);
}

/** An update that holds its lock until `go` opens. */
async function holding(path, options = {}) {
  const [started, go] = [gate(), gate()];
  const change = async () => {
    started.open();
    await go;
    return "held";
  };
  const done = update(path, change, options);
  await started;
  return { go, done };
}

sinkContract("update", {
  async run(flow, options, t) {
    writeFileSync(t.path("a"), "old");
    try {
      await update(t.path("a"), () => flow, { durable: false, ...options });
    } catch (error) {
      // An update that never reached its callback was never given the flow.
      if (options.signal?.aborted && !flow.locked) await flow.cancel(error).catch(() => {});
      throw error;
    }
    return new Uint8Array(readFileSync(t.path("a")));
  },
  input: new TextEncoder().encode("some text\n".repeat(100)),
  held: (t) => openDescriptors(t.dir),
  afterFailure: (t) => assertUntouched(t),
});

test("update streams the file through the callback, and keeps its mode and link", async (t) => {
  const name = "n".repeat(255);
  makeTree(t.dir, { [name]: "b".repeat(300_000), link: `-> ${name}` });
  chmodSync(t.path(name), 0o640);
  const written = await update(t.path("link"), (current) => concat("a", current, "c"));
  assert.deepEqual(written, { path: t.path("link"), bytes: 300_002 });
  assert.ok(text(t, name) === `a${"b".repeat(300_000)}c`);
  assert.equal(statSync(t.path(name)).mode & 0o777, 0o640);
  assert.ok(lstatSync(t.path("link")).isSymbolicLink());
  assert.equal(readdirSync(t.dir).length, 2);
});

test("a callback may refill its buffer, whether its result is small or large", async (t) => {
  for (const count of [3, 9]) {
    writeFileSync(t.path("a"), "old");
    const letters = [..."abcdefghi".slice(0, count)];
    await update(t.path("a"), function* () {
      const buffer = new Uint8Array(50_000);
      for (const letter of letters) yield buffer.fill(letter.charCodeAt(0));
    });
    assert.ok(text(t) === letters.map((letter) => letter.repeat(50_000)).join(""));
  }
});

test("the file is closed however much of it the callback reads", async (t) => {
  const changes = {
    ONE: async (current) => (await current.pipeThrough(lines()).first()).toUpperCase(),
    none: () => "none",
    part: (current) =>
      current
        .getReader()
        .read()
        .then(() => "part"),
  };
  for (const [expected, change] of Object.entries(changes)) {
    writeFileSync(t.path("a"), "one\n".repeat(100_000));
    await update(t.path("a"), change);
    assertUntouched(t, expected);
  }
});

test("a callback that throws or returns nothing leaves the file as it was", async (t) => {
  writeFileSync(t.path("a"), "old");
  const error = Object.assign(new Error("mine"), { code: "ENOENT", path: "elsewhere" });
  await rejects(
    update(t.path("a"), () => Promise.reject(error)),
    error,
    { path: "elsewhere" },
  );
  await rejects(
    update(t.path("a"), () => {}),
    TypeError,
    /callback's result.*undefined/,
  );
  await rejects(
    updateLines(t.path("a"), () => Promise.reject(error)),
    error,
  );
  assertUntouched(t);
});

test("an abort reaches the callback, which is waited for", async (t) => {
  for (const call of [update, updateLines, updateJson]) {
    writeFileSync(t.path("a"), "1");
    const controller = new AbortController();
    let seen;
    const change = async (...args) => {
      controller.abort(new Error("stop"));
      await new Promise((resolve) => setTimeout(resolve, 5));
      seen = args.at(-1).reason;
      return "2";
    };
    const error = await rejects(call(t.path("a"), change, { signal: controller.signal }), /stop/);
    assert.equal(seen, error);
    assert.equal(listenerCount(controller.signal), 0);
    assertUntouched(t, "1");
  }
});

test("a full disk leaves the file as it was", async (t) => {
  writeFileSync(t.path("a"), "[1]");
  const { stdout, stderr } = await runScript(
    t,
    `import { update, updateJson, updateLines } from "@headrace/node";
     const big = "x".repeat(20_000);
     for (const [call, result] of [[update, big], [updateLines, big], [updateJson, [big]]]) {
       await call("a", () => result).catch((error) => console.log(error.code, error.path));
     }`,
    { ulimit: "-f 8" },
  );
  assert.equal(stdout, "EFBIG a\n".repeat(3), stderr);
  assertUntouched(t, "[1]");
});

test("unawaited updates take effect in call order", async (t) => {
  const ids = Array.from({ length: 100 }, (_, id) => id);
  const options = { initial: [], durable: false };
  await Promise.all(ids.map((id) => updateJson(t.path("a"), (list) => [...list, id], options)));
  assert.deepEqual(JSON.parse(text(t)), ids);
});

test("unawaited updates of many files do not run out of descriptors", async (t) => {
  makeTree(
    t.dir,
    Array.from({ length: 300 }, (_, i) => String(i)),
  );
  const { code, stderr } = await runScript(
    t,
    `import { update, updateJson, updateLines } from "@headrace/node";
     // No callback returns until all have been called, so none may keep a descriptor or a slot.
     let called = 0;
     let open;
     const all = new Promise((resolve) => (open = resolve));
     const next = (n) => (++called === 300 && open(), all.then(() => Number(n) + 1));
     const options = { durable: false };
     const calls = [
       (path) => updateJson(path, next, options),
       (path) => updateLines(path, (line) => next(line).then(String), options),
       (path) => update(path, (current) => current.text().then(next).then(String), options),
     ];
     for (let i = 0; i < 300; i++) void calls[i % 3](String(i));`,
    { ulimit: "-n 128" },
  );
  assert.equal(code, 0, stderr);
  for (let i = 0; i < 300; i++) assert.equal(text(t, String(i)), String(i + 1));
});

test(
  "three processes update one file by different paths and lose nothing",
  async (t) => {
    makeTree(t.dir, { a: "0", link: "-> a", here: "-> ." });
    const source = `import process from "node:process";
    import { updateJson } from "@headrace/node";
    console.log("ready");
    await new Promise((resolve) => process.stdin.on("end", resolve).resume());
    for (let i = 0; i < 25; i++) await updateJson(process.argv.at(-1), (n) => n + 1, { durable: false });`;
    const scripts = ["a", "link", "here/a"].map((path) => startScript(t, source, { args: [path] }));
    for (const script of scripts) await script.printed("ready");
    for (const script of scripts) script.child.stdin.end();
    for (const script of scripts) assert.equal((await script.exited).stderr, "");
    assert.equal(text(t), "75");
  },
  { timeout: 60_000 },
);

test("a slow holder keeps its lock, and after it is killed the next update goes through", async (t) => {
  writeFileSync(t.path("a"), "old");
  const holder = startScript(
    t,
    `import { update } from "@headrace/node";
     await update("a", () => {
       console.log("held");
       return new Promise((resolve) => setTimeout(resolve, 30_000, "late"));
     });`,
  );
  await holder.printed("held");
  const add = (options) => update(t.path("a"), (current) => concat(current, "!"), options);
  await rejects(add({ lockTimeout: 50 }), "ERR_LOCKED", { path: t.path("a") });
  const waiting = add({});
  holder.child.kill("SIGKILL");
  await waiting;
  assert.equal(text(t), "old!");
});

test("a wait behind an update in this process ends too, also from its own callback", async (t) => {
  writeFileSync(t.path("a"), "old");
  const nested = async () => String(await write(t.path("a"), "inner"));
  await rejects(update(t.path("a"), nested, { lockTimeout: 20 }), "ERR_LOCKED");
  assertUntouched(t);
  const { go, done } = await holding(t.path("a"));
  await rejects(
    update(t.path("a"), () => "second", { lockTimeout: 20 }),
    "ERR_LOCKED",
  );
  assert.deepEqual(
    await walk(t.dir)
      .map(({ relativePath }) => relativePath)
      .toArray(),
    ["a"],
  );
  go.open();
  await done;
  assertUntouched(t, "held");
});

test("a change by a writer that takes no lock is kept, and the update fails", async (t) => {
  writeFileSync(t.path("a"), "old");
  const { go, done } = await holding(t.path("a"));
  appendFileSync(t.path("a"), " and more");
  go.open();
  await rejects(done, "ERR_SOURCE_CHANGED", { path: t.path("a") });
  assertUntouched(t, "old and more");
  rmSync(t.path("a"));
  const create = () => writeFileSync(t.path("a"), "theirs");
  await rejects(updateJson(t.path("a"), create, { initial: {} }), "ERR_SOURCE_CHANGED");
  assertUntouched(t, "theirs");
});

test("an update that has lost its lock writes nothing", async (t) => {
  writeFileSync(t.path("a"), "old");
  const { go, done } = await holding(t.path("a"));
  rmSync(t.path(".a.headrace-lock"), { recursive: true });
  go.open();
  await rejects(done, "ERR_LOCKED");
  assertUntouched(t);
});

test("update refuses what is not a file, and bad options", async (t) => {
  const never = () => assert.fail("the callback ran");
  execFileSync("mkfifo", [t.path("pipe")]);
  await rejects(update(t.path("no/a"), never), "ENOENT", { path: t.path("no/a") });
  await rejects(update(t.dir, never), "EISDIR");
  await rejects(update(t.path("pipe"), never), "ERR_UNSUPPORTED");
  await rejects(update(t.path("a"), "text"), TypeError, /change must be a function/);
  await rejects(update(t.path("a"), never, { atomic: false }), TypeError, /atomic is not/);
  await rejects(update(t.path("a"), never, { encoding: "latin1" }), TypeError, /encoding is not/);
  await rejects(update(t.path("a"), never, { lockTimeout: -1 }), RangeError, /lockTimeout/);
  assert.deepEqual(readdirSync(t.dir), ["pipe"]);
});

test("an update that will not wait fails alone, and the append behind it goes through", async (t) => {
  writeFileSync(t.path("a"), "old");
  for (const options of [{}, { lockTimeout: 0 }]) {
    const { go, done } = await holding(t.path("a"), options);
    const hasty = () => update(t.path("a"), () => "hasty", { lockTimeout: 0 });
    const [first, appended, second] = [hasty(), append(t.path("a"), "!"), hasty()];
    await Promise.all([rejects(first, "ERR_LOCKED"), rejects(second, "ERR_LOCKED")]);
    await rejects(hasty(), "ERR_LOCKED");
    go.open();
    await Promise.all([done, appended]);
    assertUntouched(t, "held!");
  }
});

test("an append outlasts an update that gives up on another process's lock", async (t) => {
  makeTree(t.dir, { a: "old", ".a.headrace-lock/holds-0123456789ab-elsewhere": "" });
  const updated = update(t.path("a"), () => "new", { lockTimeout: 30 });
  await Promise.all([rejects(updated, "ERR_LOCKED"), append(t.path("a"), "!")]);
  assert.equal(text(t), "old!");
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");

test("with keepEncoding, new text gets the file's encoding and byte-order mark", async (t) => {
  const forms = [
    [(text) => utf16(`\ufeff${text}`)],
    [(text) => utf16(`\ufeff${text}`).swap16()],
    [(text) => Buffer.from(`\ufeff${text}`)],
    [(text) => Buffer.from(text)],
    [utf16, { encoding: "utf-16le" }],
    [latin1, { encoding: "windows-1252" }],
    [latin1, { fallbackEncoding: "windows-1252" }],
    [(text) => Buffer.from(text), { fallbackEncoding: "windows-1252" }],
  ];
  const padding = "x".repeat(300_000);
  for (const [encode, options] of forms) {
    writeFileSync(t.path("a"), encode(`${padding}teh café\r\n`));
    const change = (current) => concat("ü ", current.pipeThrough(replace("teh", "the", options)));
    await update(t.path("a"), change, { keepEncoding: true, durable: false, ...options });
    assert.ok(readFileSync(t.path("a")).equals(encode(`ü ${padding}the café\r\n`)));
    assert.equal(openDescriptors(t.dir), 0);
  }
});

test("keepEncoding keeps the mark of an emptied file, and a pair that is cut in two", async (t) => {
  for (const encode of [utf16, Buffer.from]) {
    writeFileSync(t.path("a"), encode("\ufeffold"));
    for (const pieces of [[], ["\ud83d", "\ude00"]]) {
      await update(t.path("a"), () => pieces, { keepEncoding: true });
      assert.ok(readFileSync(t.path("a")).equals(encode(`\ufeff${pieces.join("")}`)));
    }
  }
});

test("keepEncoding refuses bytes, and text that the code page cannot hold", async (t) => {
  writeFileSync(t.path("a"), "old");
  const options = { keepEncoding: true, encoding: "windows-1252" };
  await rejects(
    update(t.path("a"), (current) => current, options),
    TypeError,
    /must return text/,
  );
  await rejects(
    update(t.path("a"), () => "水", options),
    "ERR_ENCODING",
  );
  assertUntouched(t);
});

test("without keepEncoding, an update can convert a file to UTF-8", async (t) => {
  writeFileSync(t.path("a"), utf16("\ufeffcafé"));
  await update(t.path("a"), (current) => current.pipeThrough(decode()));
  assertUntouched(t, "café");
});

test("the updates refuse options that they cannot honour, and pass over a caller's own", async (t) => {
  writeFileSync(t.path("a"), "1");
  for (const call of [update, updateLines, updateJson]) {
    for (const name of ["start", "end", "retries", "onError", "flag"]) {
      await rejects(
        call(t.path("a"), () => "2", { [name]: 1 }),
        TypeError,
        /is not an option of update/,
      );
    }
  }
  await rejects(
    updateJson(t.path("a"), () => 2, { maxLength: 1 }),
    TypeError,
    /maxLength is not/,
  );
  await rejects(
    update(t.path("a"), () => "2", { fallbackEncoding: "latin1" }),
    TypeError,
    /keepEncoding/,
  );
  await update(t.path("a"), () => "3", { reason: "mine" });
  assertUntouched(t, "3");
});
