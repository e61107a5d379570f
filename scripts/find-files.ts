import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** The sorted paths under `folder` that end in `suffix`. Node 20 has no glob of its own. */
export function findFiles(folder: string, suffix: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.name !== "node_modules")
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return findFiles(path, suffix);
      return entry.name.endsWith(suffix) ? [path] : [];
    })
    .sort();
}
