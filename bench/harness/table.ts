import { type RuntimeName, runtimeNames } from "../../scripts/runtimes.ts";
import { floorOf, formatMegabytes, formatRatio, type RowResult, ratio } from "./results.ts";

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

/** The Markdown table of all rows, and a note on how to read it. */
export function formatTable(rows: RowGroup[]): string {
  const runtimes = runtimesOf(rows);
  const labels = runtimes.map(({ label }) => label);
  const head = ["Row", "Against", ...labels, "Floor", "Aim", "Peak memory", "At 10× input"];
  const rule = head.map((_, column) => (column < 2 ? "---" : "---:"));
  const body = rows.flatMap((row) =>
    rowLines(
      row,
      runtimes.map(({ runtime }) => runtime),
    ),
  );
  const results = rows.flatMap(({ on }) => Object.values(on));
  const distinct = (values: unknown[]) => [...new Set(values)].sort().join(" or ");
  return [
    ...[head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`),
    "",
    "A ratio is the peer's time over Headrace's, so above 1× Headrace is faster. One in bold is below",
    `its floor. Floors and aims are for ${labels[0]}, as is peak resident memory; on the other runtimes`,
    "the floor is 0.9× the fastest JavaScript peer.",
    "",
    `Median of ${distinct(results.map(({ runs }) => runs))} runs (fewer for very slow peers) with`,
    `${runtimes.map(({ version }) => version).join(", ")},`,
    `on ${distinct(results.map(({ hardware }) => hardware))}.`,
  ].join("\n");
}

function rowLines({ first, on, tenfold }: RowGroup, runtimes: RuntimeName[]): string[][] {
  const size = first.scale === 1 ? "" : ` (at ${first.scale} of that size)`;
  const times = runtimes.map((runtime) =>
    on[runtime] ? `${on[runtime].headrace.seconds.toFixed(2)} s` : "",
  );
  const memory = [first, tenfold].map((result) => formatMegabytes(result?.headrace.peakBytes));
  // A peer may exist on a later runtime only, so the first result does not name them all.
  const peers = Object.values(on)
    .flatMap((result) => result.peers)
    .filter((peer, index, all) => all.findIndex(({ name }) => name === peer.name) === index);
  const target = (value: number | undefined) => (value ? `${value}×` : "");
  return [
    [`\`${first.row}\`: ${first.work}${size}`, "*Headrace's time*", ...times, "", "", ...memory],
    ...peers.map(({ name, floor, aim, median }) => [
      "",
      name,
      ...runtimes.map((runtime) => ratioCell(on[runtime], name)),
      target(floor),
      target(aim),
      formatMegabytes(median?.peakBytes),
      "",
    ]),
  ];
}

function ratioCell(result: RowResult | undefined, name: string): string {
  const peer = result?.peers.find((candidate) => candidate.name === name);
  if (!result || !peer) return "";
  const value = ratio(result, peer);
  if (value === undefined) return "skipped";
  return value < (floorOf(result, peer) ?? 0) ? `**${formatRatio(value)}**` : formatRatio(value);
}
