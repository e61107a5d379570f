import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { BUILT_AS, entryPoints, resolveFrom, root } from "./layout.js";
import { rewriteImports } from "./rewrite-imports.js";

/**
 * Writes the declarations of a package's entry points, and of the modules that those refer to.
 * @param {string} name
 * @param {(name: string) => string} distOf
 */
export function emitDeclarations(name, distOf) {
  const scratch = mkdtempSync(join(tmpdir(), "headrace-build-"));
  try {
    compile(name, distOf, scratch);
    const entries = entryPoints().filter((entry) => entry.name === name);
    // A set's iterator also visits what is added on the way.
    const modules = new Set(entries.map(({ module }) => join(module)));
    for (const module of modules) {
      const text = readFileSync(join(scratch, `${module}.d.ts`), "utf8");
      const path = join(distOf(name), `${module}.d.ts`);
      const declarations = rewriteImports(text, (specifier) => {
        if (!specifier.startsWith(".")) return BUILT_AS[specifier] ?? specifier;
        const stem = specifier.slice(0, -".ts".length);
        modules.add(join(dirname(module), stem));
        return `${stem}.js`;
      });
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, withDenoHints(declarations));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/**
 * `./flow.js` has been bundled away, and only `./flow.d.ts` is left. TypeScript finds that by itself.
 * Deno 2.9 does so only inside node_modules, and a workspace's packages are not in there.
 * @param {string} declarations
 */
function withDenoHints(declarations) {
  return declarations
    .replace(/^(?:import|export) .*"(\..*)\.js";$/gm, '// @ts-types="$1.d.ts"\n$&')
    .replace(/\bimport\("(\.[^"]*)\.js"\)/g, 'import("$1.d.ts")');
}

/**
 * @param {string} name
 * @param {(name: string) => string} distOf
 * @param {string} outDir
 */
function compile(name, distOf, outDir) {
  const folder = join(root, "packages", name);
  const others = entryPoints().filter((entry) => entry.name !== name);
  const compilerOptions = {
    rootDir: join(folder, "src"),
    outDir,
    emitDeclarationOnly: true,
    noCheck: true,
    typeRoots: [join(folder, "node_modules/@types")],
    paths: Object.fromEntries(
      others.map((entry) => [entry.specifier, [join(distOf(entry.name), `${entry.module}.d.ts`)]]),
    ),
  };
  const config = { extends: join(folder, "tsconfig.json"), compilerOptions };
  writeFileSync(join(outDir, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(resolveFrom(name, "typescript/package.json"), "../bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", outDir], { stdio: "inherit" });
}
