import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { root, typescriptCommand } from "../../scripts/runtimes.ts";
import { runtime } from "./runtime.ts";
import { type ScriptResult, startProcess } from "./script.ts";
import type { TestContext } from "./test.ts";

/** Runs TypeScript source in the test's folder, as the last arguments of the `launcher` command. */
export function runUnder(
  t: TestContext,
  launcher: string[],
  source: string,
): Promise<ScriptResult> {
  const folder = mkdtempSync(join(tmpdir(), "script-"));
  t.defer(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(root, "tests/node_modules"), join(folder, "node_modules"));
  const script = join(folder, "script.mts");
  writeFileSync(script, source);
  const command = [...launcher, ...typescriptCommand(runtime, process.execPath), script];
  return startProcess(t, command, { cwd: t.dir }).exited;
}

/** Runs it so that permissions count. Root gives up its capabilities, and is then an owner like any other. */
export function runUnprivileged(t: TestContext, source: string): Promise<ScriptResult> {
  if (process.getuid!() !== 0) return runUnder(t, [], source);
  const dropping = ["--bounding-set=-all", "--inh-caps=-all", "--clear-groups"];
  return runUnder(t, [t.needs("setpriv"), ...dropping], source);
}
