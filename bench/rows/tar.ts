import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { folderDigest, textFolder } from "../harness/archive-input.ts";
import { defineRow } from "../harness/row.ts";

// Nobody compresses or syncs. The archives differ, so they are compared by what GNU tar extracts.
export default defineRow({
  work: "Pack 20,000 files as tar",
  async setup({ scale, needs }) {
    needs("tar");
    return { path: await textFolder(scale) };
  },
  outcome({ dir }) {
    mkdirSync(`${dir}/check`);
    execFileSync("tar", ["-xf", `${dir}/out.tar`, "-C", `${dir}/check`]);
    return folderDigest(`${dir}/check`);
  },

  async headrace({ path }, dir) {
    const { walk, write } = await import("@headrace/node");
    const { createTar } = await import("@headrace/node/tar");
    return () => write(`${dir}/out.tar`, createTar(walk(path, { directories: true })));
  },

  peers: {
    "node-tar": {
      floor: 1.3,
      runtimes: ["node"],
      async prepare({ path }, dir) {
        const { create } = await import("tar");
        return () => create({ file: `${dir}/out.tar`, cwd: path, portable: true }, ["."]);
      },
    },
    "node-tar (blocking)": {
      async prepare({ path }, dir) {
        const { create } = await import("tar");
        return () =>
          create({ file: `${dir}/out.tar`, cwd: path, portable: true, sync: true }, ["."]);
      },
    },
    "GNU tar": {
      aim: 1,
      command: ({ path }, dir) => ["tar", "-cf", `${dir}/out.tar`, "-C", path, "."],
    },
  },
});
