// The records of the `json` and `ndjson` rows, and the sum on which their contenders must agree.
import { cachedLines, type Random } from "./inputs.ts";

export type Order = {
  id: number;
  name: string;
  amount: number;
  paid: boolean;
  address: { city: string };
  tags: string[];
};

/** 1 M orders and about 120 MB at scale 1, in an array under the key `orders`. */
export function jsonFile(scale: number): Promise<string> {
  const count = Math.max(1, Math.round(1e6 * scale));
  return cachedLines(`orders-${scale}.json`, count, (index, random) => {
    const before = index === 0 ? `{"count":${count},"orders":[` : "";
    return before + order(index, random) + (index === count - 1 ? "]}" : ",");
  });
}

/** The same orders, one on each line. */
export function ndjsonFile(scale: number): Promise<string> {
  return cachedLines(`orders-${scale}.ndjson`, 1e6 * scale, order);
}

const WORDS = "river stone mill wheel weir channel valley bridge meadow harbour depot café".split(
  " ",
);

function word(random: Random): string {
  return WORDS[random(WORDS.length)]!;
}

function order(id: number, random: Random): string {
  return JSON.stringify({
    id,
    name: `${word(random)} ${word(random)}`,
    amount: random(1e7) / 100,
    paid: random(4) > 0,
    address: { city: word(random) },
    tags: [word(random), word(random)],
  } satisfies Order);
}

export async function tally(run: (add: (order: Order) => void) => Promise<unknown>) {
  const total = { orders: 0, paid: 0, characters: 0 };
  await run(({ name, amount, paid, address, tags }) => {
    total.orders++;
    if (paid) total.paid += amount;
    total.characters += name.length + address.city.length + tags[1]!.length;
  });
  return total;
}
