import { spawnSync } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { root } from "../../scripts/runtimes.ts";

/** Prints c8's table for the raw data in `folder`, and says whether `.c8rc.json` is met. */
export function reportCoverage(folder: string, check: boolean): boolean {
  const c8 = join(root, "tests/node_modules/c8/bin/c8.js");
  const args = [c8, "report", "--temp-directory", folder, `--check-coverage=${check}`];
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status === 0;
}
