import type { RuntimeName } from "../../scripts/runtimes.ts";
import { closestRival, formatRatio, type RowResult, ratio } from "./results.ts";
import { type RowGroup, runtimesOf } from "./table.ts";

const [width, left, right, top, rowHeight] = [880, 360, 800, 84, 28];

// Shapes differ as well as colours, so that the chart reads without colour.
const marks: Record<RuntimeName, string> = {
  node: '<circle r="6" fill="#0b5cad"/>',
  node24: '<circle r="4.5" fill="none" stroke="#0b5cad" stroke-width="1.5"/>',
  node26:
    '<rect x="-4" y="-4" width="8" height="8" fill="none" stroke="#0b5cad" stroke-width="1.5"/>',
  deno: '<path d="M0-5 5 4H-5Z" fill="#1a8a5a"/>',
  bun: '<path d="M0-5 5 0 0 5-5 0Z" fill="#d9730d"/>',
};

/** Draws each row's lead over its closest rival, a mark for each runtime, on a logarithmic axis. */
export function drawChart(rows: RowGroup[]): string {
  const runtimes = runtimesOf(rows);
  const leads = rows.flatMap(({ on }) => Object.values(on).map((result) => lead(result) ?? 1));
  const low = Math.floor(Math.log2(Math.min(0.5, ...leads)));
  const high = Math.ceil(Math.log2(Math.max(4, ...leads)));
  const x = (value: number) =>
    Math.round(left + ((Math.log2(value) - low) / (high - low)) * (right - left));
  const bottom = top + rows.length * rowHeight;
  const title = "Headrace's speed over that of the fastest JavaScript alternative";

  const legend = runtimes.flatMap(({ runtime, label }, index) => [
    mark(runtime, 26 + index * 100, 54),
    text(38 + index * 100, 58, label),
  ]);
  const grid = Array.from({ length: high - low + 1 }, (_, step) => 2 ** (low + step)).flatMap(
    (value) => [
      `<path d="M${x(value)} ${top - 6}V${bottom}" stroke="${value === 1 ? "#57606a" : "#e4e7eb"}"/>`,
      text(x(value), bottom + 18, value === 1 ? "level" : `${value}×`, 'text-anchor="middle"'),
    ],
  );
  const body = rows
    .toSorted((a, b) => (lead(b.first) ?? 0) - (lead(a.first) ?? 0))
    .flatMap(({ first, on }, index) => {
      const y = top + index * rowHeight + rowHeight / 2;
      const rival = closestRival(first);
      return [
        text(20, y + 4, first.row, 'font-weight="600"'),
        text(
          120,
          y + 4,
          `${rival?.name ?? ""}${rival?.isTool ? " (native)" : ""}`,
          'fill="#57606a"',
        ),
        `<path d="M${x(1)} ${y}H${x(lead(first) ?? 1)}" stroke="#a9c7e6" stroke-width="4"/>`,
        ...Object.values(on).flatMap((result) => {
          const value = lead(result);
          return value ? mark(result.runtime, x(value), y) : [];
        }),
        text(width - 20, y + 4, formatRatio(lead(first)), 'text-anchor="end" font-weight="600"'),
      ];
    });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 34}" width="${width}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
    text(20, 30, title, 'font-size="16" font-weight="600"'),
    text(width - 20, top - 8, runtimes[0]!.label, 'text-anchor="end" fill="#57606a"'),
    ...legend,
    ...grid,
    ...body,
    "</svg>\n",
  ].join("\n");
}

function lead(result: RowResult): number | undefined {
  return ratio(result, closestRival(result));
}

function mark(runtime: RuntimeName, x: number, y: number): string {
  return `<g transform="translate(${x} ${y})">${marks[runtime]}</g>`;
}

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}
