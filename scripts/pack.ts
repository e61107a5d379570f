import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { root } from "./runtimes.ts";
import { packageNames, readManifest } from "./workspace.ts";

/** Packs the packages as they would be published, and gives the paths of the tarballs. */
export function packTarballs(destination: string): string[] {
  const [pnpm, ...args] = pnpmCommand();
  return packageNames.map((name) => {
    const cwd = join(root, "packages", name);
    execFileSync(pnpm!, [...args, "pack", "--pack-destination", destination], {
      cwd,
      encoding: "utf8",
    });
    return join(destination, `headrace-${name}-${readManifest(`packages/${name}`).version}.tgz`);
  });
}

/** Installs tarballs or other specifiers with npm, in a project that is made if it is missing. */
export function installInto(project: string, specifiers: string[]): void {
  mkdirSync(project, { recursive: true });
  const manifest = join(project, "package.json");
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true, "type": "module" }\n');
  // A package script inherits pnpm's name, which would pass to npm's own scripts.
  const { npm_config_user_agent: _, ...env } = process.env;
  const args = ["install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers];
  execFileSync("npm", args, { cwd: project, env, encoding: "utf8", stdio: "pipe" });
}

function pnpmCommand(): string[] {
  const running = process.env.npm_execpath;
  return running?.includes("pnpm") ? [running] : ["npx", "--yes", "pnpm@12"];
}
