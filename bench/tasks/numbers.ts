// The job that the `map` and `iterate` rows share. The `resume` row uses its source.
import type { Peer } from "../harness/row.ts";

export const concurrency = 16;
export const double = async (n: number) => n * 2;
/** A checksum that depends on the order. */
export const mix = (sum: number, n: number) => (Math.imul(sum, 31) + n) | 0;

export function* numbers(count: number): Generator<number> {
  for (let n = 0; n < count; n++) yield n;
}

export async function checksum(results: AsyncIterable<number>): Promise<number> {
  let sum = 0;
  for await (const n of results) sum = mix(sum, n);
  return sum;
}

export function pMap(targets: { floor: number; aim: number }): Peer<{ count: number }> {
  return {
    ...targets,
    async prepare({ count }) {
      const { pMapIterable } = await import("p-map");
      const options = { concurrency, backpressure: 2 * concurrency };
      return () => checksum(pMapIterable(numbers(count), double, options));
    },
  };
}
