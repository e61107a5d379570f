// Programs that we did not write read our archives, and we read theirs.
import {
  chmodSync,
  closeSync,
  ftruncateSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  utimesSync,
  writeSync,
} from "node:fs";
import zlib from "node:zlib";
import { gzip, walk, write } from "@headrace/node";
import { createTar, extractTar } from "@headrace/node/tar";
import { LONG, tree } from "../../support/extracted.ts";
import { assert, rejects, test } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";
import { contents, run } from "./build-tar.ts";

const DEEP = `${"d".repeat(90)}/${"e".repeat(90)}`;
const VERY_LONG = `${DEEP}/${"ü".repeat(110)}`;
const TIMES = { old: new Date("1960-05-06T07:08:09Z"), late: new Date("2300-01-02T03:04:05Z") };

/** A folder with all that a format can hold: v7 has level 0, ustar 1, and pax and GNU have 2. */
function makeSample(t, level = 2) {
  makeTree(t.path("in"), {
    "empty/": "",
    "a/nothing": "",
    "a/block": "x".repeat(512),
    "Zürich 東京.txt": "grüezi",
    long: LONG,
    link: "-> a/block",
    ...(level > 0 && { [`${DEEP}.txt`]: "deep" }),
    ...(level > 1 && { [VERY_LONG]: "deeper", far: `-> ${VERY_LONG}`, old: "", late: "" }),
  });
  linkSync(t.path("in/long"), t.path("in/same"));
  chmodSync(t.path("in/a/block"), 0o751);
  chmodSync(t.path("in/empty"), 0o700);
  for (const name of Object.keys(tree(t.path("in")))) {
    const time = TIMES[name] ?? new Date(1e12);
    if (!["link", "far"].includes(name)) utimesSync(t.path("in", name), time, time);
  }
}

function assertSameTrees(t) {
  const describe = (dir) =>
    Object.entries(tree(dir)).map(([name, content]) => {
      const stats = lstatSync(`${dir}/${name}`);
      return stats.isSymbolicLink() ? [name, content] : [name, content, stats.mode, stats.mtimeMs];
    });
  assert.deepEqual(describe(t.path("out")).sort(), describe(t.path("in")).sort());
}

const python = (code) => ["python3", "-W", "ignore", "-c", `import tarfile\n${code}`];
const pythonPacks = (format) =>
  python(`with tarfile.open("a.tar", "w", format=tarfile.${format}) as tar: tar.add("in", ".")`);
const packs = (program, ...flags) => [program, ...flags, "-cf", "a.tar", "-C", "in", "."];

for (const [title, level, command] of [
  ["GNU tar's gnu format", 2, packs("tar", "--format=gnu", "--label=backup")],
  ["GNU tar's oldgnu format", 2, packs("tar", "--format=oldgnu")],
  ["GNU tar's incremental format", 2, packs("tar", "--listed-incremental=snapshot")],
  ["GNU tar's pax format, with gzip", 2, packs("tar", "--format=pax", "-z")],
  ["GNU tar's ustar format", 1, packs("tar", "--format=ustar")],
  ["GNU tar's v7 format", 0, packs("tar", "--format=v7")],
  ["bsdtar's default format", 2, packs("bsdtar")],
  ["bsdtar's pax format", 2, packs("bsdtar", "--format=pax")],
  ["bsdtar's v7 format", 0, packs("bsdtar", "--format=v7")],
  ["7-Zip's tar", 2, ["7z", "a", "-snl", "a.tar", "./in/*"]],
  ["Python's pax format", 2, pythonPacks("PAX_FORMAT")],
  ["Python's gnu format", 2, pythonPacks("GNU_FORMAT")],
  ["Python's ustar format", 1, pythonPacks("USTAR_FORMAT")],
]) {
  test(`${title} is extracted as it went in`, async (t) => {
    makeSample(t, level);
    run(t, ...command);
    await extractTar(t.path("a.tar"), t.path("out"));
    assertSameTrees(t);
  });
}

for (const command of [
  ["tar", "-xpf", "a.tar", "-C", "out"],
  ["bsdtar", "-xpf", "a.tar", "-C", "out"],
  ["7z", "x", "-oout", "a.tar"],
  python(
    'tarfile.open("a.tar").extractall("out", **({"filter": "tar"} if hasattr(tarfile, "tar_filter") else {}))',
  ),
]) {
  test(`${command[0]} extracts our archive as it went in`, async (t) => {
    makeSample(t);
    const archive = createTar(walk(t.path("in"), { directories: true }));
    await write(t.path("a.tar"), command[0] === "7z" ? archive : archive.pipeThrough(gzip()));
    mkdirSync(t.path("out"));
    run(t, ...command);
    assertSameTrees(t);
  });
}

for (const command of [
  packs("tar", "--sparse", "--format=gnu"),
  packs("tar", "--sparse", "--format=pax", "--sparse-version=0.0"),
  packs("tar", "--sparse", "--format=pax", "--sparse-version=0.1"),
  packs("tar", "--sparse", "--format=pax", "--sparse-version=1.0"),
  packs("bsdtar"),
]) {
  test(`sparse files are read right from ${command.slice(0, -5).join(" ")}`, async (t) => {
    makeTree(t.path("in"), { plain: "text" });
    // Sixty ranges need more than one block in every form of the map.
    for (const [name, ranges] of [
      ["holes", 60],
      ["only a hole", 0],
    ]) {
      const fd = openSync(t.path("in", name), "w");
      for (let index = 1; index <= ranges; index++) writeSync(fd, `range ${index}`, index * 16384);
      ftruncateSync(fd, 1_100_001);
      closeSync(fd);
    }
    run(t, ...command);
    if (lstatSync(t.path("a.tar")).size > 1e6) t.skip("this file system keeps no holes");
    await extractTar(t.path("a.tar"), t.path("out"));
    assert.deepEqual(tree(t.path("out")), tree(t.path("in")));
    assert.deepEqual(await contents(t.path("a.tar")), tree(t.path("in")));
  });
}

test("a tarball compressed by zstd is read, where the runtime has zstd", async (t) => {
  makeTree(t.path("in"), { a: "text" });
  t.needs("zstd");
  run(t, ...packs("tar", "--zstd"));
  const reading = contents(t.path("a.tar"));
  if (zlib.createZstdDecompress) assert.deepEqual(await reading, { a: "text" });
  else await rejects(reading, "ERR_UNSUPPORTED");
});

test("the global header of git archive is no file", async (t) => {
  makeTree(t.dir, { "src/a": "text" });
  run(t, "git", "init");
  run(t, "git", "add", "src");
  run(t, "git", "-c", "user.name=a", "-c", "user.email=a@example.com", "commit", "-m", "Start");
  run(t, "git", "archive", "-o", "a.tar", "HEAD");
  assert.ok(readFileSync(t.path("a.tar")).includes("pax_global_header"));
  assert.deepEqual(await contents(t.path("a.tar")), { "src/": "", "src/a": "text" });
});

test(
  "a tarball from npm pack is extracted",
  async (t) => {
    const files = { "package.json": '{"name":"a","version":"1.0.0"}', [VERY_LONG]: "deep" };
    makeTree(t.path("in"), files);
    run(t, "npm", "pack", "--offline", "--no-update-notifier", "--cache=cache", "./in");
    await extractTar(t.path("a-1.0.0.tgz"), t.path("out"));
    assert.deepEqual(tree(t.path("out/package")), tree(t.path("in")));
  },
  { timeout: 60_000 },
);
