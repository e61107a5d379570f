import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { bundle } from "./bundle.ts";
import { randomFrom } from "./random.ts";

/** How often each thing happened: a job finished, a kill came at a step, and so on. */
export type Tally = Record<string, number>;

/** A folder that one victim after another works in, each finding what the last one left. */
export interface Scene {
  readonly dir: string;
  readonly tally: Tally;
  /** The program that is killed, from the root of the checkout. It prints when it has started. */
  readonly victim: string;
  /** The latest moment, in milliseconds, of a kill that is not aimed. */
  readonly longestLife: number;
  /** The steps to aim at, as aimed-fs.cjs names them. */
  readonly steps: string[];
  /** What the victim of this run needs to know. */
  plan(run: number): object;
  /** Throws unless the files are as a kill may leave them. */
  inspect(): unknown;
  /** Throws unless all that the kills left has been cleared away. */
  checkTidy(): void;
}

export interface Campaign {
  kills: number;
  /** Fixes the delays and what the victims do. Where a kill lands also depends on the scheduler. */
  seed: string;
  /** The command line of the victims' runtime, up to the script. */
  command: string[];
  /** Of this many kills, one comes at a random moment, and the others are aimed. */
  randomOneIn?: number;
}

// A victim that has not reached its step by then is killed all the same.
const LONGEST_AIM = 10_000;

/** Kills one victim after another, and throws at the first file that a crash must not leave. */
export async function runCampaign(scene: Scene, campaign: Campaign): Promise<void> {
  const { kills, seed, command, randomOneIn = 2 } = campaign;
  const { dir, steps } = scene;
  const script = bundle(scene.victim, dir, ["--alias:node:fs/promises=./tests/crash/aimed-fs.cjs"]);
  const random = randomFrom(seed);
  for (let run = 0, aimed = 0; run <= kills; run++) {
    const lastRun = run === kills;
    const step = lastRun || run % randomOneIn === 0 ? undefined : steps[aimed++ % steps.length];
    // A step's first occurrence is often a special one, such as a job's first save.
    const aim = step && { step, occurrence: random() < 0.7 ? 1 : 2 };
    const life = lastRun ? undefined : aim ? LONGEST_AIM : random() * scene.longestLife;
    const plan = JSON.stringify({ ...scene.plan(run), seed: `${seed} ${run}`, aim, lastRun });
    try {
      const wasHit = await runVictim([...command, script, plan], dir, life);
      if (!lastRun) count(scene, wasHit ? `kills after ${step}` : "kills at a random moment");
      await scene.inspect();
      if (lastRun) scene.checkTidy();
    } catch (cause) {
      const message = `Run ${run} of seed "${seed}" in ${dir}, aimed at ${step}: ${cause.message}`;
      throw new Error(message, { cause });
    }
  }
}

export function count({ tally }: Scene, what: string, times = 1): void {
  tally[what] = (tally[what] ?? 0) + times;
}

/** Returns whether the victim was killed at the step that it was to be killed at. */
async function runVictim([file, ...args]: string[], cwd: string, life: number | undefined) {
  const child = spawn(file, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].on("data", (text) => {
      output[name] += text;
    });
  }
  let timer: ReturnType<typeof setTimeout> | undefined;
  child.stdout.once("data", () => {
    if (life !== undefined) timer = setTimeout(() => child.kill("SIGKILL"), life);
  });
  const [code, signal] = await once(child, "close");
  clearTimeout(timer);
  const isAsPlanned = life === undefined ? code === 0 : signal === "SIGKILL";
  assert.ok(isAsPlanned, `the victim failed: ${output.stderr}`);
  return output.stdout.includes("hit");
}
