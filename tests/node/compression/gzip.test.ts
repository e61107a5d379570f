import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { gunzip, gzip } from "@headrace/node";
import { stageContract } from "../../support/contract.ts";
import { inPieces } from "../../support/cuts.ts";
import { assert, test, throws } from "../../support/index.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(50);
const ROWS = Array.from({ length: 40_000 }, (_, n) => `${n},${(n * 7919) % 1009},row\n`);

const compress = (source, options?) => from(source).pipeThrough(gzip(options)).bytes();

stageContract("gzip", {
  make: () => gzip(),
  input: TEXT,
  expected: TEXT,
  view: (chunks) => gunzipSync(Buffer.concat(chunks)),
  beforeError: null,
  // Text that repeats shrinks so far that megabytes of it give no output.
  *endless() {
    for (;;) yield randomBytes(16384);
  },
});

test("gzip makes what the gzip program reads", async (t) => {
  const input = await compress(ROWS);
  assert.equal(execFileSync(t.needs("gzip"), ["-d"], { input }).toString(), ROWS.join(""));
});

test("gzip makes a valid file of no input", async () => {
  assert.equal(gunzipSync(await compress([])).length, 0);
});

test("gzip gives the same bytes wherever its input is cut", async () => {
  const bytes = Buffer.from(ROWS.join(""));
  for (const level of [0, 1, 6]) {
    const whole = await compress(bytes, { level });
    assert.deepEqual(await compress(ROWS, { level }), whole);
    assert.deepEqual(await compress(inPieces(bytes, 1001), { level }), whole);
  }
});

test("gzip stores at level 0, and shrinks more at 9 than at 1", async () => {
  const [stored, fast, small] = await Promise.all(
    [0, 1, 9].map(async (level) => (await compress(ROWS, { level })).length),
  );
  assert.ok(stored > ROWS.join("").length);
  assert.ok(fast < stored / 2 && small < fast, `${stored}, ${fast}, ${small}`);
});

test("gzip writes no trailer when its source fails, so a part never passes for the whole", async () => {
  const error = new Error("The source fails");
  async function* failing() {
    yield randomBytes(1_000_000);
    throw error;
  }
  const chunks = [];
  const sent = from(failing())
    .pipeThrough(gzip())
    .forEach((chunk) => void chunks.push(chunk));
  assert.equal(await sent.catch((caught) => caught), error);
  const received = from(chunks).pipeThrough(gunzip()).bytes();
  assert.equal((await received.catch((caught) => caught)).code, "ERR_INCOMPLETE");
});

test("gzip refuses a bad level by name", () => {
  for (const level of [-1, 10, 1.5, NaN]) throws(() => gzip({ level }), RangeError, /^level/);
  throws(() => gzip({ level: "9" }), TypeError, /^level/);
  throws(() => gzip(9), TypeError, /^options/);
});

test("gzip refuses an option that it cannot honour, and ignores a caller's own", () => {
  throws(() => gzip({ maxBytes: 10 }), TypeError, /^maxBytes is not an option/);
  assert.ok(gzip({ label: "mine" }).readable);
});
