import { createReadStream, createWriteStream } from "node:fs";
import { cached, csvFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// All check the CRC-32, and count the bytes that come out.
export default defineRow({
  work: "Decompress 3 M rows of CSV from gzip",
  async setup({ scale }) {
    const { pipeline } = await import("node:stream/promises");
    const { createGzip } = await import("node:zlib");
    const csv = await csvFile(scale);
    const path = await cached(`rows-${scale}.csv.gz`, (path) =>
      pipeline(createReadStream(csv), createGzip(), createWriteStream(path)),
    );
    return { path };
  },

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
  },
});

async function countBytes(run: (add: (chunk: Uint8Array) => void) => Promise<unknown>) {
  let bytes = 0;
  await run((chunk) => {
    bytes += chunk.length;
  });
  return bytes;
}
