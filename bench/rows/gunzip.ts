import { createReadStream } from "node:fs";
import { gzippedCsvFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

type IterableFile = { pull(transform: unknown, options: object): AsyncIterable<Uint8Array[]> };

// All check the CRC-32, and count the bytes that come out.
export default defineRow({
  work: "Decompress 3 M rows of CSV from gzip",
  setup: async ({ scale }) => ({ path: await gzippedCsvFile(scale) }),

  async headrace({ path }) {
    const { gunzip, read } = await import("@headrace/node");
    return () => countBytes((add) => read(path).pipeThrough(gunzip()).forEach(add));
  },

  peers: {
    "zlib stream": {
      floor: 1,
      aim: 1.5,
      async prepare({ path }) {
        const { pipeline } = await import("node:stream/promises");
        const { createGunzip } = await import("node:zlib");
        return () =>
          countBytes((add) =>
            pipeline(
              createReadStream(path, { highWaterMark: 2 ** 20 }),
              createGunzip({ chunkSize: 2 ** 18 }).on("data", add),
            ),
          );
      },
    },
    "node:stream/iter": {
      runtimes: ["node26"],
      flags: ["--experimental-stream-iter"],
      async prepare({ path }) {
        const { open } = await import("node:fs/promises");
        const { decompressGzip } = await import("node:zlib/iter" as string);
        return () =>
          countBytes(async (add) => {
            const file = (await open(path)) as unknown as IterableFile;
            const options = { autoClose: true, chunkSize: 2 ** 20 };
            for await (const batch of file.pull(decompressGzip({ chunkSize: 2 ** 18 }), options)) {
              batch.forEach(add);
            }
          });
      },
    },
  },
});

async function countBytes(run: (add: (chunk: Uint8Array) => void) => Promise<unknown>) {
  let bytes = 0;
  await run((chunk) => {
    bytes += chunk.length;
  });
  return bytes;
}
