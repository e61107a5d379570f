import { copyFile } from "node:fs/promises";
import { bytesFile, sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// Nobody syncs: Headrace does so by default only when it replaces a file.
export default defineRow({
  work: "Copy 1 GiB with progress",
  setup: async ({ scale }) => ({ path: await bytesFile(scale) }),
  outcome: ({ dir }) => sha256(`${dir}/out`),

  async headrace({ path }, dir) {
    const { copy } = await import("@headrace/node");
    return async () => void (await copy(path, `${dir}/out`, { onProgress() {} }));
  },

  peers: {
    "copy-file": {
      runtimes: ["node"],
      async prepare({ path }, dir) {
        const peer = await import("copy-file");
        return () => peer.copyFile(path, `${dir}/out`, { onProgress() {} });
      },
    },
    "fs.copyFile (no progress)": {
      floor: 0.85,
      aim: 1,
      async prepare({ path }, dir) {
        return () => copyFile(path, `${dir}/out`);
      },
    },
  },
});
