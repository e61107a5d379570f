// Programs that we did not write read our archives, and we read theirs.
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  utimesSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { walk, write } from "@headrace/node";
import { createZip, extractZip } from "@headrace/node/zip";
import {
  dataDescriptor,
  descriptorFor,
  directoryRecord,
  endRecords,
  localHeader,
} from "../../../packages/node/src/zip/records.ts";
import { noise } from "../../support/build-zip.ts";
import { assert, contains, test } from "../../support/index.ts";
import { entriesOf } from "../../support/read-zip.ts";
import { makeTree } from "../../support/tree.ts";

const LONG = noise(350_000).toString("hex");
const FILES = {
  "empty file": "",
  "empty folder/": "",
  "große Datei 漢字 😀.txt": LONG,
  [`${"long ".repeat(40)}x/${"name ".repeat(40)}y`]: "deep",
  "run.sh": "exit\n".repeat(100),
};
// Even, since Python's zipfile stores only the field that counts in steps of two seconds.
const TIME = 1_700_000_002;

function run(t, [tool, ...args], options = {}) {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execFileSync(t.needs(tool), args, {
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
    ...options,
  });
}

function sampleTree(t, hasLink) {
  const dir = makeTree(t.path("in"), { ...FILES, ...(hasLink && { link: "-> run.sh" }) });
  chmodSync(join(dir, "run.sh"), 0o750);
  for (const name of Object.keys(FILES)) utimesSync(join(dir, name), TIME, TIME);
  return dir;
}

function describeTree(dir, withAttributes) {
  return readdirSync(dir, { recursive: true })
    .sort()
    .map((name) => {
      const path = join(dir, name);
      const stats = lstatSync(path);
      if (stats.isSymbolicLink()) return [name, "->", readlinkSync(path)];
      if (stats.isDirectory()) return [name];
      return [name, readFileSync(path, "utf8"), withAttributes && [stats.mode, stats.mtimeMs]];
    });
}

// Modes and links are in the directory, which a reader of a pipe never sees. Python ignores them.
const READERS = {
  unzip: { command: (zip) => ["unzip", "-q", zip], keepsAll: true },
  bsdtar: { command: (zip) => ["bsdtar", "-xpf", zip], keepsAll: true },
  "7-Zip": { command: (zip) => ["7z", "x", zip], keepsAll: true },
  "bsdtar from a pipe": { command: (zip) => ["sh", "-c", 'cat "$0" | bsdtar -xf -', zip] },
  Python: { command: (zip) => ["python3", "-m", "zipfile", "-e", zip, "."] },
};

for (const [reader, { command, keepsAll = false }] of Object.entries(READERS)) {
  test(`${reader} extracts what createZip packs`, async (t) => {
    t.needs("bsdtar");
    const dir = sampleTree(t, keepsAll);
    // A generator hides the size, so its entry gets the zip64 descriptor.
    const unsized = (entry) =>
      FILES[entry.relativePath] === LONG
        ? {
            name: entry.relativePath,
            data: [LONG].values(),
            modified: new Date(TIME * 1000),
            mode: statSync(entry.path).mode,
          }
        : entry;
    for (const [level, change] of [
      [6, (entry) => entry],
      [6, unsized],
      [0, unsized],
    ]) {
      const out = t.path(`out-${level}-${change.name}`);
      mkdirSync(out);
      await write(
        t.path("a.zip"),
        createZip(walk(dir, { directories: true }).map(change), { level }),
      );
      run(t, command(t.path("a.zip")), { cwd: out });
      assert.deepEqual(describeTree(out, keepsAll), describeTree(dir, keepsAll));
    }
  });
}

const WRITERS = {
  "Info-ZIP": { command: (zip) => ["zip", "-qry", zip, "."], hasLink: true },
  bsdtar: { command: (zip) => ["bsdtar", "--format=zip", "-cf", zip, "."], hasLink: true },
  "7-Zip": { command: (zip) => ["7z", "a", "-snl", zip, "."], hasLink: true },
  Python: { command: (zip) => ["python3", "-m", "zipfile", "-c", zip, "."], hasLink: false },
};

for (const [writer, { command, hasLink }] of Object.entries(WRITERS)) {
  test(`extractZip extracts what ${writer} packs`, async (t) => {
    const dir = sampleTree(t, hasLink);
    run(t, command(t.path("a.zip")), { cwd: dir });
    await extractZip(t.path("a.zip"), t.path("out"));
    assert.deepEqual(describeTree(t.path("out"), true), describeTree(dir, true));
  });
}

test("times before 1970 and after 2107 go to 7-Zip and back, and upset no other reader", async (t) => {
  const times = [1960, 2040, 2200].map((year) => new Date(Date.UTC(year, 1, 3, 4, 5, 7)));
  const path = t.path("a.zip");
  await write(path, createZip(times.map((modified, index) => ({ name: `${index}`, modified }))));
  const listing = run(t, ["7z", "l", path], { env: { ...process.env, TZ: "UTC" } });
  for (const time of times) contains(listing, `${time.getUTCFullYear()}-02-03 04:05:07`);
  for (const command of [
    ["unzip", "-t"],
    ["bsdtar", "-tf"],
    ["python3", "-m", "zipfile", "-t"],
  ]) {
    run(t, [...command, path]);
  }
  // Renaming makes 7-Zip write the records anew, without a file system that must hold such times.
  run(t, ["7z", "rn", path, "0", "a", "1", "b", "2", "c"]);
  assert.deepEqual(
    (await entriesOf(t, path)).map(({ modified }) => modified),
    times,
  );
});

const PYTHON_LIST = `import sys, zipfile
for entry in zipfile.ZipFile(sys.argv[1]).infolist(): print(entry.filename, entry.file_size)`;

test(
  "more than 65,535 entries are all listed",
  async (t) => {
    const names = Array.from({ length: 65_540 }, (_, index) => `${index}`);
    const path = t.path("a.zip");
    await write(path, createZip(names.map((name) => ({ name }))));
    for (const command of [
      ["unzip", "-Z1"],
      ["bsdtar", "-tf"],
      ["python3", "-c", PYTHON_LIST],
    ]) {
      assert.equal(
        run(t, [...command, path])
          .trimEnd()
          .split("\n").length,
        names.length,
      );
    }
    contains(run(t, ["7z", "t", path]), `Files: ${names.length}`);
    assert.equal((await entriesOf(t, path)).length, names.length);
  },
  { timeout: 60_000 },
);

test("the records of an entry over 4 GiB, and of one behind it, are read", async (t) => {
  assert.deepEqual([1e6, 2 ** 32 - 1000, 2 ** 32, undefined].map(descriptorFor), [4, 8, 8, 8]);
  // Only the records are written. The large entry's data is a hole in a sparse file.
  const size = 5 * 2 ** 30;
  const shared = { type: "file", mode: 0o644, modifiedAt: 1e12, method: 0 };
  const large = {
    ...shared,
    name: "large",
    crc: 0,
    size,
    storedSize: size,
    start: 0,
    descriptor: 8,
  };
  const [header, descriptor] = [localHeader(large, new Uint8Array(0)), dataDescriptor(large)];
  const start = header.length + size + descriptor.length;
  const small = { ...shared, name: "small", crc: 0x7a6c86f1, size: 3, storedSize: 3, start };
  const body = localHeader(small, Buffer.from("one"));
  const directory = Buffer.concat([large, small].map(directoryRecord));
  const end = endRecords(2, start + body.length, directory.length);
  const rest = Buffer.concat([descriptor, body, directory, end]);
  const path = t.path("a.zip");
  const fd = openSync(path, "w");
  writeSync(fd, header);
  writeSync(fd, rest, 0, rest.length, header.length + size);
  closeSync(fd);

  assert.equal(run(t, ["python3", "-c", PYTHON_LIST, path]), `large ${size}\nsmall 3\n`);
  for (const command of [
    ["unzip", "-p"],
    ["bsdtar", "-xOf"],
    ["7z", "x", "-so"],
  ]) {
    assert.equal(run(t, [...command, path, "small"]), "one");
  }
  const entries = await entriesOf(t, path);
  assert.deepEqual([entries[0].size, await entries[1].read().text()], [size, "one"]);
});
