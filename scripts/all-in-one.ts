import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { entryPoints, packageNames } from "./build/layout.js";
import { buildPackage } from "./build/package.js";
import { rewriteImports } from "./build/rewrite-imports.js";
import { findFiles } from "./find-files.ts";

/** Builds the `headrace` package in `dist`: the three packages side by side, joined by paths. */
export async function buildAllInOne(dist: string): Promise<void> {
  rmSync(dist, { recursive: true, force: true });
  for (const name of packageNames) await buildPackage(name, (one) => join(dist, one));
  const entries = entryPoints();
  for (const file of [...findFiles(dist, ".js"), ...findFiles(dist, ".d.ts")]) {
    const text = rewriteImports(readFileSync(file, "utf8"), (specifier) => {
      const entry = entries.find((candidate) => candidate.specifier === specifier);
      if (!entry) return specifier;
      const path = relative(dirname(file), join(dist, entry.name, `${entry.module}.js`));
      return `./${path.replaceAll(sep, "/")}`.replace("./../", "../");
    });
    writeFileSync(file, text);
  }
}
