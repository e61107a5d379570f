import { copyFile, open, rm, stat } from "node:fs/promises";
import { bytesFile, sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// A virtual machine may hand free memory back to its host, and a page that must be fetched again costs
// more than copying it. So that this falls on no contender, each starts on memory that was just used.
async function warmMemory(path: string, dir: string): Promise<void> {
  const { size } = await stat(path);
  const block = new Uint8Array(2 * 1024 * 1024);
  const file = await open(`${dir}/warm`, "w");
  for (let at = 0; at < size * 1.25; at += block.length) await file.write(block);
  await file.close();
  await rm(`${dir}/warm`);
}

// Nobody syncs: Headrace does so by default only when it replaces a file.
export default defineRow({
  work: "Copy 1 GiB with progress",
  setup: async ({ scale }) => ({ path: await bytesFile(scale) }),
  outcome: ({ dir }) => sha256(`${dir}/out`),

  async headrace({ path }, dir) {
    const { copy } = await import("@headrace/node");
    await warmMemory(path, dir);
    return async () => void (await copy(path, `${dir}/out`, { onProgress() {} }));
  },

  peers: {
    "copy-file": {
      floor: 3,
      async prepare({ path }, dir) {
        const peer = await import("copy-file");
        await warmMemory(path, dir);
        return () => peer.copyFile(path, `${dir}/out`, { onProgress() {} });
      },
    },
    "fs.copyFile (no progress)": {
      aim: 1,
      async prepare({ path }, dir) {
        await warmMemory(path, dir);
        return () => copyFile(path, `${dir}/out`);
      },
    },
  },
});
