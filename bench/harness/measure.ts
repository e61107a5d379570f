import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual, promisify } from "node:util";
import { findTool } from "../../scripts/find-tool.ts";
import { binaryOf, javascriptCommand, type RuntimeName } from "../../scripts/runtimes.ts";
import type { Job } from "./contender.ts";
import { printProfiles } from "./profile.ts";
import { median, type RowResult, type Sample } from "./results.ts";
import type { Peer, Row } from "./row.ts";

export interface Settings {
  runtimes: RuntimeName[];
  runs: number;
  /** A contender whose runs have taken this many seconds is not run again. */
  budget: number;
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

/** Headrace or a peer on one runtime, or a system tool, which has none. */
interface Contender {
  name: string;
  runtime?: RuntimeName;
  samples: Sample[];
}

export class SkippedRow extends Error {}

// What `statfs` gives as the type of Linux's file system in memory.
const TMPFS = 0x01021994;

const execute = promisify(execFile);

/** Sets a row up, and measures it on each runtime. `mirror` holds the workspace as JavaScript. */
export async function measureRow(
  name: string,
  mirror: string,
  settings: Settings,
): Promise<RowResult[]> {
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
    const contenders = listContenders(bench);
    await race(bench, contenders);
    return await Promise.all(
      settings.runtimes.map(async (runtime) => ({
        row: name,
        work: row.work,
        threads: row.threads ?? 0,
        scale: settings.scale,
        runtime,
        filesInMemory: statfsSync(scratch).type === TMPFS,
        ...(await describeMachine(runtime)),
        ...summarize(bench, contenders, runtime),
      })),
    );
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

function peersOn({ row, peers }: Bench, runtime: RuntimeName): [string, Peer<unknown>][] {
  return Object.entries(row.peers)
    .filter(([name]) => peers?.includes(name) ?? true)
    .filter(([, peer]) => peer.runtimes?.includes(runtime) ?? true);
}

/** A system tool is listed once, and its time is compared with that of every runtime. */
function listContenders(bench: Bench): Contender[] {
  const contenders: Contender[] = [];
  for (const runtime of bench.runtimes) {
    contenders.push({ name: "headrace", runtime, samples: [] });
    for (const [name, peer] of peersOn(bench, runtime)) {
      if ("prepare" in peer) contenders.push({ name, runtime, samples: [] });
      else if (contenders.some((listed) => listed.name === name)) continue;
      else if (findProgram(peer.command(bench.input, bench.scratch)[0]!))
        contenders.push({ name, samples: [] });
    }
  }
  return contenders;
}

// The contenders of all runtimes take turns, so that a slow spell of the machine falls on them all.
// Every other round goes backwards, since a run inherits the state of memory from the one before.
async function race(bench: Bench, contenders: Contender[]): Promise<void> {
  const outcomes: unknown[] = [];
  for (let round = 0; round < bench.runs; round++) {
    for (const contender of round % 2 === 0 ? contenders : contenders.toReversed()) {
      const { name, runtime = "the system", samples } = contender;
      const spent = samples.reduce((sum, { seconds }) => sum + seconds, 0);
      if (spent >= bench.budget || round >= (bench.row.peers[name]?.maxRuns ?? Infinity)) continue;
      // Finding an outcome can take longer than the run, so it is done once for each contender.
      const compares = round === 0 && contenders.length > 1;
      const { sample, outcome } = await runOnce(bench, contender, compares);
      samples.push(sample);
      if (!compares) continue;
      if (outcome === undefined) throw new Error(`${name} gave no outcome to compare.`);
      outcomes.push(outcome);
      if (!isDeepStrictEqual(outcome, outcomes[0])) {
        throw new Error(
          `${name} on ${runtime} gave ${inspect(outcome)}, but the first run gave ${inspect(outcomes[0])}.`,
        );
      }
    }
  }
}

function summarize(
  bench: Bench,
  contenders: Contender[],
  runtime: RuntimeName,
): Pick<RowResult, "headrace" | "peers"> {
  const own = contenders.filter((contender) => (contender.runtime ?? runtime) === runtime);
  const medians = new Map(own.map(({ name, samples }) => [name, median(samples)]));
  return {
    headrace: medians.get("headrace")!,
    peers: peersOn(bench, runtime).map(([name, peer]) => {
      const { floor, aim } = peer;
      return { name, floor, aim, isTool: "command" in peer, median: medians.get(name) };
    }),
  };
}

async function runOnce(bench: Bench, { name, runtime }: Contender, needsOutcome: boolean) {
  const { row, input } = bench;
  const dir = mkdtempSync(join(bench.scratch, "run-"));
  try {
    const peer = row.peers[name];
    const { sample, result } =
      peer && "command" in peer
        ? await runTool(peer.command(input, dir), dir, bench.signal)
        : await runContender(bench, runtime!, name, dir);
    const run = { name, result, input, dir };
    sample.figures = await row.figures?.(run);
    return { sample, outcome: needsOutcome && row.outcome ? await row.outcome(run) : result };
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
