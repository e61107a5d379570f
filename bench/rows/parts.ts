import { once } from "node:events";
import { createWriteStream } from "node:fs";
import type { Writable } from "node:stream";
import { folderDigest } from "../harness/archive-input.ts";
import { seededRandom } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const customers = Array.from({ length: 100 }, (_, index) => `customer-${index}`);
const products = ["Mill wheel", "Sluice gate", "Weir board", "Turbine", "Café table"];

// Nobody syncs. Only Headrace writes under temp names, and keeps few files open at a time.
export default defineRow({
  work: "Split 1 M objects into 100 CSV files by key",
  setup: async ({ scale }) => ({ count: Math.round(1e6 * scale) }),
  outcome: ({ dir }) => folderDigest(dir),

  async headrace({ count }, dir) {
    const { writeParts } = await import("@headrace/node");
    return async () => {
      await writeParts(`${dir}/{key}.csv`, orders(count), {
        key: (order) => order.customer,
        format: "csv",
      });
    };
  },

  peers: {
    "csv-stringify": {
      floor: 3,
      aim: 5,
      async prepare({ count }, dir) {
        const { stringify } = await import("csv-stringify");
        const { pipeline } = await import("node:stream/promises");
        return async () => {
          const streams = new Map<string, Writable>();
          const finished: Promise<void>[] = [];
          for (const order of orders(count)) {
            let stream = streams.get(order.customer);
            if (!stream) {
              const csv = stringify({ header: true });
              finished.push(pipeline(csv, createWriteStream(`${dir}/${order.customer}.csv`)));
              streams.set(order.customer, csv);
              stream = csv;
            }
            if (!stream.write(order)) await once(stream, "drain");
          }
          for (const stream of streams.values()) stream.end();
          await Promise.all(finished);
        };
      },
    },
  },
});

function* orders(count: number) {
  const random = seededRandom();
  for (let id = 1; id <= count; id++) {
    yield {
      id,
      customer: customers[random(customers.length)]!,
      product: products[random(products.length)],
      amount: random(1e7) / 100,
      date: "2031-04-09",
      note: random(10) === 0 ? 'fragile, "this side up"' : "no remarks",
    };
  }
}
