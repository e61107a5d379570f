import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findFiles } from "../../scripts/find-files.ts";
import { type RuntimeName, root } from "../../scripts/runtimes.ts";

export interface Sample {
  seconds: number;
  /** Not measured for system tools. */
  peakBytes?: number;
  loopBusy?: number;
  loopDelayMs?: number;
  figures?: Record<string, number>;
}

export interface Median extends Sample {
  runs: number;
}

export interface PeerResult {
  name: string;
  isTool: boolean;
  floor?: number;
  aim?: number;
  /** Missing when the tool is not installed. */
  median?: Median;
}

/** One row on one runtime, all from one run of the benchmark. */
export interface RowResult {
  row: string;
  work: string;
  runtime: RuntimeName;
  /** Such as `Node 20.20.2`. */
  version: string;
  hardware: string;
  scale: number;
  filesInMemory: boolean;
  threads: number;
  headrace: Median;
  peers: PeerResult[];
}

const folder = join(root, "bench/results");

export function saveResult(result: RowResult): void {
  const { row, runtime, scale, peers } = result;
  // A run without peers has no ratios, so it must not replace one that has.
  const name = `${row}-${runtime}-${scale}${peers.length === 0 ? "-alone" : ""}.json`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), JSON.stringify(result, null, 2));
}

export function loadResults(): RowResult[] {
  return findFiles(folder, ".json").map((path) => JSON.parse(readFileSync(path, "utf8")));
}

/** The median time, the other figures of a middle run, and the highest peak of memory of any run. */
export function median(samples: Sample[]): Median {
  const runs = samples.length;
  const sorted = samples.toSorted((a, b) => a.seconds - b.seconds);
  const middle = sorted[runs >> 1]!;
  const seconds = (middle.seconds + sorted[(runs - 1) >> 1]!.seconds) / 2;
  const peakBytes = middle.peakBytes && Math.max(...samples.map((sample) => sample.peakBytes ?? 0));
  return { ...middle, seconds, peakBytes, runs };
}

/** The peer's time over ours: above 1, Headrace is faster. */
export function ratio(result: RowResult, peer: PeerResult | undefined): number | undefined {
  return peer?.median && peer.median.seconds / result.headrace.seconds;
}

/** The fastest peer in JavaScript, or the fastest tool where the row has no other. */
export function closestRival({ peers }: RowResult): PeerResult | undefined {
  return peers
    .filter((peer) => peer.median)
    .sort(
      (a, b) => Number(a.isTool) - Number(b.isTool) || a.median!.seconds - b.median!.seconds,
    )[0];
}

/** A row's own floors hold on `node`. Elsewhere there is one: 0.9 of the fastest JavaScript peer. */
export function floorOf(result: RowResult, peer: PeerResult): number | undefined {
  if (result.runtime === "node") return peer.floor;
  return peer === closestRival(result) && !peer.isTool ? 0.9 : undefined;
}

export function formatRatio(value: number | undefined): string {
  return value === undefined ? "" : `${value.toFixed(value < 2 ? 2 : value < 20 ? 1 : 0)}×`;
}

export function formatMegabytes(bytes: number | undefined): string {
  return bytes === undefined ? "" : `${Math.round(bytes / 1e6)} MB`;
}
