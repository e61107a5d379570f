import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { formatCsv, from, lines } from "@headrace/core";
import { forEachResumable, openPartial, read, writeResumable } from "@headrace/node";
import { pool } from "@headrace/workers";
import { sinkContract } from "../../../support/contract.ts";
import { assert, fc, property, rejects, runScript, test } from "../../../support/index.ts";
import { BECOME_USER, giveToUser } from "../../../support/other-user.ts";
import { failingAt, failure, JOBS, range, savedItems } from "./jobs.ts";

const { run } = JOBS.writeResumable;
const same = (item) => item;
const line = (item) => `${item}\n`;
const text = (t, name = "out") => fs.readFileSync(t.path(name), "utf8");
const files = (t) => fs.readdirSync(t.dir).sort();
const sha256 = (data) => createHash("sha256").update(data).digest("hex");

/** Runs a job that fails at each of `stops` in turn, and then to its end. */
async function interrupted(t, items, stops, options = {}, fn = same) {
  for (const stop of stops) await rejects(run(t, items, failingAt(stop, fn), options), failure);
  return run(t, items, fn, options);
}

/** Leaves the files as a kill does that comes after the last checkpoint and before the commit. */
async function stopBeforeCommit(t, items, options = {}, fn = line) {
  const integrity = `sha256:${sha256("Something else")}`;
  await rejects(run(t, items, fn, { ...options, integrity }), "ERR_INTEGRITY");
}

for (const concurrency of [1, 4]) {
  sinkContract(`writeResumable with concurrency ${concurrency}`, {
    input: new TextEncoder().encode("Some bytes, to be cut into items"),
    async run(flow, options, t) {
      await run(t, flow, same, { ...options, concurrency });
      return fs.readFileSync(t.path("out"));
    },
    afterFailure: (t) => assert.ok(!fs.existsSync(t.path("out"))),
    failing: {
      run: (flow, options, t) => run(t, flow, same, { ...options, concurrency, maxBytes: 1000 }),
      error: "ERR_LIMIT",
    },
  });
}

test("a resumed CSV has one header and one byte-order mark, and the first run's columns", async (t) => {
  const rows = [undefined, { id: 1, name: "Ada" }, { name: "Bo", id: 2 }, { name: "=Cy" }];
  const format = { csv: { bom: true, delimiter: ";" } };
  const { items, resumedItems, bytes, hash } = await interrupted(t, rows, [1, 2, 3], {
    format,
    hash: "sha256",
  });
  const expected = "\ufeffid;name\n1;Ada\n2;Bo\n;'=Cy\n";
  assert.equal(text(t), expected);
  assert.deepEqual(
    [items, resumedItems, bytes, hash],
    [4, 3, Buffer.byteLength(expected), sha256(expected)],
  );
});

test("a row that does not fit the first run's columns fails by its number", async (t) => {
  const rows = [{ id: 1 }, { id: 2 }, { id: 3, extra: true }];
  await rejects(
    interrupted(t, rows, [1], { format: "csv" }),
    TypeError,
    /Row 3 has the key "extra"/,
  );
  assert.equal(savedItems(t.path("out.part.checkpoint")), 2);
});

test("wherever a job stops, its CSV is that of formatCsv", async (t) => {
  const cell = fc.oneof(fc.string(), fc.integer(), fc.constantFrom(null, "sep=;", "é😀"));
  const row = fc.option(fc.record({ a: cell, b: cell }), { nil: undefined });
  const csv = fc.record({ bom: fc.boolean(), header: fc.constantFrom(true, false, ["b", "a"]) });
  const stops = fc.uniqueArray(fc.nat(7), { maxLength: 3 });
  await property(
    [fc.array(row, { maxLength: 8 }), csv, stops],
    async (rows, csv, stops) => {
      const within = stops.filter((stop) => stop < rows.length).sort();
      await interrupted(t, rows, within, { format: { csv } });
      const expected = await from(rows).filter(same).pipeThrough(formatCsv(csv)).bytes();
      assert.deepEqual(new Uint8Array(fs.readFileSync(t.path("out"))), expected);
    },
    { numRuns: 25 },
  );
});

test("NDJSON leaves out undefined and skipped items, and keeps null and bigints", async (t) => {
  const items = [{ id: 2n ** 64n }, undefined, null, "bad", 0];
  const fn = (item) => (item === "bad" ? Promise.reject(new Error("Bad")) : item);
  const onError = (error) => (error === failure ? Promise.reject(error) : "Not a result");
  await interrupted(t, items, [2], { format: "ndjson", onError }, fn);
  assert.equal(text(t), '{"id":18446744073709551616}\nnull\n0\n');
});

test("a stop between the halves of a character changes nothing", async (t) => {
  const items = ["a", "b\ud83d", "\ude00", Uint8Array.of(33), "\ud83d"];
  await interrupted(t, items, [1, 2, 3]);
  assert.equal(text(t), "ab😀!\ufffd");
});

test("hash and integrity cover a large file that was written in several runs", async (t) => {
  const expected = range(200_000).map(line).join("");
  const options = { hash: "sha256", integrity: `sha256:${sha256(expected)}`, pool, concurrency: 8 };
  const { hash } = await interrupted(t, range(200_000), [70_000, 150_001], options, line);
  assert.equal(hash, sha256(expected));
  assert.ok(text(t) === expected);
});

test("the old file stays until the new one is whole, and its mode is kept", async (t) => {
  fs.writeFileSync(t.path("out"), "old", { mode: 0o640 });
  await rejects(run(t, range(3), failingAt(2)), failure);
  assert.deepEqual([text(t), files(t)], ["old", ["out", "out.part", "out.part.checkpoint"]]);
  assert.equal(fs.statSync(t.path("out.part")).mode & 0o777, 0o640);
  await run(t, range(3), line);
  assert.deepEqual([text(t), fs.statSync(t.path("out")).mode & 0o777], ["0\n1\n2\n", 0o640]);
});

test("no items give an empty file, or just the header", async (t) => {
  assert.deepEqual(await run(t, [], same), {
    path: t.path("out"),
    bytes: 0,
    items: 0,
    resumedItems: 0,
  });
  const format = { csv: { header: ["id"] } };
  await stopBeforeCommit(t, [], { format });
  await run(t, [], same, { format });
  assert.equal(text(t), "id\n");
});

test("bytes beyond the checkpoint are cut off", async (t) => {
  await rejects(run(t, range(3), failingAt(2)), failure);
  fs.appendFileSync(t.path("out.part"), "a torn record that is longer than the rest");
  await run(t, range(3), line);
  assert.equal(text(t), "0\n1\n2\n");
});

test("a part file that is gone, shorter or changed is an error, and not a fresh start", async (t) => {
  await rejects(run(t, range(3), failingAt(2)), failure);
  fs.writeFileSync(t.path("out"), "0\n1\n");
  for (const damage of ["0\n", "0\n7\n", undefined]) {
    if (damage) fs.writeFileSync(t.path("out.part"), damage);
    else fs.rmSync(t.path("out.part"));
    await rejects(
      run(t, range(3), assert.fail),
      "ERR_SOURCE_CHANGED",
      /out\.part, .* gone or was changed/,
    );
  }
});

test("a part file that another program replaces during the run is not committed", async (t) => {
  function fn(item) {
    fs.rmSync(t.path("out.part"));
    fs.writeFileSync(t.path("out.part"), "theirs");
    return line(item);
  }
  await rejects(run(t, [1], fn), "ERR_SOURCE_CHANGED");
  assert.deepEqual([files(t), text(t, "out.part")], [["out.part"], "theirs"]);
});

test("a job and a partial file of one name exclude each other", async (t) => {
  const file = await openPartial(t.path("out"), { size: 1 });
  await rejects(run(t, [1], line), "ERR_LOCKED");
  await file.close();
});

test("a checkpoint of another format or of the other call is refused", async (t) => {
  const rows = [{ id: 1 }, { id: 2 }];
  await rejects(run(t, rows, failingAt(1, same), { format: "csv" }), failure);
  await rejects(run(t, rows, same, { format: "ndjson" }), "ERR_SOURCE_CHANGED", /csv, not ndjson/);
  await rejects(run(t, rows, same, { format: { csv: { eol: "\r\n" } } }), "ERR_SOURCE_CHANGED");
  const options = { id: "1", checkpoint: t.path("out.part.checkpoint") };
  await rejects(forEachResumable(rows, same, options), /saved by writeResumable/);
  assert.equal((await run(t, rows, same, { format: { csv: {} } })).resumedItems, 1);
});

for (const exists of ["replace", "fail", "number"]) {
  const name = exists === "number" ? "out_1" : "out";
  const steps = {
    "before its commit": () => {},
    "between the link and the unlink of its commit": fs.linkSync,
    "after its commit": fs.renameSync,
  };
  for (const [when, step] of Object.entries(steps)) {
    test(`a job with exists: "${exists}" that was killed ${when} does no item again`, async (t) => {
      if (exists === "number") fs.writeFileSync(t.path("out"), "0\n1\n2\n");
      await stopBeforeCommit(t, range(3), { exists });
      step(t.path("out.part"), t.path(name));
      const result = await run(t, range(3), assert.fail, { exists, hash: "sha256" });
      const hash = sha256("0\n1\n2\n");
      assert.deepEqual(result, { path: t.path(name), bytes: 6, hash, items: 3, resumedItems: 3 });
      assert.deepEqual([text(t, name), files(t)], ["0\n1\n2\n", [...new Set(["out", name])]]);
    });
  }
}

test("an older file of the same size does not pass for the job's commit", async (t) => {
  await stopBeforeCommit(t, range(3));
  fs.rmSync(t.path("out.part"));
  fs.writeFileSync(t.path("out"), "7\n8\n9\n");
  await rejects(run(t, range(3), line), "ERR_SOURCE_CHANGED");
});

test("a job that replaces its own input is not done twice after a kill at its commit", async (t) => {
  fs.writeFileSync(t.path("out"), "a\nb\n");
  const source = () => read(t.path("out")).pipeThrough(lines());
  const options = { inputs: [t.path("out")] };
  const shout = (item) => `${item}!\n`;
  await stopBeforeCommit(t, source(), options, shout);
  fs.renameSync(t.path("out.part"), t.path("out"));
  await run(t, source(), shout, options);
  assert.deepEqual([text(t), files(t)], ["a!\nb!\n", ["out"]]);
});

test('exists: "fail" refuses before any work, and keeps the work if the name is taken later', async (t) => {
  const options = { exists: "fail" };
  const takeName = (item) => fs.writeFileSync(t.path("out"), "theirs") ?? line(item);
  await rejects(run(t, [1], takeName, options), "EEXIST");
  await rejects(run(t, [1], assert.fail, options), "EEXIST");
  fs.rmSync(t.path("out"));
  await run(t, [1], assert.fail, options);
  await rejects(run(t, [2], assert.fail, options), "EEXIST");
  assert.deepEqual([text(t), files(t)], ["1\n", ["out"]]);
});

test("a part file that a late kill left read-only is still committed", async (t) => {
  await stopBeforeCommit(t, range(2), { mode: 0o444 });
  fs.chmodSync(t.path("out.part"), 0o444);
  giveToUser(t, t.dir, t.path("out.part"), t.path("out.part.checkpoint"));
  const { stderr } = await runScript(
    t,
    `import { writeResumable } from "@headrace/node";
     ${BECOME_USER}
     await writeResumable("out", [], String, { id: "1", mode: 0o444 });`,
  );
  assert.deepEqual([text(t), fs.statSync(t.path("out")).mode & 0o777], ["0\n1\n", 0o444], stderr);
});

test("a job whose disk fills up keeps what fitted, and goes on when there is space", async (t) => {
  const { stdout, stderr } = await runScript(
    t,
    `import { writeResumable } from "@headrace/node";
     const items = Array.from({ length: 200_000 }, (_, index) => index);
     await writeResumable("out", items, (item) => item + "\\n", { id: "1" })
       .catch((error) => console.log(error.code, error.path));`,
    { ulimit: "-f 600" },
  );
  assert.equal(stdout, "EFBIG out\n", stderr);
  const { resumedItems } = await run(t, range(200_000), line);
  assert.ok(resumedItems > 50_000, `Only ${resumedItems} items were kept`);
  assert.ok(text(t) === range(200_000).map(line).join(""));
});

test("progress has the bytes too, so that progressBar can show it", async (t) => {
  let last;
  await interrupted(t, range(3), [1], { onProgress: (report) => (last = report) }, line);
  assert.deepEqual(
    [last.items, last.bytes, last.done, last.bytesPerSecond > 0],
    [3, 6, true, true],
  );
});

test("writeResumable refuses options that it would not honour, and results with no format", async (t) => {
  for (const [options, message] of [
    [{ atomic: false }, /appears only when whole/],
    [{ checkpoint: "job" }, /PATH\.part\.checkpoint/],
    [{ compress: "gzip" }, /finished file/],
    [{ flag: "a" }, /flag is not an option/],
    [{ format: "json" }, /format must be/],
    [{ format: { csv: { eol: "|" } } }, /eol must be/],
    [{}, /Item 1 is an object.* pass format/],
  ]) {
    await rejects(run(t, [{ id: 1 }], same, options), TypeError, message);
  }
  await rejects(writeResumable("/dev/null", [1], line, { id: "1" }), "ERR_UNSUPPORTED");
  assert.deepEqual(files(t), []);
});

test("a job that reaches maxBytes keeps every item that fitted", async (t) => {
  await rejects(run(t, range(9), line, { maxBytes: 9 }), "ERR_LIMIT");
  assert.equal((await run(t, range(9), line, { maxBytes: 18 })).resumedItems, 4);
});

test("an input with the part file's name is refused, and kept", async (t) => {
  const input = t.path("out.part");
  fs.writeFileSync(input, "data");
  await rejects(run(t, read(input), same), "ERR_UNSUPPORTED", { path: input });
  await rejects(run(t, ["data"], same, { inputs: [input] }), "ERR_UNSUPPORTED");
  assert.deepEqual([files(t), text(t, "out.part")], [["out.part"], "data"]);
});

test("a CSV option beside format is refused", async (t) => {
  const job = run(t, [{ id: 1 }], same, { format: "csv", delimiter: ";" });
  await rejects(job, TypeError, /^delimiter belongs inside format/);
  assert.deepEqual(files(t), []);
});

test("a batch of rows is not taken for one CSV row", async (t) => {
  const batches = from([{ id: 1 }, { id: 2 }]).batch(2);
  await rejects(run(t, batches, same, { format: "csv" }), TypeError, /array of objects/);
  await run(t, [[1, { id: 2 }]], same, { format: "csv" });
  assert.equal(text(t), '1,"{""id"":2}"\n');
});
