// pnpm bench:report
// Puts the results of `pnpm bench --save` into docs/performance.md and docs/performance.svg.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/runtimes.ts";
import { drawChart } from "./harness/chart.ts";
import { loadResults } from "./harness/results.ts";
import { formatReport, groupByRow } from "./harness/table.ts";

const rows = groupByRow(loadResults());
if (rows.length === 0) throw new Error("There are no results. Run `pnpm bench --save` first.");

const path = join(root, "docs/performance.md");
const [start, end] = ["<!-- bench:start -->", "<!-- bench:end -->"];
const between = new RegExp(`${start}[^]*${end}`);
const page = readFileSync(path, "utf8");
if (!between.test(page)) throw new Error(`${path} needs the markers ${start} and ${end}.`);

writeFileSync(
  path,
  page.replace(between, () => `${start}\n\n${formatReport(rows)}\n\n${end}`),
);
writeFileSync(join(root, "docs/performance.svg"), drawChart(rows));
console.log(`Wrote ${rows.length} rows to docs/performance.md and docs/performance.svg.`);
