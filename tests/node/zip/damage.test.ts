import { constants, deflateRawSync } from "node:zlib";
import { openZip } from "@headrace/node/zip";
import { saveZip } from "../../support/build-zip.ts";
import { assert, rejects, test } from "../../support/index.ts";
import { noise, sha256 } from "../../support/origin.ts";

test("a damaged ZIP entry gives everything that comes before the damage", async (t) => {
  const good = Buffer.from(Buffer.from(noise(350_000)).toString("hex"));
  const unfinished = deflateRawSync(good, { finishFlush: constants.Z_SYNC_FLUSH });
  // The next block is of type 3, which is reserved.
  const packed = Buffer.concat([unfinished, Buffer.from("\x07the rest")]);
  const zip = await openZip(saveZip(t, [{ name: "a", packed, size: 800_000 }]));
  t.defer(() => zip.close());
  const chunks = [];
  const reading = zip
    .entries()
    .flatMap((entry) => entry.read())
    .forEach((chunk) => void chunks.push(chunk));
  await rejects(reading, "ERR_PARSE", /cannot be decompressed/);
  assert.equal(sha256(Buffer.concat(chunks)), sha256(good));
});
