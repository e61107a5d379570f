import { checkOutput, withCsvParse } from "../harness/csv-to-ndjson.ts";
import { gzippedCsvFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// All write the same bytes to a new file, with every value a string, and none waits for the disk.
export default defineRow({
  work: "Convert 3 M rows from gzipped CSV to an NDJSON file, and hash it",
  setup: async ({ scale }) => ({ path: await gzippedCsvFile(scale) }),
  outcome: checkOutput,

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
      prepare: withCsvParse((row) => row),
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
});
