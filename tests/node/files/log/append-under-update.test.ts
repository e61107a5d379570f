import { execFileSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  existsSync,
  linkSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import fs from "node:fs/promises";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { append, copy, openLog, updateJson, updateLines, write } from "@headrace/node";
import { LEASE_MS, realClock } from "../../../../packages/node/src/files/log/update-protocol.ts";
import { javascriptCommand } from "../../../../scripts/runtimes.ts";
import { bundle } from "../../../crash/bundle.ts";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runtime,
  startScript,
  test,
  until,
} from "../../../support/index.ts";
import { BECOME_USER, giveToUser } from "../../../support/other-user.ts";
import { makeTree } from "../../../support/tree.ts";

const text = (t, name = "a") => readFileSync(t.path(name), "utf8");
const shout = (path) => updateLines(path, (line) => line.toUpperCase(), { durable: false });

function open(t, name = "a", options = {}) {
  const log = openLog(t.path(name), options);
  t.defer(() => log.close());
  return log;
}

/** The start of a script that imports the library from a bundle, which loads faster. */
function imports(t) {
  const library = pathToFileURL(bundle("packages/node/src/index.ts", t.dir)).href;
  return `import process from "node:process";
    import { append, openLog, update, updateLines } from ${JSON.stringify(library)};`;
}

/** Holds the next rename of this process, which is that of an update that has passed its last check. */
function holdRename(t) {
  const [reached, go] = [gate(), gate()];
  const { rename } = fs;
  t.defer(() => Object.assign(fs, { rename }));
  fs.rename = async (...args) => {
    Object.assign(fs, { rename });
    reached.open();
    await go;
    return rename(...args);
  };
  return { reached, go };
}

const APPENDERS = {
  append: `(record) => append("a", record)`,
  "append with a signal": `(record) => append("a", record, { signal: new AbortController().signal })`,
  "append of a stream": `(record) => append("a", (async function* () { yield record; })())`,
  openLog: `((log) => (record) => log.write(record))(openLog("a"))`,
  "a buffered log": `((log) => (record) => (log.write(record), log.flush()))(openLog("a", { buffer: 999 }))`,
};

for (const [kind, appender] of Object.entries(APPENDERS)) {
  test(
    `${kind} in two processes loses and repeats nothing while a third updates the file`,
    async (t) => {
      writeFileSync(t.path("a"), "");
      const source = `${imports(t)}
        const add = ${appender};
        let count = 0;
        let isOver = false;
        process.stdin.on("end", () => (isOver = true)).resume();
        while (!isOver) {
          for (let burst = count % 3; burst >= 0; burst--) await add(process.argv.at(-1) + " " + count++ + "\\n");
          // The pauses grow, so that updates get through on a slow machine too.
          await new Promise((resolve) => setTimeout(resolve, ((count % 23) * count) / 200));
        }
        console.log(String(count));`;
      const names = ["x", "y"];
      const scripts = names.map((name) => startScript(t, source, { args: [name] }));
      await until(() => names.every((name) => text(t).includes(name)));
      // Each update moves the records out of the file, so one that it sees twice shows too.
      const records = [];
      for (let commits = 0; commits < 30; ) {
        const seen = [];
        try {
          await updateLines(t.path("a"), (line) => seen.push(line) && null, { durable: false });
        } catch (error) {
          assert.equal(error.code, "ERR_SOURCE_CHANGED", error.message);
          continue;
        }
        records.push(...seen);
        if (seen.length > 0) commits++;
      }
      for (const script of scripts) script.child.stdin.end();
      const results = await Promise.all(scripts.map((script) => script.exited));
      records.push(...text(t).split("\n"));
      for (const [index, { stdout, stderr }] of results.entries()) {
        const name = names[index];
        assert.equal(stderr, "");
        assert.deepEqual(
          records.filter((record) => record.startsWith(name)),
          Array.from({ length: Number(stdout) }, (_, count) => `${name} ${count}`),
        );
      }
      assert.deepEqual(readdirSync(t.dir).sort(), ["a", "bundle.mjs"]);
    },
    { timeout: 120_000 },
  );
}

test("an append after an update's last check calls that update off", async (t) => {
  // By another name, so that it does not wait for its turn.
  makeTree(t.dir, { link: "-> a" });
  const appenders = [
    () => append(t.path("link"), "two\n"),
    () => append(t.path("link"), "two\n", { hash: "md5" }),
    () => append(t.path("link"), ["two", "\n"]),
    () => open(t, "link").write("two\n"),
  ];
  for (const add of appenders) {
    writeFileSync(t.path("a"), "one\n");
    const { reached, go } = holdRename(t);
    const updating = shout(t.path("a"));
    await reached;
    await add();
    go.open();
    await rejects(updating, "ERR_SOURCE_CHANGED", { path: t.path("a") });
    assert.deepEqual([text(t), readdirSync(t.dir).sort()], ["one\ntwo\n", ["a", "link"]]);
  }
});

test("an append that makes the file calls off an update that found none", async (t) => {
  makeTree(t.dir, { link: "-> a" });
  const { reached, go } = holdRename(t);
  const updating = updateJson(t.path("a"), () => 2, { initial: 1 });
  await reached;
  await append(t.path("link"), "mine");
  go.open();
  await rejects(updating, "ERR_SOURCE_CHANGED");
  assert.equal(text(t), "mine");
});

test("an open log goes on in the file that an update puts in its place", async (t) => {
  for (const options of [{}, { buffer: 100 }, { durable: true }]) {
    rmSync(t.path("a"), { force: true });
    const log = open(t, "a", options);
    for (const record of ["one\n", "two\n"]) {
      log.write(record);
      log.flush();
      await shout(t.path("a"));
    }
    await shout(t.path("a"));
    log.write("three\n");
    log.close();
    assert.deepEqual([text(t), openDescriptors(t.dir)], ["ONE\nTWO\nthree\n", 0]);
  }
});

test("a log follows an update of a file that has another hard link, or has been rotated", async (t) => {
  const log = open(t);
  log.write("one\n");
  linkSync(t.path("a"), t.path("backup"));
  const before = statSync(t.path("backup")).mtimeMs;
  await shout(t.path("a"));
  assert.equal(statSync(t.path("backup")).mtimeMs, before);
  log.write("two\n");
  assert.equal(text(t, "backup"), "one\n");
  renameSync(t.path("a"), t.path("a.1"));
  await shout(t.path("a.1"));
  log.write("three\n");
  assert.deepEqual([text(t, "a.1"), existsSync(t.path("a"))], ["ONE\nTWO\nthree\n", false]);
});

test("a log that is suspended for a whole update, just after its write, does not repeat it", async (t) => {
  writeFileSync(
    t.path("update.mjs"),
    `${imports(t)} await updateLines("a", (line) => line.toUpperCase());`,
  );
  const [command, ...args] = [...javascriptCommand(runtime, process.execPath), "update.mjs"];
  const [early, late] = [open(t), open(t)];
  // A log reads the clock before its write, and again between its write and its check.
  const clock = realClock();
  const { now } = clock;
  const restore = () => Object.defineProperty(clock, "now", { value: now, writable: true });
  t.defer(restore);
  Object.defineProperty(clock, "now", {
    configurable: true,
    value() {
      if (text(t) === "") return now.call(clock);
      restore();
      execFileSync(command, args, { cwd: t.dir });
      late.write("same\n");
      return clock.now();
    },
  });
  early.write("same\n");
  early.write("last\n");
  assert.equal(text(t), "SAME\nsame\nlast\n");
});

test("an update outwaits the lease that a log may have taken during its callback", async (t) => {
  for (let round = 0; round < 20; round++) {
    let checkedAt = 0;
    const change = () => {
      checkedAt = realClock().now();
      return 1;
    };
    const { reached, go } = holdRename(t);
    const updating = updateJson(t.path("a"), change, { initial: 0, durable: false });
    await reached;
    assert.ok(realClock().now() - checkedAt >= LEASE_MS);
    go.open();
    await updating;
  }
});

test("no update commits while a stream is being appended", async (t) => {
  makeTree(t.dir, { a: "", link: "-> a" });
  const go = gate();
  async function* stream() {
    yield "one, ";
    await go;
    yield "two\n";
  }
  const appending = append(t.path("link"), stream());
  await until(() => text(t) === "one, ");
  await rejects(shout(t.path("a")), "ERR_SOURCE_CHANGED", /stream is being appended/);
  go.open();
  await appending;
  await shout(t.path("a"));
  assert.deepEqual([text(t), readdirSync(t.dir).sort()], ["ONE, TWO\n", ["a", "link"]]);
});

/** A user who may write to the file `a`, but not in its folder. */
function restrictedUser(t, source) {
  writeFileSync(t.path("a"), "one\n");
  giveToUser(t, t.path("a"));
  chmodSync(t.dir, 0o755);
  return startScript(t, `${imports(t)} ${BECOME_USER} ${source}`);
}

for (const kind of ["append", "openLog"]) {
  test(`${kind} waits for a commit that it has no right to call off, and adds to its result`, async (t) => {
    const script = restrictedUser(
      t,
      `await new Promise((resolve) => process.stdin.on("end", resolve).resume());
       await (${APPENDERS[kind]})("two\\n");`,
    );
    const { reached, go } = holdRename(t);
    const updating = shout(t.path("a"));
    await reached;
    script.child.stdin.end();
    await until(() => text(t) === "one\ntwo\n");
    go.open();
    await updating;
    assert.deepEqual([(await script.exited).stderr, text(t)], ["", "ONE\ntwo\n"]);
  });
}

test("a stream that cannot hold updates off fails if one has replaced its file", async (t) => {
  const script = restrictedUser(
    t,
    `async function* stream() {
       yield "two\\n";
       await new Promise((resolve) => process.stdin.on("end", resolve).resume());
       yield "three\\n";
     }
     await append("a", stream()).catch((error) => console.log(error.code));`,
  );
  await until(() => text(t) === "one\ntwo\n");
  await shout(t.path("a"));
  script.child.stdin.end();
  const { stdout, stderr } = await script.exited;
  assert.equal(stdout, "ERR_SOURCE_CHANGED\n", stderr);
});

/** Stops the clock of the logs' leases at 0, and returns a function that sets it. */
function stopClock(t) {
  const clock = realClock();
  const set = (value) =>
    Object.defineProperty(clock, "now", { value, configurable: true, writable: true });
  const { now } = clock;
  t.defer(() => set(now));
  set(() => 0);
  return (time) => set(() => time);
}

test("a log whose file was updated and then rotated starts a new one", async (t) => {
  const log = open(t);
  log.write("one\n");
  await shout(t.path("a"));
  renameSync(t.path("a"), t.path("a.1"));
  log.write("two\n");
  log.write("three\n");
  log.reopen();
  log.write("four\n");
  assert.deepEqual([text(t, "a.1"), text(t)], ["ONE\n", "two\nthree\nfour\n"]);
});

test("a log makes its deleted file again, and throws while it cannot", (t) => {
  const log = open(t, "logs/a");
  const setClock = stopClock(t);
  log.write("one\n");
  rmSync(t.path("logs"), { recursive: true });
  writeFileSync(t.path("logs"), "");
  setClock(LEASE_MS);
  assert.throws(() => log.write("two\n"), { code: "ENOTDIR" });
  rmSync(t.path("logs"));
  log.write("three\n");
  assert.equal(text(t, "logs/a"), "three\n");
});

test("a log goes on in the file that write or copy puts in its place, however soon", async (t) => {
  makeTree(t.dir, { source: "new\n", link: "-> a" });
  const log = open(t);
  stopClock(t);
  for (const replace of [
    () => write(t.path("a"), "new\n"),
    () => write(t.path("link"), new Blob(["new\n"]).stream()),
    () => copy(t.path("source"), t.path("a")),
  ]) {
    log.write("one\n");
    await replace();
    log.write("two\n");
    assert.equal(text(t), "new\ntwo\n");
  }
});

test("a log stays with a nameless file that its path still leads to, as /dev/stdout may", (t) => {
  const fd = openSync(t.path("a"), "w+");
  t.defer(() => closeSync(fd));
  rmSync(t.path("a"));
  const log = openLog(`/proc/self/fd/${fd}`);
  log.write("one\n");
  log.close();
  assert.deepEqual(
    [readFileSync(`/proc/self/fd/${fd}`, "utf8"), readdirSync(t.dir)],
    ["one\n", []],
  );
});
