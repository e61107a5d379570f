import { join } from "node:path";
import { defineRow } from "../harness/row.ts";
import { numbers } from "../tasks/numbers.ts";

const concurrency = 16;

export default defineRow({
  work: "Make 1 M quick async calls, 16 at once, with a checkpoint",
  setup: ({ scale }) => ({ count: Math.ceil(1_000_000 * scale) }),

  async headrace({ count }, dir) {
    const { forEachResumable } = await import("@headrace/node");
    const options = { concurrency, id: "numbers", checkpoint: join(dir, "checkpoint") };
    return () => total((add) => forEachResumable(numbers(count), add, options));
  },

  peers: {
    "Headrace's forEach (no checkpoint)": {
      floor: 0.8,
      aim: 0.95,
      async prepare({ count }) {
        const { from } = await import("@headrace/core");
        return () => total((add) => from(numbers(count)).forEach(add, { concurrency }));
      },
    },
  },
});

async function total(run: (add: (n: number) => Promise<void>) => Promise<unknown>) {
  let sum = 0;
  await run(async (n) => {
    sum = (sum + n) | 0;
  });
  return sum;
}
