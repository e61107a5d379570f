import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { from, HeadraceError, lines } from "@headrace/core";
import { gunzip, openWriter, read, write } from "@headrace/node";
import { createTar, extractTar } from "@headrace/node/tar";
import { createZip, extractZip, openZip } from "@headrace/node/zip";
import { pool } from "@headrace/workers";

const writer = await openWriter("a.txt");
await from(["a\n", "b\n"]).pipeTo(writer);

const { hash } = await write("a.gz", read("a.txt").pipeThrough(pool.gzip()), {
  hash: "sha256",
  pool,
});
assert.equal(hash, await pool.hashFile("a.gz"));
assert.equal(
  hash,
  createHash("sha256")
    .update(await read("a.gz").bytes())
    .digest("hex"),
);

const unpacked: string[] = await from(createReadStream("a.gz"))
  .pipeThrough(gunzip())
  .pipeThrough(lines())
  .toArray();
assert.deepEqual(unpacked, ["a", "b"]);

{
  await using unread = read("a.txt");
  assert.ok(unread instanceof ReadableStream);
}

const entries = [{ name: "b.txt", data: "packed" }];
await extractTar(createTar(entries).pipeThrough(pool.gzip()), "from-tar");
await extractZip(createZip(entries), "from-zip");
for (const dir of ["from-tar", "from-zip"])
  assert.equal(await read(`${dir}/b.txt`).text(), "packed");

// There is one copy of core, whichever entry point reaches it.
await assert.rejects(openZip("a.txt"), HeadraceError);
console.log("done");
