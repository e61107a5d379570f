// pnpm bench [row…] [--runtime node|node24|node26|deno|bun] [--runs 5] [--scale 1]
//            [--budget SECONDS] [--only-headrace] [--peer NAME] [--profile] [--save]
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { findFiles } from "../scripts/find-files.ts";
import { parseRuntimes, root } from "../scripts/runtimes.ts";
import { transpileWorkspace } from "../scripts/transpile.ts";
import { measureRow, SkippedRow } from "./harness/measure.ts";
import { printResult } from "./harness/print.ts";
import { saveResult } from "./harness/results.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runtime: { type: "string", multiple: true },
    runs: { type: "string", default: "5" },
    budget: { type: "string", default: "Infinity" },
    scale: { type: "string", default: "1" },
    "only-headrace": { type: "boolean" },
    peer: { type: "string", multiple: true },
    profile: { type: "boolean" },
    save: { type: "boolean" },
  },
});
const known = findFiles(join(root, "bench/rows"), ".ts").map((path) => basename(path, ".ts"));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) throw new RangeError(`Unknown row "${unknown}". Choose from ${known.join(", ")}.`);

const interrupt = new AbortController();
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => interrupt.abort());
const settings = {
  runtimes: parseRuntimes(values.runtime, ["node"]),
  runs: Math.ceil(positive("runs", values.runs)),
  budget: positive("budget", values.budget),
  scale: positive("scale", values.scale),
  peers: values["only-headrace"] ? [] : values.peer,
  profile: values.profile ?? false,
  signal: interrupt.signal,
};

const mirror = mkdtempSync(join(tmpdir(), "headrace-bench-"));
try {
  transpileWorkspace(mirror, "bench", [
    ...findFiles(join(root, "bench"), ".ts"),
    ...findFiles(join(root, "scripts"), ".ts"),
    join(root, "scripts/build/layout.js"),
    join(root, "tests/support/nginx.ts"),
  ]);
  symlinkSync(join(root, "node_modules"), join(mirror, "scripts/node_modules"));
  for (const name of positionals.length > 0 ? positionals : known) {
    if (!interrupt.signal.aborted) await runRow(name);
  }
} finally {
  rmSync(mirror, { recursive: true });
}

async function runRow(name: string): Promise<void> {
  try {
    for (const result of await measureRow(name, mirror, settings)) {
      printResult(result);
      if (values.save) saveResult(result);
    }
  } catch (error) {
    if (error instanceof SkippedRow) return console.log(`\n${name}: skipped, ${error.message}`);
    console.error(`\n${name}: failed\n`, error);
    process.exitCode = 1;
  }
}

function positive(name: string, text: string | undefined): number {
  const value = Number(text);
  if (value > 0) return value;
  throw new RangeError(`--${name} must be a positive number, not "${text}".`);
}
