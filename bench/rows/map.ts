import { defineRow } from "../harness/row.ts";

const concurrency = 16;
const double = async (n: number) => n * 2;
// A checksum that depends on the order.
const mix = (sum: number, n: number) => (Math.imul(sum, 31) + n) | 0;

export default defineRow({
  work: "Map and sum 1 M items in order, 16 async calls at once",
  setup: ({ scale }) => ({ count: Math.ceil(1_000_000 * scale) }),

  async headrace({ count }) {
    const { from } = await import("@headrace/core");
    return () => from(numbers(count)).map(double, { concurrency }).reduce(mix, 0);
  },

  peers: {
    "p-map": {
      floor: 1.5,
      aim: 4,
      async prepare({ count }) {
        const { pMapIterable } = await import("p-map");
        const options = { concurrency, backpressure: 2 * concurrency };
        return () => checksum(pMapIterable(numbers(count), double, options));
      },
    },
    "Readable.map": {
      async prepare({ count }) {
        const { Readable } = await import("node:stream");
        return () => checksum(Readable.from(numbers(count)).map(double, { concurrency }));
      },
    },
  },
});

function* numbers(count: number): Generator<number> {
  for (let n = 0; n < count; n++) yield n;
}

async function checksum(results: AsyncIterable<number>): Promise<number> {
  let sum = 0;
  for await (const n of results) sum = mix(sum, n);
  return sum;
}
