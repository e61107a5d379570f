// What the `pipeline` and `pipeline-map` rows share.
import { createReadStream, createWriteStream } from "node:fs";
import { sha256 } from "./inputs.ts";
import type { Prepare, Run } from "./row.ts";

export type CsvRow = Record<string, string>;

/** Converts with zlib and csv-parse, and gives the hash of the output. */
export function withCsvParse(change: (row: CsvRow) => unknown): Prepare<{ path: string }> {
  return async ({ path }, dir) => {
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
            text += `${JSON.stringify(change(row))}\n`;
            done(null, text.length < 2 ** 16 ? undefined : takeBytes());
          },
          flush: (done) => done(null, takeBytes()),
        }),
        createWriteStream(`${dir}/out.ndjson`, { highWaterMark: 2 ** 20 }),
      );
      return hash.digest("hex");
    };
  };
}

/** A tool prints nothing. The others give the hash that they made, which must be that of the file. */
export async function checkOutput({ result, dir }: Run<unknown>) {
  const hash = await sha256(`${dir}/out.ndjson`);
  return { hash, isReported: result === "" || result === hash };
}
