import { execFileSync } from "node:child_process";
import fs, {
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { append, openLog } from "@headrace/node";
import { bundle } from "../../../crash/bundle.ts";
import { assert, openDescriptors, runScript, test, throws, tick } from "../../../support/index.ts";
import { startScript } from "../../../support/script.ts";
import { makeTree } from "../../../support/tree.ts";

const prelude = (library = "@headrace/node") => `
  import { readFileSync, truncateSync, writeSync } from "node:fs";
  import process from "node:process";
  import { openLog } from ${JSON.stringify(library)};`;

// A script under a limit on file size has no cache, and would compile all the sources anew.
const bundled = (t) => prelude(bundle("packages/node/src/files/log/open-log.ts", t.dir));

const text = (t, name = "log") => readFileSync(t.path(name), "utf8");

function open(t, options = {}) {
  const log = openLog(t.path("log"), options);
  t.defer(() => log.close());
  return log;
}

test("a record is in the file when write returns, with no line ending added", (t) => {
  writeFileSync(t.path("log"), "old ");
  const log = open(t);
  log.write("é");
  log.write(new Uint8Array([33]));
  log.write("");
  log.write("ü".repeat(100_000));
  assert.equal(text(t), `old é!${"ü".repeat(100_000)}`);
});

test("openLog makes missing folders, with the mode asked for", (t) => {
  const log = openLog(t.path("a/b/log"), { mode: 0o600, durable: true });
  log.write("x");
  log.close();
  assert.equal(text(t, "a/b/log"), "x");
  assert.equal(statSync(t.path("a/b/log")).mode & 0o777, 0o600);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a buffered log writes when the buffer fills, on flush and at the end of the tick", async (t) => {
  const log = open(t, { buffer: 10 });
  log.write("€€€");
  assert.equal(text(t), "");
  log.write("ab");
  assert.equal(text(t), "€€€ab");
  log.write("c");
  log.flush();
  assert.equal(text(t), "€€€abc");
  log.write("d");
  await tick();
  assert.equal(text(t), "€€€abcd");
  log.write("e");
  await tick();
  assert.equal(text(t), "€€€abcde");
});

test("a buffered log keeps text and bytes in order, and copies the bytes", (t) => {
  const log = open(t, { buffer: 50_000 });
  const byte = new Uint8Array(1);
  let expected = "";
  for (let i = 0; i < 30_000; i++) {
    const record = i % 10_000 === 9 ? "😀".repeat(40_000) : `${i}é`;
    log.write(record);
    expected += record;
    if (i % 7000 > 5) continue;
    byte[0] = 65 + (i % 26);
    log.write(byte);
    expected += String.fromCharCode(byte[0]);
  }
  log.close();
  assert.ok(text(t) === expected);
});

test("reopen leaves earlier records in the rotated file", (t) => {
  const log = open(t, { buffer: 100 });
  log.write("one");
  renameSync(t.path("log"), t.path("log.1"));
  log.reopen();
  log.write("two");
  log.close();
  assert.deepEqual([text(t, "log.1"), text(t)], ["one", "two"]);
  assert.equal(openDescriptors(t.dir), 0);
});

test("when reopen fails, logging goes on in the old file", (t) => {
  const log = openLog(t.path("dir/log"));
  renameSync(t.path("dir/log"), t.path("log.1"));
  rmSync(t.path("dir"), { recursive: true });
  writeFileSync(t.path("dir"), "");
  throws(() => log.reopen(), "ENOTDIR", { path: t.path("dir/log") });
  log.write("still here");
  log.close();
  assert.equal(text(t, "log.1"), "still here");
});

test("disposal closes a log, and a closed log refuses records", async (t) => {
  for (const dispose of [Symbol.dispose, Symbol.asyncDispose]) {
    const log = open(t, { buffer: 100 });
    log.write("x");
    await log[dispose]();
    throws(() => log.write("late"), TypeError, /closed/);
    throws(() => log.reopen(), TypeError, /closed/);
    log.flush();
  }
  assert.equal(text(t), "xx");
  assert.equal(openDescriptors(t.dir), 0);
});

test("openLog refuses bad options, a folder and a record that is not text or bytes", (t) => {
  throws(() => openLog(t.path("log"), { buffer: true }), TypeError, /buffer/);
  throws(() => openLog(t.path("log"), { buffer: -1 }), RangeError, /buffer/);
  throws(() => openLog(t.path("log"), { flags: "w" }), TypeError, /flags is not/);
  throws(() => openLog(t.path("log"), { encoding: "latin1" }), TypeError, /encoding is not/);
  throws(() => openLog(t.dir), "EISDIR", { path: t.dir });
  throws(() => open(t).write({ level: "info" }), TypeError, /record must be/);
});

for (const buffer of [0, 4096]) {
  const kind = buffer ? "a buffered log" : "a log";
  const opened = `const log = openLog("log", { buffer: ${buffer} });`;
  const opening = prelude() + opened;

  test(`${kind} keeps what was written in the tick of process.exit, or in an exit hook`, async (t) => {
    await runScript(
      t,
      `${opening}
       process.on("exit", () => log.write("hook"));
       log.write("last ");
       process.exit(3);`,
    );
    assert.equal(text(t), "last hook");
  });

  test(`${kind} survives an uncaught error`, async (t) => {
    const { code, stderr } = await runScript(
      t,
      `${opening} setTimeout(() => { log.write("why"); throw new Error("boom"); });`,
    );
    assert.deepEqual([code, text(t)], [1, "why"]);
    assert.match(stderr, /boom/);
  });

  test(`${kind} lets SIGINT end a busy loop`, async (t) => {
    const script = startScript(
      t,
      `${opening}
       log.write("x".repeat(5000));
       writeSync(1, "busy");
       for (const end = Date.now() + 30_000; Date.now() < end; );`,
    );
    await script.printed("busy");
    script.child.kill("SIGINT");
    assert.equal((await script.exited).signal, "SIGINT");
    assert.equal(text(t).length, 5000);
  });

  test(`${kind} goes on after a full disk, and finishes the record that was cut`, async (t) => {
    const { stdout, stderr } = await runScript(
      t,
      `${bundled(t)} ${opened}
       const attempt = (record) => {
         try {
           log.write(record);
           log.flush();
         } catch (error) {
           console.log(error.code, error.path);
         }
       };
       attempt("a".repeat(1000));
       attempt("b".repeat(30));
       const before = readFileSync("log", "utf8");
       truncateSync("log");
       attempt("c");
       console.log(before.slice(999) + readFileSync("log", "utf8"));`,
      { ulimit: "-f 1" },
    );
    assert.equal(stdout, `EFBIG log\na${"b".repeat(30)}c\n`, stderr);
  });
}

test("a record that a full disk refuses whole is not written later", async (t) => {
  writeFileSync(t.path("log"), "x".repeat(1024));
  await runScript(
    t,
    `${bundled(t)}
     const log = openLog("log");
     try { log.write("refused"); } catch { truncateSync("log"); }
     log.write("next");`,
    { ulimit: "-f 1" },
  );
  assert.equal(text(t), "next");
});

test("a failure at the end of the tick is thrown by the next call, not lost", async () => {
  const log = openLog("/dev/full", { buffer: 100 });
  log.write("one");
  await tick();
  throws(() => log.write("two"), "ENOSPC");
  throws(() => log.close(), "ENOSPC", { path: "/dev/full" });
  assert.equal(openDescriptors("/dev/full"), 0);
});

test("a sync that fails at the end of the tick is thrown by the next call, once", async (t) => {
  const log = open(t, { buffer: 100, durable: true });
  const { fsyncSync } = fs;
  t.defer(() => Object.assign(fs, { fsyncSync }));
  fs.fsyncSync = () => {
    Object.assign(fs, { fsyncSync });
    throw Object.assign(new Error("EIO: i/o error, fsync"), { code: "EIO" });
  };
  log.write("one");
  await tick();
  throws(() => log.flush(), "EIO", { path: t.path("log") });
  log.write("two");
  log.close();
  assert.equal(text(t), "onetwo");
});

test("a durable log on a device has nothing to sync, and reports a failed write", () => {
  const log = openLog("/dev/null", { durable: true });
  log.write("fine");
  log.close();
  const full = openLog("/dev/full", { durable: true });
  throws(() => full.write("refused"), "ENOSPC");
  full.close();
});

test(
  "four processes append to one log without tearing a record",
  async (t) => {
    const source = `${bundled(t)}
    const name = process.argv.at(-1);
    const log = openLog("log", { buffer: name < "c" ? 0 : 10_000 });
    console.log("ready");
    process.stdin.on("end", () => {
      for (let i = 0; i < 2000; i++) log.write(i + " " + name.repeat(i % 100 ? 50 : 70_000) + "\\n");
    }).resume();`;
    const scripts = [..."abcd"].map((name) => startScript(t, source, { args: [name] }));
    for (const script of scripts) await script.printed("ready");
    for (const script of scripts) script.child.stdin.end();
    for (const script of scripts) await script.exited;
    const counts = { a: 0, b: 0, c: 0, d: 0 };
    for (const line of text(t).trimEnd().split("\n")) {
      const name = line.at(-1);
      const i = counts[name]++;
      assert.ok(line === `${i} ${name.repeat(i % 100 ? 50 : 70_000)}`, line.slice(0, 80));
    }
    assert.deepEqual(counts, { a: 2000, b: 2000, c: 2000, d: 2000 });
  },
  { timeout: 60_000 },
);

test("a log that a full disk tore is reopened, and the next record gets its own line", async (t) => {
  const { stdout, stderr } = await runScript(
    t,
    `${bundled(t)}
     const log = openLog("log");
     log.write("a".repeat(1000) + "\\n");
     try { log.write("b".repeat(100) + "\\n"); } catch (error) { console.log(error.code); }`,
    { ulimit: "-f 1" },
  );
  assert.equal(stdout, "EFBIG\n", stderr);
  const log = open(t);
  log.write("next\n");
  log.write("last\n");
  assert.deepEqual(text(t).split("\n").slice(1), ["b".repeat(23), "next", "last", ""]);
});

test("a torn line is ended only where lines of text follow text", (t) => {
  const cases = [
    ["one\ntw", "x\n", "one\ntw\nx\n"],
    ["tw", new TextEncoder().encode("é\r\n"), "tw\né\r\n"],
    ["one\n", "x\n", "one\nx\n"],
    ["", "x\n", "x\n"],
    ["one\ntw", "o", "one\ntwo"],
    ["\0\x02ab", "x\n", "\0\x02abx\n"],
    ["ab", new Uint8Array([1, 10]), "ab\x01\n"],
  ];
  for (const buffer of [0, 100]) {
    for (const [before, record, after] of cases) {
      writeFileSync(t.path("log"), before);
      const log = open(t, { buffer });
      log.write(record);
      log.close();
      assert.equal(text(t), after);
    }
  }
});

test("reopen ends a torn line in another file, but not the log's own unfinished one", (t) => {
  const log = open(t);
  log.write("one, ");
  log.reopen();
  log.write("two\n");
  renameSync(t.path("log"), t.path("log.1"));
  writeFileSync(t.path("log"), "torn");
  log.reopen();
  log.write("three\n");
  assert.deepEqual([text(t, "log.1"), text(t)], ["one, two\n", "torn\nthree\n"]);
});

test("of two logs that found the same torn line, only the first ends it", (t) => {
  writeFileSync(t.path("log"), "torn");
  for (const log of [open(t), open(t)]) log.write("x\n");
  assert.equal(text(t), "torn\nx\nx\n");
});

test("openLog refuses options that it cannot honour, and passes over a caller's own", (t) => {
  for (const name of ["maxBytes", "signal", "hash", "exists", "onProgress", "lockTimeout"]) {
    const message = new RegExp(`${name} is not an option of openLog`);
    throws(() => openLog(t.path("log"), { [name]: 1 }), TypeError, message);
  }
  assert.deepEqual(readdirSync(t.dir), []);
  open(t, { level: "info", encoding: "utf8" }).write("x");
  assert.equal(text(t), "x");
});

test("openLog and append take `..` after a symlink as the system does", async (t) => {
  makeTree(t.dir, { "real/inner/keep": "", link: "-> real/inner" });
  const path = `${t.dir}/link/../log`;
  const log = openLog(path, { durable: true });
  log.write("one ");
  await Promise.all([append(path, "two"), append(t.path("log"), "other")]);
  log.close();
  assert.deepEqual([text(t, "real/log"), text(t)], ["one two", "other"]);
});

test("reopen follows a working folder that is renamed, but not a change of folder", async (t) => {
  makeTree(t.dir, { "old/keep": "", "other/keep": "" });
  const { stderr } = await runScript(
    t,
    `${prelude()}
     import { renameSync } from "node:fs";
     process.chdir("old");
     process.cwd();
     const log = openLog("log");
     renameSync("../old", "../new");
     for (const record of ["one ", "two"]) {
       log.reopen();
       log.write(record);
       process.chdir("../other");
     }`,
  );
  assert.deepEqual([stderr, readdirSync(t.dir).sort()], ["", ["new", "other"]]);
  assert.deepEqual([text(t, "new/log"), readdirSync(t.path("other"))], ["one two", ["keep"]]);
});

test("a log goes through a symlink to a name that is not UTF-8", (t) => {
  execFileSync("sh", ["-c", String.raw`ln -s "$(printf 'caf\351')" log`], { cwd: t.dir });
  const log = open(t, { durable: true });
  log.write("one ");
  log.reopen();
  log.write("two");
  assert.equal(execFileSync("sh", ["-c", "cat caf*"], { cwd: t.dir }).toString(), "one two");
});
