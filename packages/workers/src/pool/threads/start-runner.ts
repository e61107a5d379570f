import process from "node:process";
import type { Runner, RunnerOptions } from "./runner.ts";

/**
 * The first runner that works here: piscina, threads that start from embedded source text, or the
 * calling thread. Each is loaded only now, so that importing the package pays for none.
 */
export async function startRunner(options: RunnerOptions): Promise<Runner> {
  // Node's permission model forbids threads unless the program has --allow-worker.
  const { permission } = process as { permission?: { has(scope: string): boolean } };
  if (options.mayUseMainThread && permission?.has("worker") === false) return startLocal();
  const piscina = await (await import("./piscina-runner.ts")).startPiscina(options);
  if (piscina) return piscina;
  const embedded = new (await import("./embedded-runner.ts")).EmbeddedRunner(options);
  if (!options.mayUseMainThread) return embedded;
  // A compiled program may be unable to start such a thread, so a task that does nothing is sent as
  // a test. It drops the hash of stream -1, and no stream has that id.
  return embedded.run({ name: "dropHash", input: -1 }).then(() => embedded, startLocal);
}

async function startLocal(): Promise<Runner> {
  return (await import("./local-runner.ts")).localRunner();
}
