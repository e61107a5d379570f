import { createWriteStream } from "node:fs";
import { seededRandom, sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const names = ["Mill wheel", "Sluice gate", "Weir board", "Turbine", "Café table", "Level gauge"];
const cities = ["Leeds", "Zürich", "Porto", "Graz", "Turku", "Ghent", "Cork"];

export default defineRow({
  work: "Write 1 M objects to a CSV file",
  setup: async ({ scale }) => ({ count: Math.round(1e6 * scale) }),

  async headrace({ count }, dir) {
    const { formatCsv, from } = await import("@headrace/core");
    const { write } = await import("@headrace/node");
    return () => write(`${dir}/out.csv`, from(rows(count)).pipeThrough(formatCsv()));
  },

  peers: {
    "csv-stringify": {
      floor: 4,
      aim: 8,
      maxRuns: 1,
      async prepare({ count }, dir) {
        const { stringify } = await import("csv-stringify");
        const { pipeline } = await import("node:stream/promises");
        return () =>
          pipeline(rows(count), stringify({ header: true }), createWriteStream(`${dir}/out.csv`));
      },
    },
  },

  outcome: ({ dir }) => sha256(`${dir}/out.csv`),
});

function* rows(count: number) {
  const random = seededRandom();
  for (let id = 1; id <= count; id++) {
    yield {
      id,
      name: names[random(names.length)],
      city: cities[random(cities.length)],
      amount: random(1e7) / 100,
      date: "2031-04-09",
      note: random(10) === 0 ? 'fragile, "this side up"' : "no remarks",
    };
  }
}
