import { createReadStream, createWriteStream } from "node:fs";
import { gzippedCsvFile, sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// All write the same bytes to a new file, with every value a string, and none waits for the disk.
export default defineRow({
  work: "Convert 3 M rows from gzipped CSV to an NDJSON file, and hash it",
  setup: async ({ scale }) => ({ path: await gzippedCsvFile(scale) }),

  async headrace({ path }, dir) {
    const { formatNdjson, parseCsv } = await import("@headrace/core");
    const { gunzip, read, write } = await import("@headrace/node");
    return async () => {
      const rows = read(path)
        .pipeThrough(gunzip())
        .pipeThrough(parseCsv())
        .pipeThrough(formatNdjson());
      const { hash } = await write(`${dir}/out.ndjson`, rows, { hash: "sha256" });
      return hash;
    };
  },

  peers: {
    "zlib and csv-parse": {
      floor: 5,
      maxRuns: 1,
      async prepare({ path }, dir) {
        const { parse } = await import("csv-parse");
        const { createHash } = await import("node:crypto");
        const { Transform } = await import("node:stream");
        const { pipeline } = await import("node:stream/promises");
        const { createGunzip } = await import("node:zlib");
        return async () => {
          const hash = createHash("sha256");
          // Lines are joined, since hashing and writing them one by one is much slower.
          let text = "";
          const takeBytes = () => {
            const bytes = Buffer.from(text);
            text = "";
            hash.update(bytes);
            return bytes;
          };
          await pipeline(
            createReadStream(path),
            createGunzip({ chunkSize: 2 ** 16 }),
            parse({ columns: true }),
            new Transform({
              writableObjectMode: true,
              transform(row, _encoding, done) {
                text += `${JSON.stringify(row)}\n`;
                done(null, text.length < 2 ** 16 ? undefined : takeBytes());
              },
              flush: (done) => done(null, takeBytes()),
            }),
            createWriteStream(`${dir}/out.ndjson`, { highWaterMark: 2 ** 20 }),
          );
          return hash.digest("hex");
        };
      },
    },
    "DuckDB (no hash)": {
      aim: 1,
      command: ({ path }) => [
        "duckdb",
        "-no-init",
        "-c",
        `COPY (FROM read_csv('${path.replaceAll("'", "''")}', all_varchar = true)) TO 'out.ndjson' (FORMAT json)`,
      ],
    },
  },

  // DuckDB prints nothing. The others give the hash that they made, which must be that of the file.
  async outcome({ result, dir }) {
    const hash = await sha256(`${dir}/out.ndjson`);
    return { hash, isReported: result === "" || result === hash };
  },
});
