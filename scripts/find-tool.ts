import { delimiter } from "node:path";
import process from "node:process";
import which from "which";

/** What needs a program that is not installed throws this, and is then reported as skipped. */
export class MissingProgram extends Error {}

/** The path of a system tool, if it is installed. */
export function findTool(name: string): string | undefined {
  // Debian keeps nginx in a folder that only root has on its PATH.
  const path = [process.env.PATH, "/usr/sbin"].join(delimiter);
  return which.sync(name, { path, nothrow: true }) ?? undefined;
}
