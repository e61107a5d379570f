import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { createWriteStream, statSync } from "node:fs";
import { filesBelow, textFolder } from "../harness/archive-input.ts";
import { defineRow } from "../harness/row.ts";

// All compress at level 6, list no folders, and do not sync.
export default defineRow({
  work: "Pack 20,000 files into a ZIP archive",
  async setup({ scale, needs }) {
    for (const tool of ["zip", "unzip"]) needs(tool);
    return { path: await textFolder(scale) };
  },
  // unzip checks each entry against its CRC, and the CRCs and names are then compared.
  outcome({ dir }) {
    execFileSync("unzip", ["-tq", `${dir}/out.zip`]);
    const listing = execFileSync("unzip", ["-v", `${dir}/out.zip`], { maxBuffer: 2 ** 28 });
    const entries = String(listing).match(/[0-9a-f]{8} {2}folder-\S+/g)!;
    return createHash("sha256").update(entries.sort().join()).digest("hex");
  },
  figures: ({ dir }) => ({ bytes: statSync(`${dir}/out.zip`).size }),

  async headrace({ path }, dir) {
    const { walk, write } = await import("@headrace/node");
    const { createZip } = await import("@headrace/node/zip");
    return async () => void (await write(`${dir}/out.zip`, createZip(walk(path))));
  },

  peers: {
    yazl: {
      floor: 1.5,
      async prepare({ path }, dir) {
        const { default: yazl } = await import("yazl");
        const { pipeline } = await import("node:stream/promises");
        return () => {
          const zip = new yazl.ZipFile();
          for (const name of filesBelow(path)) zip.addFile(`${path}/${name}`, name);
          zip.end();
          return pipeline(zip.outputStream, createWriteStream(`${dir}/out.zip`));
        };
      },
    },
    "Info-ZIP": {
      aim: 1,
      command: ({ path }, dir) => [
        "sh",
        "-c",
        'cd "$0" && zip -qrD "$1" .',
        path,
        `${dir}/out.zip`,
      ],
    },
  },
});
