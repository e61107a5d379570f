import { Buffer } from "node:buffer";
import process from "node:process";
import { PassThrough, Readable } from "node:stream";
import { constants, deflateRawSync, gzipSync } from "node:zlib";
import { broadcast, from, merge, rechunk, throttle } from "@headrace/core";
import { commandOutput, fromNodeDuplex, gunzip } from "@headrace/node";
import { assert, collectGarbage, test } from "../../support/index.ts";
import { plateau } from "./sockets.ts";

const MIB = 2 ** 20;

/** Half a megabyte, in one chunk, that holds half a gigabyte of zeros. */
function compressedZeros() {
  const zeros = deflateRawSync(Buffer.alloc(8 * MIB), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([gzipSync("").subarray(0, 10), ...Array(64).fill(zeros)]);
}

// These make their output from next to no input, so counting what they read would show nothing.
const floods = {
  gunzip: () => from(compressedZeros()).pipeThrough(gunzip()),
  commandOutput: () => commandOutput("head", ["-c", `${512 * MIB}`, "/dev/zero"]),
};
for (const [name, open] of Object.entries(floods)) {
  test(`${name} holds memory flat behind a stalled consumer`, async () => {
    const reader = open().getReader();
    const before = process.memoryUsage.rss();
    await reader.read();
    const grown = () => Math.max(0, Math.floor((process.memoryUsage.rss() - before) / MIB));
    const most = await plateau(grown, 64);
    await reader.cancel();
    assert.ok(most < 64, `Memory grew by ${most} MiB`);
  });
}

const chains = {
  merge: (flow) => merge(flow, new Promise(() => {})),
  broadcast: (flow) => broadcast(flow).subscribe(),
  throttle: (flow) => flow.pipeThrough(throttle({ itemsPerSecond: 1e9 })),
  rechunk: (flow) => flow.pipeThrough(rechunk(8)),
  "from(a Node readable)": (flow) => from(Readable.from(flow)),
  fromNodeDuplex: (flow) => flow.pipeThrough(fromNodeDuplex(new PassThrough({ objectMode: true }))),
};
for (const [name, through] of Object.entries(chains)) {
  test(`${name} lets go of the items that have passed`, async () => {
    const references = [];
    const watched = (chunk) => references.push(new WeakRef(chunk)) && chunk;
    const chunks = from(Array(1000).keys()).map(() => watched(new Uint8Array(8)));
    const reader = through(chunks).getReader();
    for (let n = 0; n < 500; n++) watched((await reader.read()).value);
    await collectGarbage();
    const alive = references.slice(0, 800).filter((reference) => reference.deref()).length;
    await reader.cancel();
    assert.ok(alive < 50, `${alive} past items are still held`);
  });
}
