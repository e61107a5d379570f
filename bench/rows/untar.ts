import { execFileSync } from "node:child_process";
import { folderDigest, textFolder } from "../harness/archive-input.ts";
import { cached } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// Nobody syncs. Only Headrace writes under temp names first, which costs it a rename for each file.
export default defineRow({
  work: "Extract 20,000 files from tar",
  async setup({ scale, needs }) {
    const tar = needs("tar");
    const folder = await textFolder(scale);
    const pack = (path: string) => execFileSync(tar, ["-cf", path, "-C", folder, "."]);
    return { path: await cached(`text-folder-${scale}.tar`, pack) };
  },
  outcome: ({ dir }) => folderDigest(dir),

  async headrace({ path }, dir) {
    const { extractTar } = await import("@headrace/node/tar");
    return async () => void (await extractTar(path, dir));
  },

  peers: {
    "node-tar": {
      floor: 1,
      aim: 3,
      async prepare({ path }, dir) {
        const { extract } = await import("tar");
        return () => extract({ file: path, cwd: dir, preserveOwner: false });
      },
    },
    "node-tar (blocking)": {
      async prepare({ path }, dir) {
        const { extract } = await import("tar");
        return () => extract({ file: path, cwd: dir, preserveOwner: false, sync: true });
      },
    },
    "GNU tar": {
      command: ({ path }, dir) => ["tar", "--no-same-owner", "-xf", path, "-C", dir],
    },
  },
});
