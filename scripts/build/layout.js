import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The published packages, each after those that it imports. */
export const packageNames = ["core", "node", "workers"];

/** The export condition under which the packages resolve to their TypeScript sources. */
export const SOURCE_CONDITION = "headrace-source";

/**
 * Entry points that only the sources have, and what the declarations import in their place.
 * @type {Record<string, string>}
 */
export const BUILT_AS = { "@headrace/core/internal/worker": "@headrace/core/internal" };

/**
 * The package.json of a folder, given from the root of the checkout.
 * @param {string} folder
 * @returns {import("./manifest.ts").Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

/** Every entry point: the specifier that imports it, its package, and its path under `src/`. */
export function entryPoints() {
  return packageNames.flatMap((name) =>
    Object.entries(readManifest(`packages/${name}`).exports ?? {}).flatMap(([subpath, target]) => {
      // One without a default is among those of BUILT_AS.
      if (typeof target === "string" || !target.default) return [];
      const module = String(target[SOURCE_CONDITION]).slice("./src/".length, -".ts".length);
      return { specifier: `@headrace/${name}${subpath.slice(1)}`, name, module };
    }),
  );
}

export function publicEntryPoints() {
  return entryPoints().filter(({ specifier }) => !specifier.includes("/internal"));
}

/**
 * The path of a module as a package sees it.
 * @param {string} name
 * @param {string} specifier
 */
export function resolveFrom(name, specifier) {
  return createRequire(join(root, "packages", name, "package.json")).resolve(specifier);
}
