import { Buffer } from "node:buffer";
import { from } from "@headrace/core";
import { command, decompress } from "@headrace/node";
import { inPieces } from "../../support/cuts.ts";
import { assert, rejects, test } from "../../support/index.ts";
import { attempt, join, LARGE, pack, run, TEXT, unpack } from "./samples.ts";

const BROTLI = { format: "brotli" };

/** A window of 4 MiB, and an empty metadata block that pads to a whole byte. */
const START = [0x6b, 0x00];
/** The header of a metadata block, with its reserved bit set. */
const DAMAGE = [0x0e, 0xff];

/** An uncompressed block of up to 64 KiB. */
function stored(content) {
  const header = Buffer.alloc(3);
  header.writeUIntLE(((content.length - 1) << 3) | (1 << 19), 0, 3);
  return join(header, content);
}

// The larger one is more than is kept for a replay, so the spare decoder starts before the damage.
for (const count of [0, 3, 150]) {
  test(`decompress gives all of ${count + 1} Brotli blocks before damage`, async () => {
    const contents = Array.from({ length: count }, (_, n) => LARGE.subarray(n, n + 65536));
    contents.push(TEXT);
    const data = join(START, ...contents.map(stored), DAMAGE);
    for (const chunks of [[data], inPieces(data, 4099)]) {
      const { output, error } = await attempt(chunks, BROTLI);
      assert.equal(error?.code, "ERR_PARSE");
      assert.ok(output.equals(join(...contents)), `${output.length}`);
    }
  });
}

test("decompress can be stopped while it recovers the Brotli data before damage", async () => {
  const data = join(START, stored(LARGE.subarray(0, 30_000)), DAMAGE);
  const first = await from(data).pipeThrough(decompress(BROTLI)).first();
  assert.equal(first[0], LARGE[0]);
});

test("decompress refuses a second Brotli stream, as the format has no way to join them", async () => {
  const data = await pack("brotli", TEXT);
  await rejects(unpack([data, data], BROTLI), "ERR_PARSE", { offset: data.length });
});

test("decompress refuses a large Brotli window, and names a command that reads it", async (t) => {
  const data = run(t, "brotli", ["--large_window=30", "-5"], TEXT);
  await rejects(unpack(data, BROTLI), "ERR_LIMIT", /command\("brotli", \["-d"\]\)/);
  assert.equal(
    await from(data)
      .pipeThrough(command("brotli", ["-d"]))
      .text(),
    `${TEXT}`,
  );
});
