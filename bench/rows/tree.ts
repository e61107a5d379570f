import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { cached, seededRandom } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const FILES_IN_A_FOLDER = 100;

export default defineRow({
  work: "SHA-256 of 20,000 small files",
  async setup({ scale, needs }) {
    needs("sha256sum");
    return { path: await cached(`tree-${scale}`, (path) => makeTree(path, 20_000 * scale)) };
  },
  // Each has its own way to hash a folder, so they are compared by the hashes of its files.
  outcome({ result }) {
    const digests = String(result).match(/\b[0-9a-f]{64}\b/g)!;
    return createHash("sha256").update(digests.sort().join()).digest("hex");
  },
  eventLoop: true,
  threads: 2,

  async headrace({ path }) {
    const pool = (await import("@headrace/workers")).createPool({ threads: 2 });
    return async () => (await pool.hashTree(path)).files.map(({ hash }) => hash);
  },

  peers: {
    "folder-hash": {
      async prepare({ path }) {
        const { hashElement } = await import("folder-hash");
        const files = { ignoreBasename: true };
        return async () =>
          leaves(await hashElement(path, { algo: "sha256", encoding: "hex", files }));
      },
    },
    sha256sum: {
      floor: 1,
      aim: 2,
      command: ({ path }) => ["find", path, "-type", "f", "-exec", "sha256sum", "{}", "+"],
    },
  },
});

interface Element {
  hash: string;
  children?: Element[];
}

function leaves({ hash, children }: Element): string[] {
  return children ? children.flatMap(leaves) : [hash];
}

/** Files of up to 16 KiB, two folders deep. */
function makeTree(path: string, count: number): void {
  const random = seededRandom();
  for (let index = 0; index < count; index++) {
    const number = Math.floor(index / FILES_IN_A_FOLDER);
    const folder = `${path}/package-${number % 20}/folder-${number}`;
    if (index % FILES_IN_A_FOLDER === 0) mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/file-${index}.txt`, `${index} `.padEnd(100 + random(16_000), "text "));
  }
}
