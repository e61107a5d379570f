import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";

export type PackageManager = "npm" | "pnpm" | "bun" | "yarn";

// A project that has been moved to another tool often still has its package-lock.json.
const MARKS: [file: string, manager: PackageManager][] = [
  ["pnpm-lock.yaml", "pnpm"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
  ["yarn.lock", "yarn"],
  ["pnpm-workspace.yaml", "pnpm"],
  ["package-lock.json", "npm"],
];

/** The package manager of a project, or of the workspace that it is part of. By default it is npm. */
export function packageManagerOf(project: string): PackageManager {
  for (let folder = project; ; folder = dirname(folder)) {
    const { packageManager, devEngines, workspaces } = manifestIn(folder);
    if (folder === project || workspaces || existsSync(join(folder, "pnpm-workspace.yaml"))) {
      const named = packageManager?.split("@")[0] ?? devEngines?.packageManager?.name;
      const mark =
        MARKS.find(([, manager]) => manager === named) ??
        MARKS.find(([file]) => existsSync(join(folder, file)));
      if (mark) return mark[1];
    }
    if (folder === dirname(folder)) return "npm";
  }
}

/** Adds tarballs or other specifiers to a project, which is made if it is missing. */
export function installInto(
  project: string,
  specifiers: string[],
  manager = packageManagerOf(project),
): void {
  mkdirSync(project, { recursive: true });
  const manifest = join(project, "package.json");
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true, "type": "module" }\n');
  const isRoot = existsSync(join(project, "pnpm-workspace.yaml"));
  const add = {
    npm: ["install", "--no-audit", "--no-fund", "--prefer-offline"],
    pnpm: ["add", "--prefer-offline", ...(isRoot ? ["--workspace-root"] : [])],
    bun: ["add"],
    yarn: ["add"],
  }[manager];
  // A package script inherits pnpm's name, which would pass to the other tool's own scripts.
  const { npm_config_user_agent: _, ...env } = process.env;
  const [program, ...args] = commandOf(manager);
  execFileSync(program!, [...args, ...add, ...specifiers], { cwd: project, env, encoding: "utf8" });
}

/** The user's own copy of a tool. Another version of pnpm would refuse the project's node_modules. */
function commandOf(manager: PackageManager): string[] {
  const installed = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.endsWith(join("node_modules", ".bin")))
    .map((folder) => join(folder, manager))
    .find((path) => existsSync(path));
  if (installed) return [installed];
  return manager === "pnpm" ? ownPnpm() : [manager];
}

/** The pnpm that this checkout is managed with. */
export function ownPnpm(): string[] {
  const running = process.env.npm_execpath;
  return running?.includes("pnpm") ? [running] : ["npx", "--yes", "pnpm@12"];
}

function manifestIn(folder: string): {
  packageManager?: string;
  devEngines?: { packageManager?: { name?: string } };
  workspaces?: unknown;
} {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}
