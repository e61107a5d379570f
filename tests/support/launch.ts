import process from "node:process";
import { runScript, type ScriptResult } from "./script.ts";
import type { TestContext } from "./test.ts";

/** Runs TypeScript source in the test's folder, as the last arguments of the `launcher` command. */
export function runUnder(
  t: TestContext,
  launcher: string[],
  source: string,
): Promise<ScriptResult> {
  return runScript(t, source, { launcher });
}

/** Runs it so that permissions count. Root gives up its capabilities, and is then an owner like any other. */
export function runUnprivileged(t: TestContext, source: string): Promise<ScriptResult> {
  if (process.getuid!() !== 0) return runUnder(t, [], source);
  const dropping = ["--bounding-set=-all", "--inh-caps=-all", "--clear-groups"];
  return runUnder(t, [t.needs("setpriv"), ...dropping], source);
}
