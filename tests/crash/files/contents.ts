// What each file should hold. The victim writes it, and the campaign expects it.
import { Buffer } from "node:buffer";
import { noise } from "../random.ts";

export const SOURCES = 3;
export const PARTIAL = { size: 64 * 4099, id: "one" };

export const contents = {
  write: (version: number) => noise(`write ${version}`, 1 + ((version * 7919) % 300_000)),
  copy: (version: number) =>
    noise(`copy ${version % SOURCES}`, 700_000 * (1 + (version % SOURCES))),
  updateJson: (version: number) =>
    Buffer.from(`{\n\t"id": 12345678901234567891,\n\t"version": ${version}\n}\n`),
  record: (index: number) => `${index} ${"é".repeat((index * 31) % 3000)}\n`,
  partial: () => noise("partial", PARTIAL.size),
  download: (version: number) => noise(`download ${version}`, 600_000),
};
