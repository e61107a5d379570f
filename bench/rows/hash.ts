import { createReadStream } from "node:fs";
import { bytesFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// The time includes starting the thread.
export default defineRow({
  work: "SHA-256 of a 1 GiB file",
  setup: async ({ scale }) => ({ path: await bytesFile(scale) }),
  outcome: ({ result }) => String(result).slice(0, 64),
  eventLoop: true,
  threads: 1,

  async headrace({ path }) {
    const { pool } = await import("@headrace/workers");
    return () => pool.hashFile(path);
  },

  peers: {
    "main-thread stream": {
      runtimes: ["node"],
      prepare: ({ path }) => onMainThread(path, 64 * 1024),
    },
    "main-thread stream, 1 MiB reads": { prepare: ({ path }) => onMainThread(path, 2 ** 20) },
    openssl: {
      floor: 1,
      aim: 1.4,
      command: ({ path }) => ["openssl", "dgst", "-sha256", "-r", path],
    },
  },
});

async function onMainThread(path: string, highWaterMark: number) {
  const { createHash } = await import("node:crypto");
  return async () => {
    const hash = createHash("sha256");
    for await (const chunk of createReadStream(path, { highWaterMark })) hash.update(chunk);
    return hash.digest("hex");
  };
}
