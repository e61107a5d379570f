// pnpm pack-into FOLDER
// Packs the packages, and installs the tarballs in a project with its own package manager.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import process from "node:process";
import { packTarballs } from "./pack.ts";
import { installInto, packageManagerOf } from "./package-manager.ts";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Name the folder to install into: pnpm pack-into FOLDER");
  process.exit(2);
}

const project = resolve(process.env.INIT_CWD ?? "", folder);
if (!existsSync(join(project, "package.json"))) console.log(`Making a new project in ${project}.`);
const manager = packageManagerOf(project);
const tarballs = packTarballs(join(project, "tarballs"))
  .map((path) => (manager === "yarn" ? nameByContent(path) : path))
  // Relative paths keep the project's package.json good on another machine.
  .map((path) => `./${relative(project, path)}`);
installInto(project, tarballs, manager);
console.log(
  `Installed @headrace/core, @headrace/node and @headrace/workers in ${project} with ${manager}.`,
);

/** Yarn 1 keeps the first tarball that it saw at a path, and would install that again. */
function nameByContent(path: string): string {
  const digest = createHash("sha256").update(readFileSync(path)).digest("hex").slice(0, 8);
  const renamed = path.replace(/\.tgz$/, `-${digest}.tgz`);
  renameSync(path, renamed);
  return renamed;
}
