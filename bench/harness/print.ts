import {
  floorOf,
  formatMegabytes,
  formatRatio,
  type Median,
  type PeerResult,
  type RowResult,
  ratio,
} from "./results.ts";

/** Prints one row's result to the terminal, and marks what misses its floor. */
export function printResult(result: RowResult): void {
  const { row, work, version, scale, headrace, peers } = result;
  console.log(`\n${row}: ${work} (${version}, scale ${scale})`);
  const table = [
    ["headrace", ...cost(headrace), "", memoryVerdict(result), details(headrace)],
    ...peers.map((peer) =>
      peer.median
        ? [
            peer.name,
            ...cost(peer.median),
            formatRatio(ratio(result, peer)),
            verdict(result, peer),
            details(peer.median),
          ]
        : [peer.name, "", "", "", "skipped: not installed"],
    ),
  ];
  const width = (column: number) => Math.max(...table.map((cells) => cells[column]?.length ?? 0));
  for (const cells of table) {
    const padded = cells.map((cell, column) =>
      column >= 1 && column <= 3 ? cell.padStart(width(column)) : cell.padEnd(width(column)),
    );
    console.log(`  ${padded.join("  ")}`.trimEnd());
  }
}

function cost({ seconds, peakBytes }: Median): string[] {
  return [`${seconds.toFixed(3)} s`, formatMegabytes(peakBytes)];
}

function verdict(result: RowResult, peer: PeerResult): string {
  const floor = floorOf(result, peer);
  const missed = floor !== undefined && ratio(result, peer)! < floor;
  return [floor && `${missed ? "BELOW " : ""}floor ${floor}×`, peer.aim && `aim ${peer.aim}×`]
    .filter(Boolean)
    .join(", ");
}

function memoryVerdict({ runtime, threads, headrace }: RowResult): string {
  const allowance = (150 + 40 * threads) * 1e6;
  const over = runtime === "node" && (headrace.peakBytes ?? 0) > allowance;
  return over ? `OVER ${formatMegabytes(allowance)}` : "";
}

function details({ loopBusy, loopDelayMs, runs, figures = {} }: Median): string {
  const parts = Object.entries({ runs, ...figures }).map(([name, value]) => `${name} ${value}`);
  if (loopBusy !== undefined) {
    parts.push(
      `loop ${Math.round(loopBusy * 100)}% busy`,
      `p99 delay ${loopDelayMs?.toFixed(1)} ms`,
    );
  }
  return parts.join(", ");
}
