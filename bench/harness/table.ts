import { type RuntimeName, runtimeNames } from "../../scripts/runtimes.ts";
import { formatMegabytes, formatRatio, type RowResult, ratio } from "./results.ts";

/** One row's results on every runtime, at one scale. */
export interface RowGroup {
  /** The first runtime's result, which gives the row's description and its peers. */
  first: RowResult;
  on: Partial<Record<RuntimeName, RowResult>>;
  /** Headrace on `node` with ten times the input. */
  tenfold: RowResult | undefined;
}

/** Picks, for each row, the results at the largest scale up to its stated size. */
export function groupByRow(results: RowResult[]): RowGroup[] {
  const races = results.filter(({ peers, scale }) => peers.length > 0 && scale <= 1);
  return [...new Set(races.map(({ row }) => row))].sort().map((name) => {
    const own = races.filter(({ row }) => row === name);
    const scale = Math.max(...own.map((result) => result.scale));
    const chosen = runtimeNames.flatMap((runtime) =>
      own.filter((result) => result.runtime === runtime && result.scale === scale),
    );
    return {
      first: chosen[0]!,
      on: Object.fromEntries(chosen.map((result) => [result.runtime, result])),
      tenfold: results.find(
        (result) => result.row === name && result.runtime === "node" && result.scale === scale * 10,
      ),
    };
  });
}

/** The runtimes that have results, each with a short label such as `Node 20`. */
export function runtimesOf(
  rows: RowGroup[],
): { runtime: RuntimeName; version: string; label: string }[] {
  return runtimeNames.flatMap((runtime) => {
    const version = rows.find(({ on }) => on[runtime])?.on[runtime]?.version;
    if (!version) return [];
    return {
      runtime,
      version,
      label: version.replace(runtime.startsWith("node") ? /\..*/ : / .*/, ""),
    };
  });
}

/** The Markdown for users: what was measured, and where. Floors and aims are only for the terminal. */
export function formatReport(rows: RowGroup[]): string {
  const runtimes = runtimesOf(rows);
  const labels = runtimes.map(({ label }) => label);
  const head = ["Row", "Against", ...labels, "Peak memory", "At 10× input"];
  const names = runtimes.map(({ runtime }) => runtime);
  const body = rows.flatMap((row) => rowLines(row, names));
  return [markdownTable(head, body, 2), ...notes(rows), ...eventLoopSection(rows)].join("\n\n");
}

function rowLines({ first, on, tenfold }: RowGroup, runtimes: RuntimeName[]): string[][] {
  const size = first.scale === 1 ? "" : ` (at ${first.scale} of that size)`;
  const times = runtimes.map((runtime) => formatSeconds(on[runtime]?.headrace.seconds));
  const memory = [first, tenfold].map((result) => formatMegabytes(result?.headrace.peakBytes));
  // A peer may exist on a later runtime only, so the first result does not name them all.
  const peers = new Set(Object.values(on).flatMap(({ peers }) => peers.map(({ name }) => name)));
  return [
    [`\`${first.row}\`: ${first.work}${size}`, "*Headrace's time*", ...times, ...memory],
    ...[...peers].map((name) => [
      "",
      name,
      ...runtimes.map((runtime) => ratioCell(on[runtime], name)),
      formatMegabytes(first.peers.find((peer) => peer.name === name)?.median?.peakBytes),
      "",
    ]),
  ];
}

function ratioCell(result: RowResult | undefined, name: string): string {
  const peer = result?.peers.find((candidate) => candidate.name === name);
  return result && peer ? formatRatio(ratio(result, peer)) || "skipped" : "";
}

function formatSeconds(seconds: number | undefined): string {
  return seconds === undefined ? "" : `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s`;
}

function notes(rows: RowGroup[]): string[] {
  const runtimes = runtimesOf(rows);
  const results = rows.flatMap(({ on }) => Object.values(on));
  const runs = results
    .flatMap(({ headrace, peers }) => [headrace, ...peers.flatMap(({ median }) => median ?? [])])
    .map((median) => median.runs);
  const [fewest, most] = [Math.min(...runs), Math.max(...runs)];
  const count = fewest === most ? most : `${fewest} to ${most}`;
  const machines = [...new Set(results.map(({ hardware }) => hardware))].join(" or ");
  const inMemory = rows.filter(({ first }) => first.filesInMemory).map(({ first }) => first.row);
  return [
    "A ratio is the peer's time over Headrace's, so above 1× Headrace is faster. An empty cell was not measured.\n" +
      `Peak memory is that of the whole process on ${runtimes[0]!.label}.`,
    `Each time is the median of ${count} runs, with\n` +
      `${runtimes.map(({ version }) => version).join(", ")},\non ${machines}.`,
    ...(inMemory.length > 0
      ? [`These rows kept their files in memory (tmpfs): \`${inMemory.join("`, `")}\`.`]
      : []),
  ];
}

function eventLoopSection(rows: RowGroup[]): string[] {
  const watched = rows.filter(({ first }) => first.headrace.loopBusy !== undefined);
  if (watched.length === 0) return [];
  const body = watched.map(({ first: { row, headrace } }) => [
    `\`${row}\``,
    `${Math.round(headrace.loopBusy! * 100)}%`,
    `${headrace.loopDelayMs!.toFixed(1)} ms`,
  ]);
  return [
    "## The event loop",
    `While Headrace works, on ${runtimesOf(watched)[0]!.label}:`,
    markdownTable(["Row", "Loop busy", "Delay, 99th percentile"], body, 1),
  ];
}

/** The columns after the first `textColumns` hold numbers, and are aligned to the right. */
function markdownTable(head: string[], body: string[][], textColumns: number): string {
  const rule = head.map((_, column) => (column < textColumns ? "---" : "---:"));
  return [head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
