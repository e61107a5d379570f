import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findFiles } from "./find-files.ts";
import { root } from "./runtimes.ts";
import { tsc } from "./typescript.ts";
import { packageNames, readManifest } from "./workspace.ts";

/**
 * Mirrors the packages and one of their `consumer`s under `target` as the JavaScript that would be
 * published, so that it runs without a loader. Types are not checked, and a module that does not
 * parse fails only those who import it.
 */
export function transpileWorkspace(
  target: string,
  consumer: string,
  consumerFiles: string[] = [],
): void {
  const packages = packageNames.map((name) => `packages/${name}`);
  const config = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: {
      rootDir: root,
      outDir: target,
      noCheck: true,
      noResolve: true,
      declaration: false,
      types: [],
    },
    files: [
      ...packages.flatMap((folder) => findFiles(join(root, folder, "src"), ".ts")),
      ...consumerFiles,
    ],
  };
  writeFileSync(join(target, "tsconfig.mirror.json"), JSON.stringify(config));
  const { output } = tsc(["--project", join(target, "tsconfig.mirror.json")]);
  if (!existsSync(join(target, "packages"))) throw new Error(`Nothing was compiled:\n${output}`);
  writeFileSync(join(target, "package.json"), '{ "type": "module" }');
  for (const folder of [...packages, consumer]) mirrorManifest(folder, target);
}

function mirrorManifest(folder: string, target: string): void {
  const { name, exports, dependencies, devDependencies } = readManifest(folder);
  mkdirSync(join(target, folder), { recursive: true });
  const manifest = JSON.stringify({ name, type: "module", exports }).replaceAll('.ts"', '.js"');
  writeFileSync(join(target, folder, "package.json"), manifest);
  for (const dependency of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = join(target, folder, "node_modules", dependency);
    const real = dependency.startsWith("@headrace/")
      ? join(target, "packages", dependency.slice("@headrace/".length))
      : realpathSync(join(root, folder, "node_modules", dependency));
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(real, link);
  }
}
