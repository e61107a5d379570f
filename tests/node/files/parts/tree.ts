import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

/** All below `dir`, hidden names too: a file's text, `"folder"` for an empty folder, or `"link"`. */
export function treeOf(dir: string): Record<string, string> {
  const tree = {};
  function visit(folder: string) {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (entries.length === 0 && folder !== dir) tree[relative(dir, folder)] = "folder";
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) visit(path);
      else tree[relative(dir, path)] = entry.isFile() ? readFileSync(path, "utf8") : "link";
    }
  }
  visit(dir);
  return tree;
}

/** Enough lines of 1 KiB that some must go to temp files before the source ends. */
export function* manyLines(count = 6000) {
  for (let index = 0; index < count; index++) yield `${index % 3}${`${index}`.padStart(1022)}\n`;
}

export const firstCharacter = (line: string) => line[0];
