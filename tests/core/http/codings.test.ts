import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { codingsLeftByFetch } from "@headrace/core/internal/protocols";
import { assert, test } from "../../support/index.ts";
import { startOrigin } from "../../support/origin.ts";

const gzipped = gzipSync("hi");
const bodies = [
  ["gzip", gzipped, ["gzip"]],
  ["GZIP", gzipped, ["gzip"]],
  ["x-gzip", gzipped, ["x-gzip"]],
  ["deflate", deflateSync("hi"), ["deflate"]],
  ["br", brotliCompressSync("hi"), ["br"]],
  ["zstd", Buffer.from("28b52ffd20021100006869", "hex"), ["zstd"]],
  ["gzip,aws-chunked", gzipped, ["gzip", "aws-chunked"]],
  ["identity, gzip", gzipped, ["gzip"]],
  ["gzip,", gzipped, ["gzip"]],
  ["gzip, br", brotliCompressSync(gzipped), ["gzip", "br"]],
  ["identity", Buffer.from("hi"), []],
  [null, Buffer.from("hi"), []],
];

for (const [coding, content, all] of bodies) {
  test(`codingsLeftByFetch tells what fetch did with Content-Encoding: ${coding}`, async (t) => {
    const misbehave = () => ({ headers: { "content-encoding": coding } });
    const origin = await startOrigin(t, { content, misbehave });
    for (const headers of [{}, { range: "bytes=0-" }]) {
      const response = await fetch(origin.url, { headers });
      const decoded = (await response.text()) === "hi";
      assert.deepEqual(codingsLeftByFetch(response.headers), decoded ? [] : all);
    }
  });
}
