import { createReadStream, createWriteStream, statSync } from "node:fs";
import { csvFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// All compress at level 6, and nobody syncs.
export default defineRow({
  work: "Compress 3 M rows of CSV on 2 threads",
  async setup({ scale, needs }) {
    needs("pigz");
    return { path: await csvFile(scale) };
  },
  outcome: ({ dir }) => unpackedHash(`${dir}/out.gz`),
  figures: ({ dir }) => ({ bytes: statSync(`${dir}/out.gz`).size }),
  eventLoop: true,
  threads: 2,

  async headrace({ path }, dir) {
    const { read, write } = await import("@headrace/node");
    const pool = (await import("@headrace/workers")).createPool({ threads: 2 });
    return async () => void (await write(`${dir}/out.gz`, read(path).pipeThrough(pool.gzip())));
  },

  peers: {
    "zlib stream": {
      async prepare({ path }, dir) {
        const { pipeline } = await import("node:stream/promises");
        const { createGzip } = await import("node:zlib");
        return () =>
          pipeline(
            createReadStream(path, { highWaterMark: 2 ** 20 }),
            createGzip({ chunkSize: 2 ** 18 }),
            createWriteStream(`${dir}/out.gz`),
          );
      },
    },
    pigz: {
      floor: 1,
      aim: 1.3,
      command: ({ path }, dir) => ["sh", "-c", 'pigz -p 2 < "$0" > "$1"', path, `${dir}/out.gz`],
    },
  },
});

async function unpackedHash(path: string): Promise<string> {
  const { createHash } = await import("node:crypto");
  const { createGunzip } = await import("node:zlib");
  const hash = createHash("sha256");
  const unpacked = createReadStream(path).pipe(createGunzip({ chunkSize: 2 ** 20 }));
  for await (const chunk of unpacked) hash.update(chunk);
  return hash.digest("hex");
}
