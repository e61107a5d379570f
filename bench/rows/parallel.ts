import { textFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";
import churn from "../tasks/churn.ts";

const add = (sum: number, result: number) => sum + result;

// The time includes starting the threads.
export default defineRow({
  work: "A CPU-heavy function over 300,000 lines on 2 threads",
  setup: async ({ scale }) => ({ path: await textFile(scale / 10), rounds: 8000 }),
  eventLoop: true,
  threads: 2,

  async headrace({ path, rounds }) {
    const pool = (await import("@headrace/workers")).createPool({ threads: 2 });
    const task = import.meta.resolve(`../tasks/churn${import.meta.url.slice(-3)}`);
    return () => pool.mapLines<number>(path, task, { context: rounds }).reduce(add, 0);
  },

  peers: {
    "main thread": {
      floor: 1.6,
      aim: 1.9,
      async prepare({ path, rounds }) {
        const { lines } = await import("@headrace/core");
        const { read } = await import("@headrace/node");
        return () =>
          read(path)
            .pipeThrough(lines())
            .map((line) => churn(line, rounds))
            .reduce(add, 0);
      },
    },
  },
});
