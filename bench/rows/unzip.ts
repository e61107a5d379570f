import { execFileSync } from "node:child_process";
import { createWriteStream, mkdirSync, renameSync } from "node:fs";
import { folderDigest, textFolder } from "../harness/archive-input.ts";
import { cached } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

// Nobody syncs. yauzl checks no CRC, sets no time or mode, and writes straight to the final names.
export default defineRow({
  work: "Extract 20,000 files from a ZIP archive",
  async setup({ scale, needs }) {
    const zip = needs("zip");
    const cwd = await textFolder(scale);
    const path = await cached(`text-folder-${scale}.zip`, (path) => {
      execFileSync(zip, ["-qr", `${path}.zip`, "."], { cwd });
      renameSync(`${path}.zip`, path);
    });
    return { path };
  },
  outcome: ({ dir }) => folderDigest(`${dir}/out`),

  async headrace({ path }, dir) {
    const { extractZip } = await import("@headrace/node/zip");
    return async () => void (await extractZip(path, `${dir}/out`));
  },

  peers: {
    yauzl: {
      floor: 1,
      aim: 1.5,
      async prepare({ path }, dir) {
        const { default: yauzl } = await import("yauzl");
        const { pipeline } = await import("node:stream/promises");
        return async () => {
          const zip = await yauzl.openPromise(path);
          for await (const entry of zip.eachEntry()) {
            const target = `${dir}/out/${entry.fileName}`;
            if (target.endsWith("/")) mkdirSync(target, { recursive: true });
            else await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(target));
          }
        };
      },
    },
    unzip: { command: ({ path }, dir) => ["unzip", "-q", path, "-d", `${dir}/out`] },
  },
});
