import { type CsvRow, checkOutput, withCsvParse } from "../harness/csv-to-ndjson.ts";
import { gzippedCsvFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const change = ({ id, name, amount }: CsvRow) => ({ id: Number(id), name, amount: Number(amount) });

// In `pipeline` no row becomes an object. Here each must.
export default defineRow({
  work: "The same as `pipeline`, with a function that reshapes each row",
  setup: async ({ scale }) => ({ path: await gzippedCsvFile(scale) }),
  outcome: checkOutput,

  async headrace({ path }, dir) {
    const { formatNdjson, parseCsv } = await import("@headrace/core");
    const { gunzip, read, write } = await import("@headrace/node");
    return async () => {
      const rows = read(path).pipeThrough(gunzip()).pipeThrough(parseCsv()).map(change);
      const text = rows.pipeThrough(formatNdjson());
      return (await write(`${dir}/out.ndjson`, text, { hash: "sha256" })).hash;
    };
  },

  peers: {
    "zlib and csv-parse": { runtimes: ["node"], maxRuns: 1, prepare: withCsvParse(change) },
  },
});
