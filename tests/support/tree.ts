import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Makes files below `dir`. A name that ends in `/` is a folder, and `-> target` is a symlink. */
export function makeTree(dir: string, entries: Record<string, string> | string[]): string {
  const pairs = Array.isArray(entries)
    ? entries.map((name) => [name, name])
    : Object.entries(entries);
  for (const [name, content] of pairs) {
    const path = join(dir, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (content.startsWith("-> ")) symlinkSync(content.slice(3), path);
    else if (!name.endsWith("/")) writeFileSync(path, content);
  }
  return dir;
}
