import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./runtimes.ts";

/** The published packages, each after those that it imports. */
export const packageNames = ["core", "node", "workers"];

export interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, string>;
  publishConfig?: { exports: Record<string, string> };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** The package.json of a folder, given from the root of the checkout. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

/** Every entry point: the specifier that imports it, its package, and its path under `src/`. */
export function entryPoints(): { specifier: string; name: string; module: string }[] {
  return packageNames.flatMap((name) =>
    Object.entries(readManifest(`packages/${name}`).exports ?? {})
      .filter(([, source]) => source.endsWith(".ts"))
      .map(([subpath, source]) => ({
        specifier: `@headrace/${name}${subpath.slice(1)}`,
        name,
        module: source.slice("./src/".length, -".ts".length),
      })),
  );
}

export function publicEntryPoints(): ReturnType<typeof entryPoints> {
  return entryPoints().filter(({ specifier }) => !specifier.includes("/internal"));
}
