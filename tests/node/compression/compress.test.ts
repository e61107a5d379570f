import { randomBytes } from "node:crypto";
import zlib from "node:zlib";
import { from } from "@headrace/core";
import { command, compress } from "@headrace/node";
import { stageContract } from "../../support/contract.ts";
import { inPieces, outcome } from "../../support/cuts.ts";
import { assert, rejects, test, throws } from "../../support/index.ts";
import { FORMATS, hasZstd, joined, LARGE, noise, pack, run, TEXT, unpack } from "./samples.ts";

const DECODERS = { gzip: "gunzipSync", zstd: "zstdDecompressSync", brotli: "brotliDecompressSync" };
const LEVELS = { gzip: [0, 9], zstd: [1, 22], brotli: [0, 11] };
const WORDS = "the quick brown fox jumps over a lazy dog and then runs far away from here".split(
  " ",
);
const PROSE = Array.from(noise(20_000), (byte) => WORDS[byte % WORDS.length]).join(" ");

for (const format of FORMATS) {
  stageContract(`compress (${format})`, {
    make: () => compress(format),
    input: `${TEXT}`,
    expected: `${TEXT}`,
    view: (chunks) => zlib[DECODERS[format]](joined(chunks)),
    beforeError: null,
    // Text that repeats shrinks so far that megabytes of it give no output.
    *endless() {
      for (;;) yield randomBytes(16384);
    },
  });

  test(`compress makes what the ${format} program reads`, async (t) => {
    for (const content of [TEXT.subarray(0, 0), TEXT, LARGE, noise(2 ** 19), noise(3_000_000)]) {
      assert.ok(run(t, format, ["-d"], await pack(format, [content])).equals(content));
    }
  });

  test(`compress gives the same ${format} bytes wherever its input is cut`, async () => {
    assert.ok((await pack(format, inPieces(LARGE, 1001))).equals(await pack(format, LARGE)));
  });

  test(`compress shrinks more at ${format}'s highest level than at its lowest`, async () => {
    const [fast, small] = await Promise.all(
      LEVELS[format].map((level) => pack(format, PROSE, { level })),
    );
    assert.ok(small.length < fast.length, `${small.length}, ${fast.length}`);
    for (const data of [fast, small]) {
      assert.equal(`${await unpack(data, { format })}`, PROSE);
    }
  });

  test(`compress leaves ${format} data unfinished when its source fails`, async () => {
    const failure = new Error("The source fails");
    async function* failing() {
      yield noise(1_000_000);
      throw failure;
    }
    const { items, error } = await outcome(failing(), compress(format));
    assert.equal(error, failure);
    await rejects(unpack(items, { format }), "ERR_INCOMPLETE");
  });
}

test("compress gives zstd its checksum, or names a way that works without zstd", async (t) => {
  if (hasZstd) return assert.equal((await pack("zstd", TEXT))[4] & 4, 4);
  await rejects(pack("zstd", TEXT), "ERR_UNSUPPORTED", /command\("zstd", \["-c"\]\)/);
  const packed = from(TEXT).pipeThrough(command(t.needs("zstd"), ["-c"]));
  assert.deepEqual(run(t, "zstd", ["-d"], await packed.bytes()), TEXT);
});

test("compress refuses a bad format, level or option by name", () => {
  for (const format of [undefined, "br", "xz", { level: 1 }]) {
    throws(() => compress(format), TypeError, /^format must be one of "gzip", "zstd", "brotli"/);
  }
  for (const [format, [min, max]] of Object.entries(LEVELS)) {
    for (const level of [min - 1, max + 1, 1.5]) {
      throws(() => compress(format, { level }), RangeError, /^level/);
    }
  }
  throws(() => compress("gzip", 9), TypeError, /^options/);
  throws(() => compress("gzip", { maxBytes: 1 }), TypeError, /^maxBytes is not an option/);
});

test("compress stops when its signal aborts", async () => {
  const reason = new Error("Stop");
  await rejects(pack("brotli", TEXT, { signal: AbortSignal.abort(reason) }), reason);
});
