import { defineRow } from "../harness/row.ts";
import { checksum, concurrency, double, numbers, pMap } from "../tasks/numbers.ts";

export default defineRow({
  work: "The same as `map`, read with `for await`",
  setup: ({ scale }) => ({ count: Math.ceil(1_000_000 * scale) }),

  async headrace({ count }) {
    const { from } = await import("@headrace/core");
    return () => checksum(from(numbers(count)).map(double, { concurrency }));
  },

  peers: { "p-map": pMap({ floor: 1.5, aim: 3 }) },
});
