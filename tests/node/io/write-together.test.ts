import { Buffer } from "node:buffer";
import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { Feed, flowOf } from "@headrace/core/internal";
import { write } from "@headrace/node";
import { writeAllOf } from "../../../packages/node/src/io/handles/write-loop.ts";
import { assert, rejects, runScript, test } from "../../support/index.ts";

/** A flow of just these batches, as a socket might give them. */
const inBatches = (batches) =>
  flowOf(new Feed({ pull: () => batches.shift()?.slice() ?? null, owned: true }));
const socketBatch = () => Array.from({ length: 9 }, (_, index) => randomBytes(65_000 + index));

test("batches of large chunks land in order among text and small chunks, and are hashed", async (t) => {
  const batches = [["é"], socketBatch(), [randomBytes(5)], socketBatch(), socketBatch(), ["end"]];
  const expected = Buffer.concat(batches.flat().map((chunk) => Buffer.from(chunk)));
  const written = await write(t.path("a"), inBatches(batches), { hash: "md5" });
  assert.ok(readFileSync(t.path("a")).equals(expected));
  assert.equal(written.bytes, expected.length);
  assert.equal(written.hash, createHash("md5").update(expected).digest("hex"));
});

test("a batch of large chunks counts against maxBytes", async (t) => {
  const batches = inBatches([socketBatch(), socketBatch()]);
  await rejects(write(t.path("a"), batches, { maxBytes: 1_000_000 }), { code: "ERR_LIMIT" });
  assert.deepEqual(readdirSync(t.dir), []);
});

test("what the system leaves of several chunks is written after all", async () => {
  const chunks = ["abc", "de", "fghi"].map((text) => Buffer.from(text));
  for (let taken = 0; taken <= 9; taken++) {
    const file = Buffer.alloc(11, ".");
    const handle = {
      writev: async (all, at) => ({ bytesWritten: Buffer.concat(all).copy(file, at, 0, taken) }),
      write: async (bytes, from, _length, at) => ({
        bytesWritten: bytes.copy(file, at, from, from + 1),
      }),
    };
    await writeAllOf(handle, chunks, 2);
    assert.equal(file.toString(), "..abcdefghi");
  }
});

test("a disk that fills in the last batch of large chunks fails the write", async (t) => {
  const { stdout, stderr } = await runScript(
    t,
    `import { Feed, flowOf } from "@headrace/core/internal";
     import { write } from "@headrace/node";
     let left = 6;
     const pull = () => (left-- > 0 ? Array(16).fill(new Uint8Array(65_536)) : null);
     await write("a", flowOf(new Feed({ pull }))).catch((error) => console.log(error.code, error.path));`,
    { ulimit: "-f 6000" },
  );
  assert.equal(stdout, "EFBIG a\n", stderr);
  assert.deepEqual(readdirSync(t.dir), []);
});
