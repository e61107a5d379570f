// The input of the `zip` and `unzip` rows, and the digest on which their contenders must agree.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { cached, seededRandom, textFile } from "./inputs.ts";

/** 20,000 files of text and about 310 MB at scale 1, in folders of 100. */
export function textFolder(scale: number): Promise<string> {
  return cached(`text-folder-${scale}`, async (path) => {
    const text = readFileSync(await textFile(0.05));
    const random = seededRandom();
    for (let index = 0; index < 20_000 * scale; index++) {
      const folder = `${path}/folder-${Math.floor(index / 100)}`;
      if (index % 100 === 0) mkdirSync(folder, { recursive: true });
      const length = 100 + random(31_000);
      const start = random(text.length - length);
      writeFileSync(`${folder}/file-${index}.txt`, text.subarray(start, start + length));
    }
  });
}

/** The paths of the files below a folder, relative to it and sorted. */
export function filesBelow(dir: string): string[] {
  return readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)))
    .sort();
}

export function folderDigest(dir: string): string {
  const hash = createHash("sha256");
  for (const name of filesBelow(dir)) hash.update(name).update(readFileSync(join(dir, name)));
  return hash.digest("hex");
}
