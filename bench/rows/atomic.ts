import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { defineRow } from "../harness/row.ts";

export default defineRow({
  work: "Replace a small file 1,000 times, without syncing",
  setup: ({ scale }) => ({ count: Math.round(1000 * scale) }),
  outcome: ({ dir }) => [readdirSync(dir), readFileSync(`${dir}/state.json`, "utf8")],

  async headrace({ count }, dir) {
    const { write } = await import("@headrace/node");
    return replacing(count, dir, (path, text) => write(path, text, { durable: false }));
  },

  peers: {
    "write-file-atomic": {
      floor: 1,
      aim: 2,
      async prepare({ count }, dir) {
        const { default: writeFile } = await import("write-file-atomic");
        return replacing(count, dir, (path, text) => writeFile(path, text, { fsync: false }));
      },
    },
  },
});

function replacing(
  count: number,
  dir: string,
  replace: (path: string, text: string) => Promise<unknown>,
) {
  const path = `${dir}/state.json`;
  writeFileSync(path, "{}");
  return async () => {
    for (let version = 1; version <= count; version++) {
      await replace(path, JSON.stringify({ version, padding: "x".repeat(500) }));
    }
  };
}
