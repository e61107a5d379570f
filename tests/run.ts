// pnpm test [filter…] [--runtime node|node24|node26|deno|bun] [--grep TITLE] [--coverage] [--verbose]
//           [--quick]
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { findFiles } from "../scripts/find-files.ts";
import { parseRuntimes, type RuntimeName, root } from "../scripts/runtimes.ts";
import { reportCoverage } from "./runner/coverage.ts";
import type { Result } from "./runner/events.ts";
import { runFile } from "./runner/run-file.ts";

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    runtime: { type: "string", multiple: true },
    grep: { type: "string" },
    coverage: { type: "boolean" },
    quick: { type: "boolean" },
    verbose: { type: "boolean" },
    jobs: { type: "string" },
    suffix: { type: "string", default: ".test.ts" },
  },
});
const runtimes = parseRuntimes(values.runtime, values.quick ? ["node"] : ["node", "deno", "bun"]);
const files = findFiles(join(root, "tests"), values.suffix)
  .map((path) => relative(root, path))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)));
const isFullRun =
  filters.length === 0 && !values.grep && !values.quick && values.suffix === ".test.ts";
const coverageFolder =
  runtimes.includes("node") && (isFullRun || values.coverage)
    ? mkdtempSync(join(tmpdir(), "headrace-coverage-"))
    : undefined;
// Some tests run a script as another user, which must be able to add its coverage too.
if (coverageFolder) chmodSync(coverageFolder, 0o1777);

const interrupt = new AbortController();
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => interrupt.abort());

const totals: Result[] = [];
const groups = values.quick ? sourceTestsByFolder() : new Map(files.map((file) => [file, [file]]));
const queue = runtimes.flatMap((runtime) => [...groups.keys()].map((name) => ({ runtime, name })));
await Promise.all(
  Array.from({ length: Number(values.jobs ?? (values.quick ? 4 : 2)) }, async () => {
    for (let job = queue.shift(); job && !interrupt.signal.aborted; job = queue.shift()) {
      await runAndPrint(job.name, job.runtime);
    }
  }),
);

if (interrupt.signal.aborted) failRun("The run was interrupted.");
else if (totals.length === 0) failRun("No test matches.");
else if (coverageFolder && !reportCoverage(coverageFolder, isFullRun)) {
  failRun("Line coverage is below the threshold, or could not be measured.");
}
if (coverageFolder) rmSync(coverageFolder, { recursive: true });

console.log(`\n${summarise(totals)}`);
process.exitCode = totals.some((result) => result.outcome === "failed") ? 1 : 0;

/**
 * A quick run starts one process for a whole folder. It leaves out the guides, the tools, and the
 * files that try very many inputs or need another program.
 */
function sourceTestsByFolder(): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  const ofSources = /^tests.(core|node|workers|layout)/;
  const slow =
    /nesting|memory|damage|other-programs|nginx|servers|object-storage|transport|installed/;
  for (const file of files.filter((path) => ofSources.test(path) && !slow.test(path))) {
    folders.set(dirname(file), [...(folders.get(dirname(file)) ?? []), file]);
  }
  return folders;
}

async function runAndPrint(name: string, runtime: RuntimeName): Promise<void> {
  const env: Record<string, string> = { HEADRACE_TEST_GREP: values.grep ?? "" };
  if (values.quick)
    Object.assign(env, { HEADRACE_TEST_QUICK: "1", RUNS: process.env.RUNS ?? "20" });
  if (coverageFolder && runtime === "node") env.NODE_V8_COVERAGE = coverageFolder;
  const started = performance.now();
  const paths = groups.get(name)!.map((file) => join(root, file));
  const { results, output } = await runFile(paths, runtime, {
    env,
    signal: interrupt.signal,
  });
  if (results.length === 0) {
    if (values.grep || values.quick) return;
    results.push({ title: "the file has tests", outcome: "failed" });
  }
  totals.push(...results);

  const failed = results.some((result) => result.outcome === "failed");
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(
    `${failed ? "FAIL" : "ok  "} ${runtime.padEnd(6)} ${name} (${results.length}, ${seconds} s)`,
  );
  for (const { title, outcome, detail } of results) {
    if (outcome === "failed") console.log(`  ✘ ${title}\n${indent(detail ?? "")}`);
    else if (outcome === "skipped" && !values.quick)
      console.log(`  - ${title} (skipped: ${detail})`);
    else if (outcome === "passed" && values.verbose) console.log(`  ✓ ${title}`);
  }
  const printed = withoutUvuReport(output);
  if ((failed || values.verbose) && printed) console.log(`  Output:\n${indent(printed)}`);
}

function failRun(title: string): void {
  console.log(`FAIL ${title}`);
  totals.push({ title, outcome: "failed" });
}

function summarise(results: Result[]): string {
  const count = (outcome: string) => results.filter((result) => result.outcome === outcome).length;
  const skipped = count("skipped") > 0 ? `, ${count("skipped")} skipped` : "";
  return `${count("passed")} passed, ${count("failed")} failed${skipped}`;
}

function indent(text: string): string {
  return text.trimEnd().replace(/^/gm, "      ");
}

function withoutUvuReport(output: string): string {
  return output
    .replace(/• | {2}\(\d+ \/ \d+\)$|^ {2}(Total|Passed|Skipped|Duration): .*$/gm, "")
    .trim();
}
