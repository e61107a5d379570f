import { defineRow } from "../harness/row.ts";
import { checksum, concurrency, double, mix, numbers, pMap } from "../tasks/numbers.ts";

export default defineRow({
  work: "Map and sum 1 M items in order, 16 async calls at once",
  setup: ({ scale }) => ({ count: Math.ceil(1_000_000 * scale) }),

  async headrace({ count }) {
    const { from } = await import("@headrace/core");
    return () => from(numbers(count)).map(double, { concurrency }).reduce(mix, 0);
  },

  peers: {
    "p-map": pMap({ floor: 2, aim: 4 }),
    "Readable.map": {
      runtimes: ["node"],
      maxRuns: 1,
      async prepare({ count }) {
        const { Readable } = await import("node:stream");
        return () => checksum(Readable.from(numbers(count)).map(double, { concurrency }));
      },
    },
  },
});
