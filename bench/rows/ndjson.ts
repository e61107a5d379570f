import { createReadStream } from "node:fs";
import { ndjsonFile, type Order, tally } from "../harness/orders.ts";
import { defineRow } from "../harness/row.ts";

export default defineRow({
  work: "Parse 1 M lines of NDJSON",
  setup: async ({ scale }) => ({ path: await ndjsonFile(scale) }),

  async headrace({ path }) {
    const { parseNdjson } = await import("@headrace/core");
    const { read } = await import("@headrace/node");
    return () => tally((add) => read(path).pipeThrough(parseNdjson<Order>()).forEach(add));
  },

  peers: {
    split2: {
      floor: 1,
      aim: 1.5,
      async prepare({ path }) {
        const { default: split } = await import("split2");
        const { finished } = await import("node:stream/promises");
        return () =>
          tally((add) => finished(createReadStream(path).pipe(split(JSON.parse)).on("data", add)));
      },
    },
  },
});
