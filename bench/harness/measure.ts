import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual, promisify } from "node:util";
import { findTool } from "../../scripts/find-tool.ts";
import { binaryOf, javascriptCommand, type RuntimeName } from "../../scripts/runtimes.ts";
import type { Job } from "./contender.ts";
import { printProfiles } from "./profile.ts";
import type { RowResult, Sample } from "./results.ts";
import type { Row } from "./row.ts";

export interface Settings {
  runtimes: RuntimeName[];
  runs: number;
  scale: number;
  /** The peers to run. Defaults to all. */
  peers: string[] | undefined;
  profile: boolean;
  signal: AbortSignal;
}

/** A row that is set up and ready to run. */
interface Bench extends Settings {
  row: Row;
  rowUrl: string;
  input: unknown;
  mirror: string;
  scratch: string;
}

export class SkippedRow extends Error {}

const execute = promisify(execFile);

/** Sets a row up, and measures it on each runtime. `mirror` holds the workspace as JavaScript. */
export async function* measureRow(
  name: string,
  mirror: string,
  settings: Settings,
): AsyncGenerator<RowResult> {
  const rowUrl = pathToFileURL(join(mirror, "bench/rows", `${name}.js`)).href;
  const row: Row = (await import(rowUrl)).default;
  const scratch = mkdtempSync(join(mirror, "row-"));
  const cleanUps: (() => unknown)[] = [() => rmSync(scratch, { recursive: true })];
  try {
    const dir = join(scratch, "setup");
    mkdirSync(dir);
    const defer = (cleanUp: () => unknown) => void cleanUps.unshift(cleanUp);
    const input = await row.setup({ scale: settings.scale, dir, defer, needs });
    const bench = { ...settings, row, rowUrl, input, mirror, scratch };
    for (const runtime of settings.runtimes) {
      const { scale, runs } = settings;
      const about = { row: name, work: row.work, threads: row.threads ?? 0, scale, runs, runtime };
      yield { ...about, ...(await describeMachine(runtime)), ...(await race(bench, runtime)) };
    }
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

// The contenders take turns, so that a slow spell of the machine falls on all of them.
async function race(
  bench: Bench,
  runtime: RuntimeName,
): Promise<Pick<RowResult, "headrace" | "peers">> {
  const { row, input } = bench;
  const peers = Object.entries(row.peers)
    .filter(([name]) => bench.peers?.includes(name) ?? true)
    .filter(([, peer]) => peer.runtimes?.includes(runtime) ?? true);
  const samples = new Map<string, Sample[]>([["headrace", []]]);
  for (const [name, peer] of peers) {
    if ("prepare" in peer || findProgram(peer.command(input, bench.scratch)[0]!))
      samples.set(name, []);
  }
  const outcomes: unknown[] = [];
  for (let round = 0; round < bench.runs; round++) {
    for (const [name, taken] of samples) {
      if (round >= (row.peers[name]?.maxRuns ?? bench.runs)) continue;
      const { sample, outcome } = await runOnce(bench, runtime, name);
      if (outcome === undefined) throw new Error(`${name} gave no outcome to compare.`);
      outcomes.push(outcome);
      if (!isDeepStrictEqual(outcome, outcomes[0])) {
        throw new Error(
          `${name} gave ${inspect(outcome)}, but headrace gave ${inspect(outcomes[0])}.`,
        );
      }
      taken.push(sample);
    }
  }
  return {
    headrace: median(samples.get("headrace")!),
    peers: peers.map(([name, peer]) => {
      const taken = samples.get(name);
      const { floor, aim } = peer;
      return { name, floor, aim, isTool: "command" in peer, median: taken && median(taken) };
    }),
  };
}

async function runOnce(bench: Bench, runtime: RuntimeName, name: string) {
  const { row, input } = bench;
  const dir = mkdtempSync(join(bench.scratch, "run-"));
  try {
    await row.before?.(input, dir);
    const peer = row.peers[name];
    const { sample, result } =
      peer && "command" in peer
        ? await runTool(peer.command(input, dir), dir, bench.signal)
        : await runContender(bench, runtime, name, dir);
    const run = { name, result, input, dir };
    sample.figures = await row.figures?.(run);
    return { sample, outcome: row.outcome ? await row.outcome(run) : result };
  } finally {
    rmSync(dir, { recursive: true });
  }
}

type Report = { sample: Sample; result: unknown };

async function runContender(
  bench: Bench,
  runtime: RuntimeName,
  name: string,
  dir: string,
): Promise<Report> {
  const { rowUrl, input, scratch, mirror, signal } = bench;
  const job: Job = { rowUrl, name, input, dir, reportPath: join(scratch, "report.json") };
  const jobPath = join(scratch, "job.json");
  writeFileSync(jobPath, JSON.stringify(job));
  rmSync(job.reportPath, { force: true });
  const [binary, ...args] = javascriptCommand(runtime);
  const peer = bench.row.peers[name];
  if (peer && "prepare" in peer) args.push(...(peer.flags ?? []));
  const profiles =
    bench.profile && name === "headrace" && runtime.startsWith("node")
      ? mkdtempSync(join(scratch, "profiles-"))
      : undefined;
  if (profiles) args.push("--cpu-prof", `--cpu-prof-dir=${profiles}`);
  args.push(join(mirror, "bench/harness/contender.js"), jobPath);
  await execute(binary!, args, { cwd: join(mirror, "bench"), signal });
  if (profiles) printProfiles(profiles);
  return JSON.parse(readFileSync(job.reportPath, "utf8"));
}

async function runTool(
  [tool, ...args]: string[],
  cwd: string,
  signal: AbortSignal,
): Promise<Report> {
  const program = findProgram(tool!)!;
  const started = performance.now();
  const { stdout } = await execute(program, args, { cwd, signal, maxBuffer: 2 ** 28 });
  return { sample: { seconds: (performance.now() - started) / 1000 }, result: stdout };
}

/** The run with the middle time, and the highest peak of memory of any run. */
function median(samples: Sample[]): Sample {
  const middle = samples.toSorted((a, b) => a.seconds - b.seconds)[samples.length >> 1]!;
  const peakBytes = middle.peakBytes && Math.max(...samples.map((sample) => sample.peakBytes ?? 0));
  return { ...middle, peakBytes };
}

function findProgram(tool: string): string | undefined {
  return tool.startsWith("/") ? tool : findTool(tool);
}

function needs(tool: string): string {
  const path = findTool(tool);
  if (!path) throw new SkippedRow(`${tool} is not installed`);
  return path;
}

async function describeMachine(
  runtime: RuntimeName,
): Promise<Pick<RowResult, "version" | "hardware">> {
  const { stdout } = await execute(binaryOf(runtime), ["--version"]);
  const name = { node: "Node", node24: "Node", node26: "Node", deno: "Deno", bun: "Bun" }[runtime];
  const memory = Math.round(totalmem() / 2 ** 30);
  return {
    version: `${name} ${/\d+\.\d+\.\d+/.exec(stdout)}`,
    hardware: `${availableParallelism()} cores (${cpus()[0]?.model}), ${memory} GiB, ${type()}`,
  };
}
