import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./runtimes.ts";

/** Runs the workspace's TypeScript compiler or the one in `folder`, and gives its diagnostics, one to a line. */
export function tsc(
  args: string[],
  cwd = root,
  folder = "node_modules/typescript",
): { ok: boolean; output: string } {
  const compiler = join(root, folder, "bin/tsc");
  const result = spawnSync("node", [compiler, "--pretty", "false", ...args], {
    cwd,
    encoding: "utf8",
  });
  if (result.error) throw result.error;
  return { ok: result.status === 0, output: result.stdout + result.stderr };
}
