import { execFileSync } from "node:child_process";
import { mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageNames, readManifest, root } from "./build/layout.js";
import { tsc } from "./typescript.ts";

/**
 * Mirrors the packages under `target` as the JavaScript that would be published, and with them one
 * of their `consumer`s, so that it runs without a loader. Types are not checked.
 */
export function transpileWorkspace(
  target: string,
  consumer: string,
  consumerFiles: string[] = [],
): void {
  // In a process of its own, because the bundler is made for Node and the caller may be Deno or Bun.
  execFileSync("node", [join(root, "scripts/build/mirror.js"), target], { stdio: "inherit" });
  if (consumerFiles.length > 0) transpile(consumerFiles, target);
  writeFileSync(join(target, "package.json"), '{ "type": "module" }');
  for (const name of packageNames) mirrorManifest(`packages/${name}`, target);
  mirrorManifest(consumer, target);
}

function transpile(files: string[], target: string): void {
  const config = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: {
      rootDir: root,
      outDir: target,
      allowJs: true,
      noCheck: true,
      noResolve: true,
      declaration: false,
      types: [],
    },
    files,
  };
  writeFileSync(join(target, "tsconfig.mirror.json"), JSON.stringify(config));
  const { ok, output } = tsc(["--project", join(target, "tsconfig.mirror.json")]);
  if (!ok) throw new Error(`The files do not compile:\n${output}`);
}

function mirrorManifest(folder: string, target: string): void {
  const { name, publishConfig, ...needs } = readManifest(folder);
  mkdirSync(join(target, folder), { recursive: true });
  const manifest = JSON.stringify({ name, type: "module", exports: publishConfig?.exports });
  writeFileSync(join(target, folder, "package.json"), manifest);
  const all = { ...needs.dependencies, ...needs.peerDependencies, ...needs.devDependencies };
  for (const dependency of Object.keys(all)) {
    const link = join(target, folder, "node_modules", dependency);
    const real = dependency.startsWith("@headrace/")
      ? join(target, "packages", dependency.slice("@headrace/".length))
      : realpathSync(join(root, folder, "node_modules", dependency));
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(real, link);
  }
}
