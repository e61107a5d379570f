import { createHash } from "node:crypto";
import fs from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { assert, runScript, serve, test } from "./support/index.ts";

const main = new URL("../examples/main.ts", import.meta.url);
const sha256 = (data) => createHash("sha256").update(data).digest("hex");
const run = (t, ...args) => runScript(t, main, { args });
const slow = { timeout: 90_000 };

test(
  "the main job keeps the lines that match, as grep does",
  async (t) => {
    fs.writeFileSync(t.path("in.txt"), "café 1\r\ntea 2\ncafé 3 x\ncafé 4");
    const { stdout, stderr } = await run(t, "in.txt", "out/kept.txt", "--match", "^café \\d$");
    const expected = "café 1\r\ncafé 4\n";
    assert.equal(fs.readFileSync(t.path("out/kept.txt"), "utf8"), expected, stderr);
    assert.match(
      stdout,
      new RegExp(
        `Lines +2\nBytes +17\nSHA-256 +${sha256(expected)}\nSpeed .*\nPeak memory +\\d+ MB`,
      ),
    );
  },
  slow,
);

test(
  "the main job converts a gzipped CSV from a URL, once it is verified",
  async (t) => {
    const body = gzipSync("id;name\n007;Bond\n");
    const { url: origin } = await serve(t, (_, response) => response.end(body));
    const job = (hash) =>
      run(t, `${origin}/a.csv.gz?v=1`, "a.ndjson", "--integrity", `sha256:${hash}`);
    assert.deepEqual([(await job(sha256("other"))).code, fs.readdirSync(t.dir)], [1, []]);
    assert.equal((await job(sha256(body))).code, 0);
    assert.equal(fs.readFileSync(t.path("a.ndjson"), "utf8"), '{"id":"007","name":"Bond"}\n');
  },
  slow,
);

test(
  "the main job converts a JSON array, and finds the compression by the first bytes or by .br",
  async (t) => {
    const json = '{"data":{"items":[{"id":9007199254740993},\n[1, 2]]}}';
    for (const [name, compress] of [
      ["a.json", gzipSync],
      ["a.json.br", brotliCompressSync],
    ]) {
      fs.writeFileSync(t.path(name), compress(json));
      const { stderr } = await run(t, name, `${name}.ndjson`, "--path", "data.items");
      assert.equal(
        fs.readFileSync(t.path(`${name}.ndjson`), "utf8"),
        '{"id":9007199254740993}\n[1,2]\n',
        stderr,
      );
    }
  },
  slow,
);

test(
  "with no arguments it resumes a download and a killed job, reads as a success, and cleans up",
  async (t) => {
    const { code, stdout, stderr } = await runScript(t, main, {
      env: { TMPDIR: t.dir, TSX_DISABLE_CACHE: "1" },
    });
    assert.equal(code, 0, stderr);
    assert.match(stderr, /Resuming from byte [1-9]/);
    assert.match(stdout, /Lines +500000\n/);
    assert.match(stdout, /checkpoint at \d+, and finished all 20000\n.*byte for byte\n$/);
    assert.doesNotMatch(stdout + stderr, /try again|error|fail/i);
    assert.deepEqual(
      fs.readdirSync(t.dir).filter((name) => name.includes("headrace")),
      [],
    );
  },
  slow,
);

test(
  "bad arguments get one line and a failing exit code",
  async (t) => {
    for (const [args, message] of [
      [["missing.txt", "out"], /^ENOENT.*missing\.txt/],
      [["a", "b", "--match", "("], /regular expression/i],
      [["a", "b", "c"], /Too many/],
      [["--nonsense"], /nonsense/],
    ]) {
      const { code, stdout, stderr } = await run(t, ...args);
      assert.deepEqual(
        [code, stdout, stderr.split("\n").length, fs.readdirSync(t.dir)],
        [1, "", 2, []],
      );
      assert.match(stderr, message);
    }
  },
  slow,
);
