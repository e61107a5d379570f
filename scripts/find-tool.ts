import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";

/** What needs a program that is not installed throws this, and is then reported as skipped. */
export class MissingProgram extends Error {}

/** The path of a system tool, if it is installed. */
export function findTool(name: string): string | undefined {
  // Debian keeps nginx in a folder that only root has on its PATH.
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}
