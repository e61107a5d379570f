import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  createReadStream,
  existsSync,
  mkdirSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { read, walk, write } from "@headrace/node";
import { createZip, openZip } from "@headrace/node/zip";
import { noise } from "../../support/build-zip.ts";
import { probe, sourceContract, stageContract } from "../../support/contract.ts";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runScript,
  test,
  throws,
  tick,
} from "../../support/index.ts";
import { contents, entriesOf } from "../../support/read-zip.ts";
import { makeTree } from "../../support/tree.ts";

const LONG = noise(350_000).toString("hex");
const FIXED = { modified: new Date("2024-05-06T07:08:09Z"), mode: 0o640 };

const zipOf = (entries, options?) => createZip(entries, options).bytes();

async function unpacked(chunks) {
  const zip = await openZip(Buffer.concat(chunks));
  const texts = zip.entries().map(async (entry) => [entry.name, await entry.read().text()]);
  return texts.toArray().finally(zip.close);
}

function* piecesOf(text, size) {
  for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
}

sourceContract("createZip of a folder", {
  open: (t) => createZip(walk(makeTree(t.dir, { a: LONG, "b/c": "short" }))),
  view: unpacked,
  expected: [
    ["a", LONG],
    ["b/c", "short"],
  ],
  held: (t) => openDescriptors(t.dir),
  stalled: () => createZip([{ name: "a", data: probe([LONG], { after: "stall" }) }]),
});

stageContract("createZip", {
  apply: (entries) => createZip(entries),
  input: ["a", "b", "c"].map((name) => ({ name, data: name })),
  *endless() {
    for (let index = 0; ; index++) yield { name: `${index}`, data: "x" };
  },
  view: unpacked,
  expected: [
    ["a", "a"],
    ["b", "b"],
    ["c", "c"],
  ],
  beforeError: null,
  readAhead: { items: 100 },
});

test("data may be text, bytes, a Blob, a Response, a stream or a function that gives one", async (t) => {
  for (const text of ["", "é", LONG]) {
    writeFileSync(t.path("in"), text);
    const forms = [
      () => text,
      () => Buffer.from(text),
      () => new Blob([text]),
      () => new Response(text),
      () => read(t.path("in")),
      () => createReadStream(t.path("in")),
      () => piecesOf(text, 50_000),
    ];
    const entries = forms.flatMap((form, index) => [
      { name: `given ${index}`, data: form() },
      { name: `called ${index}`, data: form },
      { name: `awaited ${index}`, data: async () => form() },
    ]);
    const found = Object.values(await contents(t, await zipOf(entries)));
    assert.deepEqual(
      found.map((one) => one === text),
      entries.map(() => true),
    );
  }
});

test("the type, the mode and the time have defaults", async (t) => {
  const before = Date.now() - 1000;
  const given = [
    { name: "./a\\b" },
    { name: "c/" },
    { name: "d", type: "directory" },
    { name: "e", target: "c" },
  ];
  const entries = await entriesOf(t, await zipOf(given));
  assert.deepEqual(
    entries.map(({ name, type, mode, size }) => [name, type, mode, size]),
    [
      ["a/b", "file", 0o644, 0],
      ["c/", "directory", 0o755, 0],
      ["d/", "directory", 0o755, 0],
      ["e", "symlink", 0o777, 1],
    ],
  );
  assert.ok(entries.every(({ modified }) => modified > before && modified <= Date.now()));
  assert.deepEqual(await entriesOf(t, await zipOf([])), []);
});

test("a walked entry has the time and mode on disk, unless others are given", async (t) => {
  makeTree(t.path("in"), { "a.sh": "exit" });
  chmodSync(t.path("in/a.sh"), 0o751);
  utimesSync(t.path("in/a.sh"), 1e9, 1e9);
  const [plain] = await entriesOf(t, await zipOf(walk(t.path("in"))));
  assert.deepEqual([plain.name, plain.mode, plain.modified], ["a.sh", 0o751, new Date(1e12)]);
  const renamed = walk(t.path("in")).map((entry) => ({ ...entry, ...FIXED, relativePath: "b/c" }));
  const [other] = await entriesOf(t, await zipOf(renamed));
  assert.deepEqual([other.name, other.mode, other.modified], ["b/c", FIXED.mode, FIXED.modified]);
  assert.equal(await other.read().text(), "exit");
});

test("the entries of one archive can be packed into another", async (t) => {
  const first = await zipOf([
    { name: "a", data: LONG },
    { name: "b/" },
    { name: "c", target: "a" },
  ]);
  const entries = await entriesOf(t, first);
  const again = await zipOf(entries.map((entry) => ({ ...entry, data: entry.read })));
  assert.deepEqual(await unpacked([again]), await unpacked([first]));
});

test("any time from 1601 on comes back to the second", async (t) => {
  const years = [1700, 1969, 1970, 1979, 2037, 2040, 2107, 2200];
  const times = years.map((year) => new Date(Date.UTC(year, 5, 7, 8, 9, 11)));
  const archive = await zipOf(times.map((modified, index) => ({ name: `${index}`, modified })));
  assert.deepEqual(
    (await entriesOf(t, archive)).map(({ modified }) => modified),
    times,
  );
});

test("level sets the compression, and data that does not compress hardly grows", async (t) => {
  for (const data of [LONG.slice(0, 9000), LONG]) {
    const [none, best] = await Promise.all(
      [0, 9].map((level) => zipOf([{ name: "a", data }], { level })),
    );
    assert.ok(none.length > data.length && best.length < data.length * 0.7);
    for (const archive of [none, best]) assert.ok((await contents(t, archive)).a === data);
  }
  const empty = await zipOf([{ name: "a" }]);
  assert.equal((await zipOf([{ name: "a", data: noise(5000) }])).length, empty.length + 5000);
});

test("chunk borders change no byte", async () => {
  for (const length of [1000, 2 ** 18, 2 ** 18 + 1, 2 ** 19, LONG.length]) {
    const cutAt = (size) =>
      zipOf([{ name: "a", data: piecesOf(LONG.slice(0, length), size), ...FIXED }]);
    const whole = await cutAt(length);
    for (const size of [333, 2 ** 16]) assert.equal(Buffer.compare(await cutAt(size), whole), 0);
  }
});

test("the time zone changes no byte", async (t) => {
  const script = `
    import { createZip } from "@headrace/node/zip";
    const entry = { name: "a", data: "one", modified: new Date(${+FIXED.modified}), mode: ${FIXED.mode} };
    console.log((await createZip([entry]).bytes()).join());`;
  const { stdout } = await runScript(t, script, { env: { TZ: "Pacific/Chatham" } });
  assert.equal(stdout.trim(), (await zipOf([{ name: "a", data: "one", ...FIXED }])).join());
});

test("a generator may refill one buffer for all its entries and chunks", async (t) => {
  const buffer = Buffer.alloc(100_000);
  function* chunks() {
    for (const letter of "abcdef") yield buffer.fill(letter);
  }
  function* entries() {
    for (const name of "xyz") yield { name, data: buffer.fill(name) };
    yield { name: "all", data: chunks() };
  }
  const filled = (letters) => [...letters].map((letter) => letter.repeat(100_000)).join("");
  const found = await contents(t, await zipOf(entries()));
  assert.ok(Object.values(found).join("") === filled("xyzabcdef"));
});

test("an entry is opened only after the one before it is closed", async () => {
  const events = [];
  async function* data(name) {
    events.push(`open ${name}`);
    await tick();
    yield LONG;
    events.push(`close ${name}`);
  }
  function* entries() {
    for (const name of "ab") {
      events.push(`take ${name}`);
      yield { name, data: () => data(name) };
    }
  }
  await zipOf(entries());
  assert.deepEqual(events, ["take a", "open a", "close a", "take b", "open b", "close b"]);
});

test("an entry comes out while the next is awaited", async () => {
  const entries = probe([{ name: "first", data: LONG.slice(0, 100_000) }], { after: "stall" });
  assert.ok(Buffer.from(await createZip(entries).first()).includes("first"));
});

test("a stalled consumer stops the reading of a large entry", async () => {
  const data = probe(Array(1000).fill(noise(100_000)));
  const reader = createZip([{ name: "a", data }]).getReader();
  await reader.read();
  for (let before = -1; before < data.pulls; await tick(200)) before = data.pulls;
  await reader.cancel();
  assert.ok(data.bytes < 16e6);
  assert.equal(data.releases, 1);
});

test("a name that extraction would refuse is refused", async () => {
  for (const name of ["../a", "a/../../b", "..\\a", "/a", "C:\\a", "a\0b", "", ".", "/"]) {
    await rejects(zipOf([{ name }]), "ERR_UNSAFE_PATH", { path: name }, /relative path/);
  }
  await rejects(zipOf([{ name: "a/".repeat(3000) }]), "ERR_LIMIT");
  await rejects(zipOf([{ name: "half \ud83d" }]), "ERR_ENCODING");
});

test("a name is given once, and not to both a folder and something else", async () => {
  const named = (...names) => zipOf(names.map((name) => ({ name })));
  for (const names of [
    ["a", "./a"],
    ["a/", "a/"],
    ["a", "a/"],
    ["a", "a/b/c"],
    ["a/b/c", "a"],
  ]) {
    await rejects(named(...names), TypeError, /The name "a" is given to/);
  }
  await rejects(zipOf([{ name: "a", target: "b" }, { name: "a/c" }]), TypeError, /symlink/);
  assert.equal((await unpacked([await named("a/b", "a/", "a/c")])).length, 3);
});

test("bad arguments and fields are refused by name", async () => {
  throws(() => createZip("folder"), TypeError, /walk\(dir\)/);
  throws(() => createZip([], { level: 10 }), RangeError, /level/);
  for (const [entry, pattern] of [
    ["a.txt", /An entry must be an object/],
    [{ data: "x" }, /name/],
    [{ name: "a", data: 5 }, /data of the entry "a"/],
    [{ name: "a", data: null }, /data of the entry "a"/],
    [{ name: "a", data: () => {} }, /data of the entry "a"/],
    [{ name: "a", modified: new Date(Number.NaN) }, /modified/],
    [{ name: "a", mode: "644" }, /mode/],
    [{ name: "a", size: "1" }, /size/],
    [{ name: "a", type: "folder" }, /type/],
    [{ name: "a", type: "file", target: "b" }, /has a target/],
    [{ name: "a", type: "symlink" }, /needs a target/],
    [{ name: "a/", data: "x" }, /cannot have data/],
  ]) {
    await rejects(zipOf([entry]), TypeError, pattern);
  }
});

test("a named pipe in a folder is refused, and never opened", async (t) => {
  execFileSync(t.needs("mkfifo"), [t.path("pipe")]);
  await rejects(zipOf(walk(t.dir)), "ERR_UNSUPPORTED", { path: "pipe" }, /filter/);
  const replaced = { path: t.path("pipe"), relativePath: "pipe", type: "file" };
  await rejects(zipOf([replaced]), "ERR_SOURCE_CHANGED");
});

test("data of another size than declared is ERR_SOURCE_CHANGED", async () => {
  for (const data of ["short", LONG]) {
    for (const size of [0, data.length - 1, data.length + 1]) {
      await rejects(zipOf([{ name: "a", data, size }]), "ERR_SOURCE_CHANGED", { expected: size });
    }
  }
});

test("a file that grows, shrinks or goes away fails the archive", async (t) => {
  const path = t.path("a");
  for (const change of [() => appendFileSync(path, "more"), () => truncateSync(path, 15e6)]) {
    writeFileSync(path, Buffer.alloc(16e6));
    const packing = createZip(walk(t.dir), { level: 0 }).forEach((_chunk, index) => {
      if (index === 0) change();
    });
    await rejects(packing, "ERR_SOURCE_CHANGED", { path: "a" });
    assert.equal(openDescriptors(t.dir), 0);
  }
  const listed = await walk(t.dir).toArray();
  rmSync(path);
  await rejects(zipOf(listed), "ENOENT", { path });
});

test("when a source fails, all are released, and the entries before it come without a directory", async () => {
  for (const start of ["short", LONG]) {
    const error = new Error("The source fails");
    const sources = [probe(["good"]), probe([start], { after: error }), probe(["unreached"])];
    const entries = sources.map((data, index) => ({ name: `entry ${index}`, data }));
    entries.push({ name: "lazy", data: () => assert.fail("It was opened") });
    const chunks = [];
    await rejects(
      createZip(entries).forEach((chunk) => void chunks.push(chunk)),
      error,
    );
    assert.deepEqual(
      sources.map(({ releases }) => releases),
      [1, 1, 1],
    );
    assert.ok(Buffer.concat(chunks).includes("good"));
    assert.ok(!Buffer.concat(chunks).includes("PK\x01\x02"));
    await rejects(openZip(Buffer.concat(chunks)), "ERR_PARSE");
  }
});

test("the stream of an entry that is refused is released", async () => {
  const data = probe(["x"]);
  await rejects(zipOf(probe([{ name: "../a", data }])), "ERR_UNSAFE_PATH");
  assert.equal(data.releases, 1);
});

test("when the consumer leaves, every source is released, read or not", async () => {
  for (const leave of [(flow) => flow.first(), (flow) => flow.cancel()]) {
    const sources = [probe(Array(100).fill(LONG)), probe(["unreached"])];
    await leave(createZip(sources.map((data, index) => ({ name: `${index}`, data }))));
    assert.deepEqual(
      sources.map(({ releases }) => releases),
      [1, 1],
    );
  }
});

test("data that arrives after an abort is released", async () => {
  const controller = new AbortController();
  const [arrival, cancelled] = [gate(), gate()];
  async function data() {
    controller.abort();
    await arrival;
    return new ReadableStream({ cancel: () => cancelled.open() });
  }
  const packing = createZip([{ name: "a", data }]).bytes({ signal: controller.signal });
  await rejects(packing, { name: "AbortError" });
  arrival.open();
  await cancelled;
});

test("a stream in a list that fails before its turn fails the archive, not the process", async (t) => {
  const entries = [
    { name: "a", data: LONG },
    { name: "b", data: createReadStream(t.path("none")) },
  ];
  await rejects(write(t.path("out.zip"), createZip(entries)), "ENOENT");
  assert.ok(!existsSync(t.path("out.zip")));
});

test("an archive written into the folder that is walked does not hold its own temp file", async (t) => {
  makeTree(t.dir, { a: LONG, "z/b": "two" });
  await write(t.path("z/out.zip"), createZip(walk(t.dir)));
  assert.deepEqual(Object.keys(await contents(t, t.path("z/out.zip"))), ["a", "z/b"]);
});

test(
  "20,000 files are packed with 64 descriptors",
  async (t) => {
    mkdirSync(t.path("in"));
    writeFileSync(t.path("in/a"), "one");
    // One file under many names is opened as often, and is far quicker to make and to remove.
    const script = `
    import { execFileSync } from "node:child_process";
    import process from "node:process";
    import { write } from "@headrace/node";
    import { createZip } from "@headrace/node/zip";
    // The limit comes after the imports, since loading the sources opens many files at once.
    execFileSync(process.argv[2], ["--nofile=64", "--pid", String(process.pid)]);
    const entry = (_, index) => ({ path: "in/a", relativePath: String(index), type: "file" });
    await write("out.zip", createZip(Array.from({ length: 20_000 }, entry), { level: 0 }));`;
    const { code, stderr } = await runScript(t, script, { args: [t.needs("prlimit")] });
    assert.equal(code, 0, stderr);
    assert.equal((await entriesOf(t, t.path("out.zip"))).length, 20_000);
  },
  { timeout: 60_000 },
);
