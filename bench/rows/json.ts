import { createReadStream } from "node:fs";
import { jsonFile, type Order, tally } from "../harness/orders.ts";
import { defineRow } from "../harness/row.ts";

export default defineRow({
  work: "Read 1 M objects from an array in one JSON document",
  setup: async ({ scale }) => ({ path: await jsonFile(scale) }),

  async headrace({ path }) {
    const { parseJsonArray } = await import("@headrace/core");
    const { read } = await import("@headrace/node");
    return () =>
      tally((add) =>
        read(path)
          .pipeThrough(parseJsonArray<Order>({ path: "orders" }))
          .forEach(add),
      );
  },

  peers: {
    JSONStream: {
      runtimes: ["node"],
      floor: 3,
      maxRuns: 1,
      async prepare({ path }) {
        const { default: JSONStream } = await import("JSONStream");
        const { once } = await import("node:events");
        return () =>
          tally((add) => {
            const orders = createReadStream(path).pipe(JSONStream.parse("orders.*"));
            return once(orders.on("data", add), "end");
          });
      },
    },
    "@streamparser/json": {
      runtimes: ["node"],
      maxRuns: 1,
      async prepare({ path }) {
        const { JSONParser } = await import("@streamparser/json");
        return () =>
          tally(async (add) => {
            const parser = new JSONParser({ paths: ["$.orders.*"], keepStack: false });
            parser.onValue = ({ value }) => add(value as Order);
            for await (const bytes of createReadStream(path)) parser.write(bytes);
          });
      },
    },
    // It holds the whole document, and fails on one that is longer than a string can be.
    "JSON.parse": {
      aim: 1,
      async prepare({ path }) {
        const { readFile } = await import("node:fs/promises");
        return () =>
          tally(async (add) => JSON.parse((await readFile(path)).toString()).orders.forEach(add));
      },
    },
  },
});
