import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { findFiles } from "./find-files.ts";
import { root } from "./runtimes.ts";
import { tsc } from "./typescript.ts";
import { entryPoints, packageNames } from "./workspace.ts";

const entries = entryPoints();

/**
 * Compiles each package into `packages/NAME/dist` under `target`, and gathers them in its `dist`
 * for the `headrace` package. It needs no links between the packages: a git install makes none.
 */
export function compilePackages(target: string): void {
  const distOf = (name: string) => join(target, "packages", name, "dist");
  const gathered = join(target, "dist");
  rmSync(gathered, { recursive: true, force: true });
  for (const name of packageNames) {
    compile(name, distOf);
    // The compiler rewrites `.ts` in JavaScript only, and Deno needs it done in declarations too.
    rewriteImports(distOf(name), (specifier) => specifier.replace(/^(\..*)\.ts$/, "$1.js"));
    cpSync(distOf(name), join(gathered, name), { recursive: true });
  }
  rewriteImports(gathered, (specifier, file) => {
    const entry = entries.find((candidate) => candidate.specifier === specifier);
    if (!entry) return specifier;
    const path = relative(dirname(file), join(gathered, entry.name, `${entry.module}.js`));
    return `./${path.replaceAll(sep, "/")}`.replace("./../", "../");
  });
}

function compile(name: string, distOf: (name: string) => string): void {
  const built = entries.filter((entry) => entry.name !== name);
  const config = {
    extends: join(root, "packages", name, "tsconfig.json"),
    compilerOptions: {
      rootDir: join(root, "packages", name, "src"),
      outDir: distOf(name),
      typeRoots: [join(root, "node_modules/@types")],
      paths: Object.fromEntries(
        built.map((entry) => [entry.specifier, [join(distOf(entry.name), `${entry.module}.d.ts`)]]),
      ),
      // A git install has no lockfile, and must not fail on a newer compiler's stricter checks.
      noCheck: true,
    },
  };
  const scratch = mkdtempSync(join(tmpdir(), "headrace-build-"));
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify(config));
  rmSync(distOf(name), { recursive: true, force: true });
  const { ok, output } = tsc(["--project", scratch]);
  rmSync(scratch, { recursive: true });
  if (!ok) throw new Error(`@headrace/${name} does not compile:\n${output}`);
}

function rewriteImports(
  folder: string,
  rewrite: (specifier: string, file: string) => string,
): void {
  // Lines of doc comments are passed over, since their examples show what a user writes.
  const specifiers = /^\s*\*.*|(?<=\b(?:from |import |import\()")[^"]+/gm;
  for (const file of findFiles(folder, "")) {
    const text = readFileSync(file, "utf8");
    writeFileSync(
      file,
      text.replace(specifiers, (specifier) => rewrite(specifier, file)),
    );
  }
}
